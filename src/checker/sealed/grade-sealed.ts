import type { Task, TaskOf } from '../../core/exercise.ts';
import { fetchedCode } from '../../core/download-error.ts';
import { byKind } from '../../core/kinds.ts';
import type { Evidence, Seal } from '../../core/lock.ts';
import type { SmallDatabase } from '../../core/schema.ts';
import { incorrect, type Counterexample, type Mistake, type Verdict } from '../../core/verdict.ts';
import type { Database, Engine } from '../../engine/engine.ts';
import { using } from '../../engine/using.ts';
import { Outline } from '../../sql/outline.ts';
import { quoteName, tableSql } from '../../sql/quote.ts';
import { rowCount } from '../generate/integrity.ts';
import { datasetWorld, type World } from '../generate/world.ts';
import { withPitfalls } from '../kinds/disproof.ts';
import { agreed } from '../kinds/agreed.ts';
import { differenceClause, hiddenDifference, sentence } from '../kinds/wording.ts';
import { mistakeNamed } from '../mistakes/catalogue.ts';
import type { Difference } from '../search/comparator.ts';
import { counterexampleOf, shownComparison } from '../search/counterexample.ts';
import { Sandbox } from '../search/sandbox.ts';
import type { Proof } from '../search/proof.ts';
import { evidenceOn } from './evidence.ts';
import { readSealedChange, readSealedQuery, type Reading, type SealedAnswer } from './sealed-answer.ts';

const MORE_DATA = 'The final marking tries more data.';

type RowTask = TaskOf<'query' | 'change'>;

interface Bench {
  sandbox: Sandbox;
  answer: SealedAnswer;
  seal: Seal;
  /** The exercise's own dataset, if the answer leaves it as it was. */
  dataset?: Database;
}

/** Queries that name what a counterexample must show, though the answer may not read it. */
const namingQueries = ({ schema }: World, { shown }: Seal): string[] =>
  schema.tables
    .filter(({ name }) => Object.hasOwn(shown, name))
    .map((table) => `SELECT ${['1', ...(shown[table.name] ?? []).map(quoteName)].join(', ')} FROM ${tableSql(table)}`);

function onBench<T>(engine: Engine, task: RowTask, text: string, work: (bench: Bench) => Promise<T>): Promise<T> {
  const { exercise, dataset, lock } = task;
  const seal = lock.sealed;
  if (!seal) throw new Error(`${exercise.id} is not from a student's file.`);
  return using(engine.open(dataset), async (database) => {
    const world = await datasetWorld(database, dataset, exercise.assumptions);
    const writes = exercise.kind === 'change';
    const answer = writes
      ? await readSealedChange(database, world, seal, text)
      : await readSealedQuery(engine, database, world, { ...task, exercise }, seal, text);
    return Sandbox.use(engine, world, [answer.sql, ...namingQueries(world, seal)], writes, (sandbox) =>
      work({ sandbox, answer, seal, dataset: writes ? undefined : database }),
    );
  });
}

async function disproofOf(
  sandbox: Sandbox,
  { tests }: Reading,
  records: readonly Evidence[],
): Promise<Proof | undefined> {
  let best: { proof: Proof; rank: number } | undefined;
  for (const evidence of records) {
    const { database } = evidence;
    // A record is true only of the very rows that it was made on.
    if (!database || rowCount(await sandbox.admit(database)) < rowCount(database)) continue;
    for (const [rank, test] of tests.slice(0, best?.rank).entries()) {
      const difference = await test(sandbox.scratch, evidence);
      if (!difference) continue;
      best = { proof: { database, difference }, rank };
      break;
    }
    if (best?.rank === 0) break;
  }
  return best?.proof;
}

/** The reading that does best, with the rows that disprove it. */
async function bestReading(
  { sandbox, answer }: Bench,
  records: readonly Evidence[],
): Promise<Reading & { proof?: Proof }> {
  const tried: (Reading & { proof?: Proof })[] = [];
  for (const reading of answer.readings) tried.push({ ...reading, proof: await disproofOf(sandbox, reading, records) });
  const faults = ({ today, proof }: (typeof tried)[number]): number => (today ? 2 : 0) + (proof ? 1 : 0);
  return tried.reduce((best, next) => (faults(next) < faults(best) ? next : best));
}

/** The mistakes that the difference alone shows. The others are found by repairs, which need the solution. */
function plainMistake({ kind, byChance }: Difference, { sandbox, answer }: Bench): Mistake | undefined {
  const outline = new Outline(answer.sql, sandbox.scratch.dialect);
  if (kind === 'order' && !outline.queries[0]?.orderBy) return mistakeNamed('missing-order');
  return byChance ? mistakeNamed(outline.find('term').length > 0 ? 'missing-tie-breaker' : 'missing-order') : undefined;
}

async function judged(bench: Bench): Promise<Verdict> {
  const { sandbox, answer, seal, dataset } = bench;
  const { today, proof, notesIfRight } = await bestReading(bench, seal.evidence);
  const difference = today ?? proof?.difference;
  if (!difference) {
    const tried = seal.evidence.filter(({ database }) => database).length;
    return answer.objection ?? agreed(tried, true, [...answer.notes, ...notesIfRight]);
  }
  const isEmpty = proof !== undefined && rowCount(proof.database) === 0;
  return incorrect(today ? sentence(differenceClause(today)) : hiddenDifference(difference, true, isEmpty), {
    comparisons: today?.comparisons.map(shownComparison),
    counterexample: proof && counterexampleOf(sandbox, proof.database, proof.difference),
    mistake: plainMistake(difference, bench),
    notes: await withPitfalls({ sandbox, dataset, ...answer, answer: answer.sql }, proof),
  });
}

/** Judges an answer by a student's homework file, which holds results and no solution. It accepts all that the full checker does. */
export async function gradeSealed(engine: Engine, task: Task, text: string): Promise<Verdict> {
  const onRows = (exercise: RowTask['exercise']): Promise<Verdict> =>
    onBench(engine, { ...task, exercise }, text, judged);
  const verdict = await byKind(task.exercise, {
    query: onRows,
    change: onRows,
    schema: async (exercise) =>
      (await fetchedCode(import('../kinds/schema.ts'))).gradeSchema(engine, { ...task, exercise }, text),
    tune: async (exercise) =>
      (await fetchedCode(import('../kinds/tune.ts'))).gradeTune(engine, { ...task, exercise }, text),
    predict: async (exercise) =>
      (await fetchedCode(import('../kinds/predict.ts'))).gradePredict(engine, { ...task, exercise }, text),
    refute: () => Promise.reject(new Error('A refute exercise cannot be judged without its right query.')),
  });
  const isFinal = verdict.verdict !== 'correct' || task.exercise.kind === 'predict';
  return isFinal ? verdict : { ...verdict, message: `${verdict.message} ${MORE_DATA}` };
}

/** Tries an edited answer on the rows of a counterexample. */
export function retrySealed(
  engine: Engine,
  task: Task,
  text: string,
  database: SmallDatabase,
): Promise<Counterexample> {
  const { exercise } = task;
  if (exercise.kind !== 'query' && exercise.kind !== 'change')
    throw new Error(`${exercise.id} has no counterexamples.`);
  return onBench(engine, { ...task, exercise }, text, async (bench) => {
    const evidence = evidenceOn(bench.seal, database);
    if (!evidence) throw new Error('The homework file has no result for these rows.');
    const proofs: (Proof | undefined)[] = [];
    for (const reading of bench.answer.readings) proofs.push(await disproofOf(bench.sandbox, reading, [evidence]));
    return counterexampleOf(bench.sandbox, database, proofs.includes(undefined) ? undefined : proofs[0]?.difference);
  });
}

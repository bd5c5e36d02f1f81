import type { Database, Engine } from '../../engine/engine.ts';
import { charged } from '../../engine/meter.ts';
import { using } from '../../engine/using.ts';
import type { ExerciseOf, PlanFact, TaskOf } from '../../core/exercise.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Cost } from '../../core/outcome.ts';
import { correct, incorrect, type Tuning, type Verdict } from '../../core/verdict.ts';
import { code, counted, thousands } from '../../core/words.ts';
import { Outline } from '../../sql/outline.ts';
import { readScript, refusal } from '../../sql/script.ts';
import { isQuery, splitStatements, type Statement } from '../../sql/tokens/statements.ts';
import { phraseAt, tokenize } from '../../sql/tokens/tokens.ts';
import { Reference } from '../compare/reference.ts';
import { datasetWorld, type World } from '../generate/world.ts';
import { otherAnswers } from '../compare/other-answers.ts';
import { explained } from './statements.ts';
import { otherConstants, partsWithConstants, substituted, type Substitution } from './other-constants.ts';
import { compiledQuery, refuse, type QueryAnswer } from './query-answer.ts';
import { judgeQuery } from './judge-query.ts';
import { queryText, runOnDataset } from './query.ts';

/** Whether each fact holds of a plan's lines, and what to say when it does not. */
const PLAN_FACTS: Record<PlanFact, { holds(lines: string[]): boolean; complaint: string }> = {
  'no-scan': {
    holds: (lines) => !lines.some((line) => /^SCAN (?!CONSTANT|\()|AUTOMATIC|Seq Scan/.test(line)),
    complaint: 'The plan still reads the whole of a table or an index.',
  },
  'no-sort': {
    holds: (lines) => !lines.some((line) => /TEMP B-TREE|^(Incremental )?Sort/.test(line)),
    complaint: 'The plan still sorts rows after reading them.',
  },
  covering: {
    holds: (lines) => lines.some((line) => /USING COVERING INDEX|Index Only Scan/.test(line)),
    complaint: 'The plan does not yet answer from an index alone.',
  },
};

const startsWith = ({ tokens }: Statement, ...phrases: string[]): boolean =>
  phrases.some((phrase) => phraseAt(tokens, 0, phrase));
export const createsIndex = (statement: Statement): boolean =>
  startsWith(statement, 'CREATE INDEX', 'CREATE UNIQUE INDEX');
const changesIndexes = (statement: Statement): boolean =>
  createsIndex(statement) || startsWith(statement, 'DROP INDEX', 'ANALYZE');

/** Only indexes and statistics can be changed, so the data cannot be. EXPLAIN changes nothing, and is skipped. */
export async function readTuning(
  database: Database,
  exercise: ExerciseOf<'tune'>,
  text: string,
): Promise<{ changes: Statement[]; query?: Statement }> {
  const statements = readScript(text, database.dialect).filter(({ verb }) => verb !== 'EXPLAIN');
  const wanted = `changes to indexes or statistics${exercise.rewrite ? ', or a better query' : ''}`;
  for (const statement of statements)
    if (!changesIndexes(statement) && !isQuery(statement)) await refuse(database, statement, wanted);
  const spelling = (sql: string): string => {
    const outline = new Outline(sql, database.dialect);
    return outline.spelling(outline.whole);
  };
  const query = statements.findLast(isQuery);
  const isRewritten = query && spelling(query.sql) !== spelling(queryText(database, exercise.query));
  if (isRewritten && !exercise.rewrite)
    throw refusal('In this exercise the query stays as it is. Remove yours, and leave only the indexes.', query);
  return { changes: statements.filter(changesIndexes), query: isRewritten ? query : undefined };
}

/**
 * A change to indexes, as a part of the script for generated data. A unique index would hide the very duplicates that could tell
 * two queries apart, CONCURRENTLY cannot run in a script, and an index that the dataset's data script made is not there to drop.
 */
function forGeneratedData(statement: Statement): string {
  const rest = statement.tokens.find(({ key }) => !/^(CREATE|DROP|UNIQUE|INDEX|CONCURRENTLY)$/.test(key));
  const opening = createsIndex(statement) ? 'CREATE INDEX' : rest?.key === 'IF' ? 'DROP INDEX' : 'DROP INDEX IF EXISTS';
  return `${opening} ${statement.sql.slice((rest?.from ?? 0) - statement.from)}`;
}

/** The world of small databases, with the indexes that INDEXED BY may name. */
export async function tunedWorld(database: Database, task: TaskOf<'tune'>, changes: Statement[]): Promise<World> {
  const world = await datasetWorld(database, task.dataset, task.exercise.assumptions);
  const indexes = [...splitStatements(task.exercise.given, database.dialect), ...changes].filter(
    (statement) => createsIndex(statement) || startsWith(statement, 'DROP INDEX'),
  );
  return { ...world, script: [world.script, ...indexes.map(forGeneratedData)].join('\n;\n') };
}

/** Whether a rewrite means the same as the slow query, on the large data and on small. */
async function judgeRewrite(
  engine: Engine,
  database: Database,
  task: TaskOf<'tune'>,
  answer: QueryAnswer,
  changes: Statement[],
): Promise<Verdict> {
  const { exercise, lock } = task;
  const sql = queryText(database, exercise.query);
  const expected = await database.execute(sql);
  const actual = await runOnDataset(database, answer.statement, expected);
  const world = await tunedWorld(database, task, changes);
  return judgeQuery(engine, {
    world,
    reference: new Reference({ sql, ordered: exercise.ordered, others: [], schema: world.schema }),
    columns: expected.columns,
    answer,
    effort: { witnesses: lock.witnesses, trials: engine.trials },
    today: { database, expected, actual, prompt: exercise.prompt, isLarge: true },
  });
}

function complaintAbout(exercise: ExerciseOf<'tune'>, indexes: number, after: Cost): string | undefined {
  const { maxIndexes, budget, plan } = exercise;
  if (indexes > maxIndexes) {
    return `This creates ${counted(indexes, 'index', 'indexes')}, and the exercise allows ${maxIndexes || 'none'}. Every index makes writes slower.`;
  }
  if (after.pages > budget)
    return `The query reads ${counted(after.pages, 'page')}, and the budget is ${thousands(budget)}.`;
  const lines = after.plan.map(({ text }) => text);
  return plan.map((fact) => PLAN_FACTS[fact]).find(({ holds }) => !holds(lines))?.complaint;
}

let lastMeasured: { key: string; cost: Cost } | undefined;

/** Cached, as a reader checks one exercise many times. On PostgreSQL it is not, as the count depends on what ran before. */
async function costBefore(database: Database, { exercise, dataset }: TaskOf<'tune'>, slow: string): Promise<Cost> {
  if (database.dialect !== 'sqlite') return database.measure(slow);
  const key = JSON.stringify([dataset.schema, dataset.data, exercise.given, slow]);
  if (lastMeasured?.key !== key) lastMeasured = { key, cost: await database.measure(slow) };
  return lastMeasured.cost;
}

export function withGiven<T>(
  engine: Engine,
  task: TaskOf<'tune'>,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const { given } = task.exercise;
  const statements = splitStatements(given, engine.name);
  const isIndexing = statements.every(changesIndexes);
  return using(engine.open(task.dataset, isIndexing ? given : ''), async (database) => {
    if (!isIndexing) for (const { sql } of statements) await database.execute(sql);
    return work(database);
  });
}

/** The answer's query with other constants, where it loses the use of an index and misses the budget. */
interface Miss {
  substitution: Substitution;
  sql: string;
  /** Infinite if it cannot run, as when INDEXED BY names an index that lacks the rows. */
  pages: number;
}

/** Enough to find a miss that no right answer shares. Each one costs a slow query. */
const MISSES_PER_COLUMN = 3;
/** Other constants may match more rows, so an answer fails only if it reads this many times what the right answers read. */
const TOLERANCE = 2;

const holdsConstant = (statement: Statement, { name }: Engine): boolean =>
  createsIndex(statement) && partsWithConstants(statement, name).length > 0;

/** How a plan uses indexes. PostgreSQL's kind of scan is left out, as it changes with the number of rows. */
const lookups = (plan: Cost['plan']): string[] =>
  plan.flatMap(({ text }) => /^.* INDEX .*|using \S+/.exec(text)?.[0] ?? []);

async function costOf(database: Database, sql: string): Promise<Cost> {
  const cost = await attempt(database.measure(sql));
  if (!(cost instanceof FailureError)) return cost;
  if (cost.failure.reason !== 'sql') throw cost;
  return { pages: Infinity, plan: [] };
}

async function missesOf(
  database: Database,
  query: string,
  indexes: Statement[],
  { after, budget }: Tuning,
): Promise<Miss[]> {
  const misses: Miss[] = [];
  for (const substitutions of await otherConstants(database, query, indexes)) {
    const enough = misses.length + MISSES_PER_COLUMN;
    for (const substitution of substitutions) {
      const sql = substituted(query, database.dialect, substitution);
      const { pages, plan } = await costOf(database, sql);
      if (pages > budget && lookups(after.plan).some((lookup) => !lookups(plan).includes(lookup)))
        misses.push({ substitution, sql, pages });
      if (misses.length === enough) break;
    }
  }
  return misses;
}

/** Says which miss no right answer shares. Where one does, the exercise allows an index for that constant alone. */
async function unsharedMiss(engine: Engine, task: TaskOf<'tune'>, misses: Miss[]): Promise<string | undefined> {
  const { exercise } = task;
  const tied = otherAnswers(exercise).filter((text) =>
    splitStatements(text, engine.name).some((statement) => holdsConstant(statement, engine)),
  );
  const solutionPages = new Map<Miss, number>();
  let left = misses;
  for (const text of [exercise.solution, ...tied]) {
    if (left.length === 0) break;
    await withGiven(engine, task, async (database) => {
      const { changes, query } = await readTuning(database, exercise, text);
      for (const { sql } of changes) await database.execute(sql);
      const own = query?.sql ?? queryText(database, exercise.query);
      for (const miss of left) {
        const sql = substituted(own, engine.name, miss.substitution);
        const { pages } = await costOf(database, sql);
        if (text === exercise.solution && !query && sql !== own) solutionPages.set(miss, pages);
        if (miss.pages <= pages * TOLERANCE) left = left.filter((other) => other !== miss);
      }
    });
  }
  const [miss] = left;
  if (!miss) return undefined;
  const spelled = tokenize(miss.sql, engine.name).map(({ kind, text }) => (kind === 'comment' ? ' ' : text));
  const shown = code(spelled.join('').replace(/\s+/g, ' ').trim());
  const fair = solutionPages.get(miss);
  const outcome = Number.isFinite(miss.pages) ? `reads ${counted(miss.pages, 'page')}` : 'cannot run';
  return `With your answer, ${shown} ${outcome}.${fair === undefined ? '' : ` With the solution it reads ${counted(fair, 'page')}.`}`;
}

export async function gradeTune(engine: Engine, task: TaskOf<'tune'>, text: string): Promise<Verdict> {
  const { exercise } = task;
  let misses: Miss[] = [];
  const verdict = await withGiven(engine, task, async (database) => {
    const { changes, query } = await readTuning(database, exercise, text);
    const slow = queryText(database, exercise.query);
    const before = await costBefore(database, task, slow);
    for (const statement of changes) await explained(database, statement, () => database.execute(statement.sql));
    const rewrite = query && (await compiledQuery(database, query));
    const meaning = rewrite && (await judgeRewrite(engine, database, task, rewrite, changes));
    if (meaning && meaning.verdict !== 'correct')
      return { ...meaning, message: `A faster query must return the same rows. ${meaning.message}` };
    const after = await charged(() => database.measure(query?.sql ?? slow));
    const details = {
      tuning: { before, after, budget: exercise.budget },
      notes: meaning?.notes ?? [],
      databases: meaning?.databases,
    };
    const complaint = complaintAbout(exercise, changes.filter(createsIndex).length, after);
    if (complaint) return incorrect(complaint, details);
    const tied = changes.filter((statement) => holdsConstant(statement, engine));
    // Only the solution can show that a miss is unfair.
    if (tied.length > 0 && !task.lock.sealed) {
      const trying = (): Promise<Miss[]> => missesOf(database, query?.sql ?? slow, tied, details.tuning);
      misses = await (query ? charged(trying) : trying());
    }
    return correct(
      `Correct. The query read ${counted(before.pages, 'page')}, and now reads ${thousands(after.pages)}.`,
      details,
    );
  });
  const miss = await unsharedMiss(engine, task, misses);
  if (!miss) return verdict;
  // With no `tuning`, as a meter within its budget would contradict the verdict.
  return incorrect(
    `Your index meets the budget for this query, but it must also help the same query with other values. ${miss}`,
    { notes: verdict.notes, since: 2 },
  );
}

import type { Database, Engine } from '../../engine/engine.ts';
import { charged } from '../../engine/meter.ts';
import { using } from '../../engine/using.ts';
import type { ExerciseOf, PlanFact, TaskOf } from '../../model/exercise.ts';
import type { Cost } from '../../model/outcome.ts';
import { correct, incorrect, type Verdict } from '../../model/verdict.ts';
import { counted, thousands } from '../../model/words.ts';
import { Outline } from '../../sql/outline.ts';
import { readScript, refusal } from '../../sql/script.ts';
import { isQuery, splitStatements, type Statement } from '../../sql/statements.ts';
import { phraseAt } from '../../sql/tokens.ts';
import { Reference } from '../compare/reference.ts';
import { datasetWorld } from '../generate/world.ts';
import { explained } from '../statements.ts';
import { compiledQuery, refuse, type QueryAnswer } from './query-answer.ts';
import { judgeQuery } from './query-contest.ts';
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
const createsIndex = (statement: Statement): boolean => startsWith(statement, 'CREATE INDEX', 'CREATE UNIQUE INDEX');
const changesIndexes = (statement: Statement): boolean =>
  createsIndex(statement) || startsWith(statement, 'DROP INDEX', 'ANALYZE');

/** Only indexes and statistics can be changed, so the data cannot be. EXPLAIN is the reader looking, and is passed over. */
async function readTuning(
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

/** Whether a rewrite means the same as the slow query, on the large data and on small. */
async function judgeRewrite(
  engine: Engine,
  database: Database,
  task: TaskOf<'tune'>,
  answer: QueryAnswer,
  changes: Statement[],
): Promise<Verdict> {
  const { exercise, dataset, lock } = task;
  const sql = queryText(database, exercise.query);
  const expected = await database.execute(sql);
  const actual = await runOnDataset(database, answer.statement, expected);
  const world = await datasetWorld(database, dataset, exercise.assumptions);
  // INDEXED BY needs its index. A unique one would hide the very duplicates that could tell the queries apart.
  const indexes = [...splitStatements(exercise.given, engine.name), ...changes].filter(
    (statement) => createsIndex(statement) || startsWith(statement, 'DROP INDEX'),
  );
  const script = [world.script, ...indexes.map((index) => index.sql.replace(/^create\s+unique/i, 'CREATE'))].join(
    '\n;\n',
  );
  return judgeQuery(engine, {
    world: { ...world, script },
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

/** The slow query is slow, and a reader checks one exercise many times. PostgreSQL's count depends on what ran before it. */
async function costBefore(database: Database, { exercise, dataset }: TaskOf<'tune'>, slow: string): Promise<Cost> {
  if (database.dialect !== 'sqlite') return database.measure(slow);
  const key = JSON.stringify([dataset.schema, dataset.data, exercise.given, slow]);
  if (lastMeasured?.key !== key) lastMeasured = { key, cost: await database.measure(slow) };
  return lastMeasured.cost;
}

export function gradeTune(engine: Engine, task: TaskOf<'tune'>, text: string): Promise<Verdict> {
  const { exercise, dataset } = task;
  return using(engine.open(dataset), async (database) => {
    for (const { sql } of splitStatements(exercise.given, engine.name)) await database.execute(sql);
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
    return correct(
      `Correct. The query read ${counted(before.pages, 'page')}, and now reads ${thousands(after.pages)}.`,
      details,
    );
  });
}

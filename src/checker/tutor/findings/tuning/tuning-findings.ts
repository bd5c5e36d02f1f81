import type { Engine } from '../../../../engine/engine.ts';
import { charged } from '../../../../engine/meter.ts';
import type { TaskOf } from '../../../../core/exercise.ts';
import type { Finding } from '../../../../core/tutoring.ts';
import type { Tuning } from '../../../../core/verdict.ts';
import { code, listed } from '../../../../core/words.ts';
import { Outline } from '../../../../sql/outline.ts';
import { sourcesOf } from '../../../../sql/queries.ts';
import { queryText } from '../../../kinds/query.ts';
import { readTuning, withGiven } from '../../../kinds/tune.ts';
import { postgresIndexes, postgresSurvey } from './postgres-survey.ts';
import { sqliteIndexes, sqliteSurvey } from './sqlite-survey.ts';
import type { Index, Reading, Survey } from './survey.ts';

const SURVEYORS = {
  sqlite: { indexes: sqliteIndexes, survey: sqliteSurvey },
  postgres: { indexes: postgresIndexes, survey: postgresSurvey },
};

const MAX_READINGS = 3;
/** After the largest, a reading is told only if it takes this share of the budget and of all the pages. */
const OF_BUDGET = 0.5;
const OF_ALL = 0.02;

function wherePagesWent(readings: Reading[], { after, budget }: Tuning): string[] {
  const least = Math.max(budget * OF_BUDGET, after.pages * OF_ALL);
  return readings
    .toSorted((a, b) => (b.pages ?? 0) - (a.pages ?? 0))
    .filter(({ pages = Infinity }, rank) => rank === 0 || pages >= least)
    .slice(0, MAX_READINGS)
    .map(({ says }) => says);
}

/** The names in a plan's condition, without its text values. */
const namesIn = (condition: string): string[] =>
  condition.replace(/'[^']*'|ANY\(\w+\)/g, '').match(/[\p{L}\d_]+/gu) ?? [];

/** Whether a query may have a condition on a column of some name. */
function testsOf(query: Outline): (column: string) => boolean {
  const sources = query.cores.flatMap(sourcesOf);
  const conditions = [...query.cores.flatMap(({ where, having }) => [where, having]), ...sources.map(({ on }) => on)];
  const names = new Set(conditions.flatMap((condition) => query.own('column', condition)).map(({ name }) => name));
  const joinsByName = sources.some(({ natural, using }) => natural || using);
  return (column) => joinsByName || names.has(column.toLowerCase());
}

function useOf(
  { name, table, columns }: Index,
  { uses, tables }: Survey,
  isTested: (column: string) => boolean,
): string {
  const yours = `your index ${code(name)}`;
  const own = uses.filter(({ index }) => index === name);
  const [first] = columns;
  const untested = first && !isTested(first) ? ` The query has no condition on its first column, ${code(first)}.` : '';
  if (own.length === 0) {
    const elsewhere = ` It is on ${code(table)}, and the plan does not read that table.`;
    return `The plan does not use ${yours}.${tables.includes(table) ? untested : elsewhere}`;
  }
  const conditions = own.flatMap(({ searchedBy }) => searchedBy ?? []);
  if (conditions.length === 0) return `The plan uses ${yours}. It scans it, with no condition to search by.${untested}`;
  const names = conditions.flatMap(namesIn);
  const plain = columns.filter((column) => column !== null).filter((column) => namesIn(column)[0] === column);
  const used = plain.filter((column) => names.includes(column));
  if (plain.length < columns.length || used.length === 0) return `The plan searches ${yours}.`;
  // A column that is not tested may be there to give an order, or to be read.
  const unused = plain.filter((column) => !used.includes(column) && isTested(column));
  const rest = unused.length > 0 ? `, but not by ${listed(unused.map(code), 'or')}` : '';
  return `The plan searches ${yours} by ${listed(used.map(code))}${rest}.`;
}

function sortOf({ sorts }: Survey, query: Outline, isForbidden: boolean): string[] {
  const isLimited = query.queries.some(({ orderBy, limit }) => orderBy && limit);
  // Another sort costs no pages, and the right answer may need it too.
  const told = [...new Set(sorts)].filter((purpose) => isForbidden || (isLimited && /^(ORDER BY)?$/.test(purpose)));
  return told.map((purpose) => `The plan sorts rows${purpose && ` for ${code(purpose)}`} after it has read them.`);
}

/** Where the pages of a missed budget went, and what the plan made of each of the reader's indexes. */
export function tuningFindings(
  engine: Engine,
  task: TaskOf<'tune'>,
  answer: string,
  tuning: Tuning,
): Promise<Finding[]> {
  const { exercise } = task;
  const { indexes, survey } = SURVEYORS[engine.name];
  return withGiven(engine, task, async (database) => {
    const { changes, query } = await readTuning(database, exercise, answer);
    const slow = queryText(database, exercise.query);
    const existing = new Set((await indexes(database)).map(({ definition }) => definition));
    // As in the check, because PostgreSQL's count depends on what ran before it.
    if (engine.name === 'postgres') await database.measure(slow);
    for (const { sql } of changes) await charged(() => database.execute(sql));
    const sql = query?.sql ?? slow;
    const found = await charged(() => survey(database, sql));
    const created = (await indexes(database)).filter(({ definition }) => !existing.has(definition));
    const outline = new Outline(sql, engine.name);
    const needsPages = tuning.after.pages > tuning.budget || exercise.plan.some((fact) => fact !== 'no-sort');
    return [
      ...(needsPages ? wherePagesWent(found.readings, tuning) : []),
      ...sortOf(found, outline, exercise.plan.includes('no-sort')),
      ...created.map((index) => useOf(index, found, testsOf(outline))),
    ].map((says) => ({ says }));
  });
}

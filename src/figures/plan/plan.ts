import type { Database } from '../../engine/engine.ts';
import { readPlan } from '../../engine/sqlite/page-reads.ts';
import type { EngineName } from '../../core/exercise.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import { readScript } from '../../sql/script.ts';
import { isWrite, type Statement } from '../../sql/tokens/statements.ts';
import { decline } from '../query/decline.ts';
import { explain, pagesOf } from '../../engine/postgres/explain.ts';
import { postgresStep } from './postgres-steps.ts';
import { plannedIn } from './script.ts';
import { sqliteSteps } from './sqlite-steps.ts';
import type { PlanStep } from './step.ts';

export interface PlanModel {
  engine: EngineName;
  steps: PlanStep[];
  isWrite: boolean;
  /** The pages read, counted as the checker counts them, or why they are not. */
  cost: { pages: number } | { uncounted: string };
}

type Planned = Pick<PlanModel, 'steps' | 'cost'>;

/** SQLite's pages are counted on a copy of its file, which holds only what is committed and none of the session. */
async function sqlitePlan(database: Database, statement: Statement): Promise<Planned> {
  const lines = await readPlan(database, statement.sql);
  const steps = sqliteSteps(lines);
  const uncounted = (reason: string): Planned => ({
    steps,
    cost: { uncounted: `Pages are not counted, because ${reason}.` },
  });
  const temporary = await database.execute('SELECT 1 FROM sqlite_temp_schema', 1);
  if (temporary.rows.length > 0) return uncounted('temporary tables are not in the database file');
  await attempt(database.execute('COMMIT'));
  if (!isWrite(statement)) {
    const result = await attempt(database.execute(statement.sql));
    if (result instanceof FailureError && result.failure.reason === 'sql') throw result;
    if (result instanceof FailureError || result.truncated)
      return uncounted('the result is too large to read to its end');
  }
  const { pages, plan } = await database.measure(statement.sql);
  const isSamePlan = JSON.stringify(plan) === JSON.stringify(lines);
  return isSamePlan ? { steps, cost: { pages } } : uncounted('this plan depends on a setting of the session');
}

async function postgresPlan(database: Database, statement: Statement): Promise<Planned> {
  const root = await explain(database, statement.sql);
  return { steps: [postgresStep(root)], cost: { pages: pagesOf(root) } };
}

const PLANNERS: Record<EngineName, typeof sqlitePlan> = { sqlite: sqlitePlan, postgres: postgresPlan };

/** The plan of a script's last query or write. It is really run, so `database` must be one to throw away. */
export async function planFigure(database: Database, script: string): Promise<PlanModel> {
  const engine = database.dialect;
  const statements = readScript(script, engine);
  const planned = statements.map((statement) => plannedIn(statement, engine));
  const last = planned.findLastIndex(Boolean);
  const statement =
    planned[last] ?? decline('A plan needs a `SELECT`, `INSERT`, `UPDATE` or `DELETE`, and there is none here.');
  for (const { sql } of statements.slice(0, last)) await database.execute(sql, 1);
  return { engine, isWrite: isWrite(statement), ...(await PLANNERS[engine](database, statement)) };
}

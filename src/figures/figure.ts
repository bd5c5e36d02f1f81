import type { Database, Engine } from '../engine/engine.ts';
import { charged } from '../engine/meter.ts';
import { using } from '../engine/using.ts';
import { guardRecursion, MANY_STEPS } from '../checker/compare/guard-recursion.ts';
import { replay, type RunRequest } from '../checker/run.ts';
import { FailureError } from '../core/failure.ts';
import type { QueryFigure } from '../core/figure-names.ts';
import { callsNamed } from '../sql/calls.ts';
import { Outline } from '../sql/outline.ts';
import { readScript } from '../sql/script.ts';
import { isQuery } from '../sql/tokens/statements.ts';
import { chartOf, MAX_POINTS, type ChartModel } from './chart/chart.ts';
import { decline } from './query/decline.ts';
import { joinFigure, type JoinModel } from './join/join.ts';
import { planFigure, type PlanModel } from './plan/plan.ts';
import { recursionFigure, type RecursionModel } from './recursion/recursion.ts';
import { reasonOf, type Choice, type Subject } from './query/scope.ts';
import type { Stage } from './query/stage.ts';
import { stagesFigure } from './stages/stages.ts';
import { windowFigure, type WindowModel } from './window/window.ts';

export interface FigureRequest extends RunRequest {
  name: QueryFigure;
}

/** All that a view needs, so that using a figure never calls on the engine again. */
export type Figure =
  | { name: 'stages'; choices: Choice<Stage[]>[] }
  | { name: 'join'; choices: Choice<JoinModel>[] }
  | { name: 'window'; choices: Choice<WindowModel>[] }
  | { name: 'recursion'; choices: Choice<RecursionModel>[] }
  | { name: 'chart'; chart: ChartModel }
  | { name: 'plan'; plan: PlanModel };

export interface NoFigure {
  declined: string;
  /** The text is not a query that runs, as while it is being typed. */
  isUnfinished?: boolean;
}

const VOLATILE = ['RANDOM', 'RANDOMBLOB', 'RANDOM_NORMAL', 'GEN_RANDOM_UUID', 'NEXTVAL', 'CLOCK_TIMESTAMP'];

/** A figure runs the parts of a query many times, so they must give the same rows each time and change nothing. */
function requireRepeatable(outline: Outline): void {
  const [call] = callsNamed(outline, ...VOLATILE);
  if (call) {
    decline(
      `\`${outline.text({ start: call.start, end: call.inside.start - 1 })}()\` gives other values each time, so the steps of this query would not match its result.`,
    );
  }
  if (outline.cores.some(({ target }) => target)) {
    decline('This query changes data, and a figure shows only queries that read.');
  }
  if (outline.find('cte').some(({ addedColumns }) => addedColumns.length > 0)) {
    decline('A CTE with a `SEARCH` or `CYCLE` clause is not drawn.');
  }
}

/** Runs what stands before the last query of a script, and gives that query. */
async function lastQuery(database: Database, sql: string): Promise<Outline> {
  const statements = readScript(sql, database.dialect);
  const query = statements.findLast(isQuery) ?? decline('A figure shows a `SELECT`, and there is none here.');
  for (const statement of statements.slice(0, statements.indexOf(query))) await database.execute(statement.sql, 1);
  await database.compile(query.sql);
  return new Outline(query.sql, database.dialect);
}

async function draw(name: Exclude<QueryFigure, 'plan'>, subject: Subject): Promise<Figure> {
  const { database, outline } = subject;
  if (name === 'chart') {
    const guarded = guardRecursion(outline.sql, outline.dialect, MANY_STEPS);
    return { name, chart: chartOf(await database.execute(guarded, MAX_POINTS)) };
  }
  requireRepeatable(outline);
  if (name === 'stages') return { name, choices: await stagesFigure(subject) };
  if (name === 'join') return { name, choices: await joinFigure(subject) };
  if (name === 'window') return { name, choices: await windowFigure(subject) };
  return { name, choices: await recursionFigure(subject) };
}

/** A figure of the last query in a script, or the reason why there is none. `database` must be one to throw away. */
export async function figureOn(database: Database, name: QueryFigure, sql: string): Promise<Figure | NoFigure> {
  let outline: Outline;
  try {
    if (name === 'plan') return { name, plan: await planFigure(database, sql) };
    outline = await lastQuery(database, sql);
  } catch (error) {
    const isRejected = error instanceof FailureError && error.failure.reason === 'sql';
    return {
      declined: isRejected ? `The engine rejects this SQL: ${error.message}` : reasonOf(error),
      isUnfinished: true,
    };
  }
  return draw(name, { database, outline }).catch((error: unknown) => ({ declined: reasonOf(error) }));
}

export function figure(engine: Engine, { name, dataset, before = [], sql }: FigureRequest): Promise<Figure | NoFigure> {
  return using(engine.open(dataset), (database) =>
    charged(async () => {
      for (const script of before) await replay(database, script);
      return figureOn(database, name, sql);
    }),
  );
}

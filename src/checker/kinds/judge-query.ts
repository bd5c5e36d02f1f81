import type { Database, Engine } from '../../engine/engine.ts';
import { remembering } from '../../engine/remembering.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Note } from '../../core/outcome.ts';
import type { Result } from '../../core/result.ts';
import type { Verdict } from '../../core/verdict.ts';
import { Outline } from '../../sql/outline.ts';
import { alignByName, aligned, type Alignment } from '../compare/columns.ts';
import { guardRecursion, MORE_STEPS } from '../compare/guard-recursion.ts';
import { sortsInside } from '../compare/order-sites.ts';
import type { Reference } from '../compare/reference.ts';
import type { World } from '../generate/world.ts';
import { Bench } from '../search/sandbox.ts';
import type { Difference } from '../search/comparator.ts';
import { chanceDuel, differenceOf, queryDuel, type DuelOptions } from '../search/query-comparator.ts';
import { findDifference, type Effort } from '../search/search.ts';
import { conclude, type Contest } from './conclude.ts';
import type { QueryAnswer } from './query-answer.ts';

/** The share of a check's databases on which ties are also settled in other ways. */
const CHANCE_SHARE = 0.2;

/** The exercise's own dataset, and both results on it. */
interface Today {
  database: Database;
  expected: Result;
  actual: Result;
  prompt: string;
  isLarge?: boolean;
}

export interface QueryCase {
  world: World;
  reference: Reference;
  /** The names of the solution's columns. */
  columns: string[];
  answer: QueryAnswer;
  effort: Effort;
  today?: Today;
}

/**
 * With only a schema there is no prompt that asked for a tie-breaker, and a counterexample must
 * replay, so chance counts only against an answer that asks for no order at all.
 */
function chanceCounts(bench: Bench, reference: Reference, answer: string): boolean {
  if (bench.world.samples) return true;
  return reference.options.ordered && new Outline(answer, bench.scratch.dialect).find('term').length === 0;
}

/** Tries an answer as the engine runs it, then with its ties settled otherwise. */
export async function queryContest(
  bench: Bench,
  reference: Reference,
  answer: string,
  options: DuelOptions,
  effort: Effort,
): Promise<Contest> {
  const duel = queryDuel(reference, answer, options);
  const search = await findDifference(bench, duel, effort);
  const chance =
    !search.proof &&
    chanceCounts(bench, reference, answer) &&
    (await chanceDuel(reference, bench.scratch, answer, options.alignment));
  if (!chance) return { ...search, duel };
  const { proof } = await findDifference(bench, chance, {
    witnesses: effort.witnesses,
    trials: Math.ceil(effort.trials * CHANCE_SHARE),
  });
  return { ...search, proof, isLate: false, duel: chance };
}

async function hasRightRows(
  reference: Reference,
  { database, expected }: Today,
  sql: string,
  alignment: Alignment,
): Promise<boolean> {
  const actual = await attempt(
    database.execute(guardRecursion(sql, database.dialect, MORE_STEPS), expected.rows.length + 1),
  );
  if (actual instanceof FailureError) return false;
  return ((await differenceOf(reference, database, expected, aligned(actual, alignment)))?.kind ?? 'order') === 'order';
}

function notesOnRightAnswer({ reference, answer }: QueryCase, alignment: Alignment, engine: Engine): Note[] {
  const outline = new Outline(answer.statement.sql, engine.name);
  const [query] = outline.queries;
  const leansOnInnerOrder = reference.options.ordered && query && !query.orderBy && sortsInside(outline, query);
  return [
    ...(alignment
      ? [
          {
            name: 'columns-reordered',
            message: 'Your columns are in another order than asked. They were matched by name.',
          },
        ]
      : []),
    ...(leansOnInnerOrder
      ? [
          {
            name: 'inner-order',
            message:
              'Only an `ORDER BY` at the very end of a query promises the order of its result. One inside it happens to work here.',
          },
        ]
      : []),
  ];
}

export function judgeQuery(engine: Engine, details: QueryCase): Promise<Verdict> {
  const { world, reference, answer, effort } = details;
  const today = details.today && { ...details.today, database: remembering(details.today.database) };
  const { sql, from } = answer.statement;
  const solution = reference.options.sql;
  const byName = alignByName(details.columns, answer.columns);
  return Bench.use(engine, world, [solution, sql], false, async (bench) => {
    const attempts: { alignment: Alignment; onDataset?: Difference; contest: Contest }[] = [];
    // Names can mislead, so columns that are right as they stand pass whatever they are called.
    for (const alignment of byName ? [byName, undefined] : [undefined]) {
      const onDataset =
        today && (await differenceOf(reference, today.database, today.expected, aligned(today.actual, alignment)));
      const contest = await queryContest(bench, reference, sql, { alignment }, { ...effort, makesUp: true });
      attempts.push({ alignment, onDataset, contest });
      if (!onDataset && !contest.proof) break;
    }
    const best =
      attempts.find(({ onDataset, contest }) => !onDataset && !contest.proof) ??
      attempts.find(({ onDataset }) => !onDataset) ??
      attempts[0];
    if (!best) throw new Error('No way to match the columns was tried.');
    const { alignment, onDataset, contest } = best;
    const isRight = !onDataset && !contest.proof;
    return conclude({
      bench,
      solution,
      answer: sql,
      offset: from,
      contest,
      effort,
      today: onDataset,
      matchedToday: today && !onDataset ? { prompt: today.prompt, expected: today.expected.rows } : undefined,
      mendsToday: today && ((repaired): Promise<boolean> => hasRightRows(reference, today, repaired, alignment)),
      isTodayLarge: today?.isLarge,
      duelFor: (repaired) => queryDuel(reference, repaired, { alignment, impatient: true }),
      notes: [...answer.notes, ...(isRight ? notesOnRightAnswer(details, alignment, engine) : [])],
    });
  });
}

import type { Database, Engine } from '../../engine/engine.ts';
import { remembering } from '../../engine/remembering.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Note } from '../../core/outcome.ts';
import type { Result } from '../../core/result.ts';
import type { Verdict } from '../../core/verdict.ts';
import { outlineOf } from '../../sql/outline.ts';
import { alignByName, aligned, type Alignment } from '../compare/columns.ts';
import { guardRecursion, MORE_STEPS } from '../compare/guard-recursion.ts';
import { sortsInside } from '../compare/order-sites.ts';
import type { Reference } from '../compare/reference.ts';
import type { World } from '../generate/world.ts';
import { Sandbox } from '../search/sandbox.ts';
import type { Comparator, Difference } from '../search/comparator.ts';
import { chanceComparator, differenceOf, queryComparator, type ComparatorOptions } from '../search/query-comparator.ts';
import { searchWithTies, type Effort, type FinishedSearch } from '../search/search.ts';
import { conclude } from './conclude.ts';
import type { QueryAnswer } from './query-answer.ts';

/** The exercise's own dataset, and both results on it. */
interface Today {
  database: Database;
  expected: Result;
  actual: Result;
  prompt: string;
  isLarge?: boolean;
}

interface QueryCase {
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
function chanceCounts(sandbox: Sandbox, reference: Reference, answer: string): boolean {
  if (sandbox.world.samples) return true;
  return reference.options.ordered && outlineOf(answer, sandbox.scratch.dialect).find('term').length === 0;
}

export function searchQuery(
  sandbox: Sandbox,
  reference: Reference,
  answer: string,
  options: ComparatorOptions,
  effort: Effort,
): Promise<FinishedSearch> {
  const byChance = async (): Promise<Comparator | undefined> =>
    chanceCounts(sandbox, reference, answer)
      ? chanceComparator(reference, sandbox.scratch, answer, options.alignment)
      : undefined;
  return searchWithTies(sandbox, queryComparator(reference, answer, options), byChance, effort);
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

export function notesOnRightAnswer(
  answer: QueryAnswer,
  ordered: boolean,
  alignment: Alignment,
  engine: Engine,
): Note[] {
  const outline = outlineOf(answer.statement.sql, engine.name);
  const [query] = outline.queries;
  const leansOnInnerOrder = ordered && query && !query.orderBy && sortsInside(outline, query);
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
  return Sandbox.use(engine, world, [solution, sql], false, async (sandbox) => {
    const attempts: { alignment: Alignment; onDataset?: Difference; searched: FinishedSearch }[] = [];
    // Names can mislead, so columns that are right as they stand pass whatever they are called.
    for (const alignment of byName ? [byName, undefined] : [undefined]) {
      const onDataset =
        today && (await differenceOf(reference, today.database, today.expected, aligned(today.actual, alignment)));
      const searched = await searchQuery(sandbox, reference, sql, { alignment }, { ...effort, makesUp: true });
      attempts.push({ alignment, onDataset, searched });
      if (!onDataset && !searched.proof) break;
    }
    const best =
      attempts.find(({ onDataset, searched }) => !onDataset && !searched.proof) ??
      attempts.find(({ onDataset }) => !onDataset) ??
      attempts[0];
    if (!best) throw new Error('No way to match the columns was tried.');
    const { alignment, onDataset, searched } = best;
    const isRight = !onDataset && !searched.proof;
    return conclude({
      sandbox,
      solution,
      answer: sql,
      offset: from,
      searched,
      effort,
      today: onDataset,
      dataset: today?.database,
      matchedToday: today && !onDataset ? { prompt: today.prompt, expected: today.expected.rows } : undefined,
      fixesToday: today && ((repaired): Promise<boolean> => hasRightRows(reference, today, repaired, alignment)),
      isTodayLarge: today?.isLarge,
      comparatorFor: (repaired) => queryComparator(reference, repaired, { alignment, impatient: true }),
      notes: [
        ...answer.notes,
        ...(isRight ? notesOnRightAnswer(answer, reference.options.ordered, alignment, engine) : []),
      ],
    });
  });
}

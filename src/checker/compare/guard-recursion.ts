import { stepGuard } from '../../engine/engine.ts';
import type { EngineName } from '../../core/exercise.ts';
import { insertAt, outlineOf, replace, single, type Edit } from '../../sql/outline.ts';
import { recursiveCores } from '../../sql/queries.ts';

/** Enough for any recursion that ends on a small database. */
export const FEW_STEPS = 3000;
/** A second chance for an answer. A path that grows with each step makes the cost quadratic, so it cannot be much more. */
export const MORE_STEPS = 12_000;
/** On a whole dataset, a recursion past this is taken to be endless. */
export const MANY_STEPS = 400_000;

/**
 * The same SQL, but its recursive steps fail once they have made `limit` rows. Neither engine can be
 * interrupted, and without this one generated cycle would cost the worker and the whole check.
 */
export function guardRecursion(sql: string, dialect: EngineName, limit: number): string {
  if (!/\bwith\b/i.test(sql) || !/\bunion\b/i.test(sql)) return sql;
  const outline = outlineOf(sql, dialect);
  const edits = outline
    .find('cte')
    .flatMap((cte) => recursiveCores(outline, cte))
    .flatMap(({ verb, start, from, where }): Edit[] => {
      if (where) return [insertAt(where.start, '('), insertAt(where.end, `) AND ${stepGuard(limit)}`)];
      // `TABLE t` can have no WHERE.
      const asSelect = verb === 'TABLE' ? [replace(single(start), 'SELECT * FROM')] : [];
      return from ? [...asSelect, insertAt(from.end, `WHERE ${stepGuard(limit)}`)] : [];
    });
  return outline.edited(edits);
}

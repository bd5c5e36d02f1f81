import { aggregatesIn } from '../../../sql/calls.ts';
import { binariesOf, conjuncts } from '../../../sql/conditions.ts';
import { declaredType } from '../../pitfalls/date-pitfalls.ts';
import { lacksJoinCondition } from '../../portability/core-notes.ts';
import type { Reading } from './align/reading.ts';

/** What only SQLite allows, and a test of rows in HAVING. */
function looseClauses({ outline, names }: Reading): number {
  const aliases = outline.cores.flatMap(({ where }) => outline.own('column', where));
  const unjoined = outline.find('source').filter(lacksJoinCondition);

  const lateFilters = outline.cores
    .flatMap(({ having }) => conjuncts(having?.test))
    .filter(
      (test) =>
        aggregatesIn(outline, test).length === 0 &&
        outline.own('column', test).every((column) => !names.meaningOf(column).item),
    );
  return aliases.filter((column) => names.meaningOf(column).item).length + unjoined.length + lateFilters.length;
}

/** Ranges of timestamps that include their end, where that end stands for the end of a day. */
function closedDayEnds({ outline, names }: Reading): string[] {
  return binariesOf(outline, 'BETWEEN', '<=').flatMap(({ left, right, third = right }) => {
    const origin = left.kind === 'column' ? names.originOf(left) : undefined;
    const end = outline.text(third);
    return origin && /timestamp|datetime/i.test(declaredType(origin)) && /^'[\d-]{10}( 23:59:59)?'$/.test(end)
      ? end
      : [];
  });
}

/** How many bad habits a fix would teach, beyond those that the answer has. */
export function newBadHabits(answer: Reading, corrected: Reading): number {
  const ownEnds = closedDayEnds(answer);
  const newEnds = closedDayEnds(corrected).filter((end) => !ownEnds.includes(end));
  return Math.max(looseClauses(corrected) - looseClauses(answer), 0) + newEnds.length;
}

import { code, listed } from '../../core/words.ts';
import type { Outline } from '../../sql/outline.ts';
import { JOIN_WORDS } from '../../sql/tree/cursor.ts';
import type { Finding, Inquiry } from './inquiry.ts';
import { levelBefore } from './unclosed.ts';

export const ORDER = ['SELECT', 'FROM', 'JOIN', 'WHERE', 'GROUP BY', 'HAVING', 'ORDER BY', 'LIMIT'];
export const SET_OPERATORS = ['UNION', 'INTERSECT', 'EXCEPT'];
const THE_ORDER = `The order is ${listed(ORDER.map(code), 'and then')}.`;

const MERGE: Record<string, string> = {
  WHERE: 'Join the conditions with `AND` or `OR`.',
  HAVING: 'Join the conditions with `AND` or `OR`.',
  FROM: 'Bring in another table with `JOIN`.',
  LIMIT: 'Keep one of them.',
};

/** The clause that starts at a token; '' if none does. */
export function clauseStarting(outline: Outline, index: number): string {
  if (JOIN_WORDS.includes(outline.key(index))) {
    return [1, 2, 3].some((offset) => outline.key(index + offset) === 'JOIN') ? 'JOIN' : '';
  }
  const isOperator = outline.has(index - 1, 'DISTINCT FROM') && outline.key(index - 2) !== 'SELECT';
  return isOperator ? '' : (ORDER.find((phrase) => outline.has(index, phrase)) ?? '');
}

export const beforeSetOperator = (clause: string, operator: string): string =>
  `${code(clause)} applies to the whole result of ${code(operator)}, so it goes once, after the last query. To apply it to one query alone, put that query in a subquery.`;

/** A clause at `at` that comes too late, or for the second time. */
export function misplacedClause({ outline }: Inquiry, at: number): Finding | undefined {
  const { level } = levelBefore(outline, at);
  const start = level.findLast((index) => ['SELECT', ...SET_OPERATORS].includes(outline.key(index)));
  const clause = clauseStarting(outline, at);
  const markOf = (index: number, phrase: string): Finding['mark'] => ({
    start: index,
    end: index + phrase.split(' ').length,
  });
  if (at === 0 && clause === 'FROM') {
    return {
      cause: 'misplaced-clause',
      mark: markOf(at, clause),
      explanation: `A query starts with \`SELECT\`. ${THE_ORDER}`,
    };
  }
  const earlier = level.filter((index) => index >= (start ?? 0)).map((index) => clauseStarting(outline, index));
  const tail = level.find((index) => index > (start ?? at) && /^(ORDER BY|LIMIT)/.test(clauseStarting(outline, index)));
  if (tail !== undefined && SET_OPERATORS.includes(outline.key(at))) {
    const phrase = clauseStarting(outline, tail);
    return {
      cause: 'before-set-operator',
      mark: markOf(tail, phrase),
      explanation: beforeSetOperator(phrase, outline.key(at)),
    };
  }
  if (clause === '' || clause === 'SELECT') return undefined;
  const mark = markOf(at, clause);
  if (clause !== 'JOIN' && earlier.includes(clause)) {
    const advice = MERGE[clause] ?? 'List everything in the first, with commas between.';
    return { cause: 'repeated-clause', mark, explanation: `A query has only one ${code(clause)}. ${advice}` };
  }
  const later = earlier.find((other) => ORDER.indexOf(other) > ORDER.indexOf(clause));
  if (!later || start === undefined) return undefined;
  return {
    cause: 'misplaced-clause',
    mark,
    explanation: `${code(clause)} must come before ${code(later)}. ${THE_ORDER}`,
  };
}

import type { Row } from '../../core/result.ts';
import { valueText } from '../../core/value.ts';
import { binariesOf, COMPARISONS } from '../../sql/conditions.ts';
import type { Outline } from '../../sql/outline.ts';
import { ungrouped } from '../../sql/queries.ts';
import { unquoted } from '../../sql/tokens/tokens.ts';
import type { Expression, Span } from '../../sql/tree/nodes.ts';
import { startsWithDate } from '../generate/dates.ts';
import type { World } from '../generate/world.ts';
import type { Suspect } from './repair.ts';

function readsTable({ outline, schema }: Suspect['names']): boolean {
  const read = new Set(outline.find('source').map(({ table }) => table));
  return [...schema.tables, ...schema.views].some(({ name }) => read.has(name.toLowerCase()));
}

/** The answer is a constant, and the solution is not. */
export const ignoresData = ({ names, solutionNames }: Suspect): boolean =>
  !readsTable(names) && readsTable(solutionNames);

/** Texts that belong to just one row of the dataset, and so pick it out as a key would. */
export function namesIn({ samples = {} }: World): Row[] {
  return Object.values(samples).map((rows) => {
    const texts = rows.flat().filter((cell) => typeof cell === 'string');
    return texts.filter((text) => texts.indexOf(text) === texts.lastIndexOf(text));
  });
}

/** Each literal that is compared with a column or put in one, with that column's name. */
function literalsOfColumns(outline: Outline): { literal: Span; column: string }[] {
  const nameOf = (side: Expression): string => {
    const column = ungrouped(side);
    return column.kind === 'column' ? column.name : '';
  };
  const sides = [
    ...binariesOf(outline, ...COMPARISONS, 'IN', 'NOT IN').flatMap(({ left, right }) => [
      { value: left, column: nameOf(right) },
      { value: right, column: nameOf(left) },
    ]),
    ...outline.find('assignment').map(({ value, columns: [column = ''] }) => ({ value, column })),
  ];
  return sides
    .flatMap(({ value, column }) => {
      const whole = ungrouped(value);
      const values = whole.kind === 'group' ? whole.items.map(ungrouped) : [whole];
      return values.flatMap((literal) => (column && literal.kind === 'literal' ? { literal, column } : []));
    })
    .sort((a, b) => a.literal.start - b.literal.start);
}

/**
 * For an answer that matches today's data only: a literal that the question never gave, and that was
 * read off a key or off the `known` rows.
 */
export function copiedValue(
  { answer, solution, names: { schema } }: Suspect,
  prompt: string,
  known: readonly Row[],
): Span | undefined {
  const given = new Set([...solution.tokens.map(unquoted), ...prompt.split(/[^\p{L}\p{N}]+/u), '0', '']);
  const results = new Set(known.flat().map(valueText));
  const keys = schema.tables
    .flatMap((table) => [...table.primaryKey, ...table.foreignKeys.flatMap(({ columns }) => columns)])
    .map((name) => name.toLowerCase());
  // Where the solution has a subquery work a number out, a long one from nowhere is that number.
  const looksUp = binariesOf(solution, ...COMPARISONS).some(({ left, right }) =>
    [left, right].some((side) => ungrouped(side).kind === 'subquery'),
  );
  return literalsOfColumns(answer).find(({ literal, column }) => {
    const token = answer.token(literal.start);
    const value = unquoted(token);
    const isQuoted = token.kind === 'string' && prompt.toLowerCase().includes(value.toLowerCase());
    // A date may be a bound that the reader worked out, and not a value that they copied.
    if (!['string', 'number'].includes(token.kind) || given.has(value) || isQuoted || startsWithDate(value))
      return false;
    return keys.includes(column) || results.has(value) || (looksUp && /^\d{3}/.test(token.text));
  })?.literal;
}

import type { Row } from '../../model/result.ts';
import { valueText } from '../../model/value.ts';
import { opensSubquery } from '../../sql/clauses.ts';
import { operandBefore } from '../../sql/expressions.ts';
import { COMPARISONS } from '../../sql/keywords.ts';
import { single, type Outline, type Span } from '../../sql/outline.ts';
import { nameOf, namesOf, unquoted } from '../../sql/tokens.ts';
import { startsWithDate } from '../generate/dates.ts';
import type { World } from '../generate/world.ts';
import type { Suspect } from './repair.ts';

const readsTable = ({ schema }: Suspect, outline: Outline): boolean => {
  const names = new Set(namesOf(outline.tokens));
  return [...schema.tables, ...schema.views].some(({ name }) => names.has(name.toLowerCase()));
};

/** The answer is a constant, and the solution is not. */
export const ignoresData = (suspect: Suspect): boolean =>
  !readsTable(suspect, suspect.answer) && readsTable(suspect, suspect.solution);

/** Texts that belong to just one row of the dataset, and so pick it out as a key would. */
export function namesIn({ samples = {} }: World): Row[] {
  return Object.values(samples).map((rows) => {
    const texts = rows.flat().filter((cell) => typeof cell === 'string');
    return texts.filter((text) => texts.indexOf(text) === texts.lastIndexOf(text));
  });
}

/** The column that the literal at `index` is compared with, if it is. */
function comparedWith(outline: Outline, index: number): string | undefined {
  let operator = index - 1;
  while (outline.key(operator) === ',' || ['string', 'number'].includes(outline.token(operator).kind)) operator--;
  if (outline.has(operator - 1, 'IN (')) operator -= outline.key(operator - 2) === 'NOT' ? 2 : 1;
  else if (!COMPARISONS.has(outline.key(index - 1))) return undefined;
  return nameOf(outline.token(operandBefore(outline, operator).end - 1)) || undefined;
}

/**
 * For an answer that matches today's data only: a literal that the question never gave, and that was
 * read off a key or off the `known` rows.
 */
export function copiedValue(
  { answer, solution, schema }: Suspect,
  prompt: string,
  known: readonly Row[],
): Span | undefined {
  const given = new Set([...solution.tokens.map(unquoted), ...prompt.split(/[^\p{L}\p{N}]+/u), '0', '']);
  const results = new Set(known.flat().map(valueText));
  const keys = schema.tables
    .flatMap((table) => [...table.primaryKey, ...table.foreignKeys.flatMap(({ columns }) => columns)])
    .map((name) => name.toLowerCase());
  // Where the solution has a subquery work a number out, a long one from nowhere is that number.
  const looksUp = solution.all().some((at) => COMPARISONS.has(solution.key(at)) && opensSubquery(solution, at + 1));
  const index = answer.all().find((at) => {
    const token = answer.token(at);
    const column =
      ['string', 'number'].includes(token.kind) && !given.has(unquoted(token)) ? comparedWith(answer, at) : undefined;
    const isQuoted = token.kind === 'string' && prompt.toLowerCase().includes(unquoted(token).toLowerCase());
    // A date may be a bound that the reader worked out, and not a value that they copied.
    return (
      column !== undefined &&
      !isQuoted &&
      !startsWithDate(unquoted(token)) &&
      (keys.includes(column) || results.has(unquoted(token)) || (looksUp && /^\d{3}/.test(token.text)))
    );
  });
  return index === undefined ? undefined : single(index);
}

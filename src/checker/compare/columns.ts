import type { Result } from '../../core/result.ts';

/** For each expected column, the index of the answer's column that stands for it. Undefined is "as they come". */
export type Alignment = number[] | undefined;

/** SQLite names an unaliased expression by its text, so spaces, case and table aliases are set aside. */
export const normalName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\b[a-z_]\w*\./g, '')
    .replace(/\s+/g, '');

/** The reordering that the names call for, if they call for one. One column may be found by elimination. */
export function alignByName(expected: readonly string[], actual: readonly string[]): Alignment {
  if (expected.length !== actual.length) return undefined;
  const [wanted, given] = [expected.map(normalName), actual.map(normalName)];
  const only = (names: string[], name: string): number =>
    names.indexOf(name) === names.lastIndexOf(name) ? names.indexOf(name) : -1;
  const named = wanted.map((name) => (only(wanted, name) < 0 ? -1 : only(given, name)));
  // Columns that no name identifies keep their order among themselves.
  const rest = given.map((_, index) => index).filter((index) => !named.includes(index));
  const alignment = named.map((index) => (index < 0 ? (rest.shift() ?? 0) : index));
  return alignment.every((index, position) => index === position) ? undefined : alignment;
}

export function aligned(result: Result, alignment: Alignment): Result {
  if (!alignment) return result;
  return {
    ...result,
    columns: alignment.map((index) => result.columns[index] ?? ''),
    rows: result.rows.map((row) => alignment.map((index) => row[index] ?? null)),
  };
}

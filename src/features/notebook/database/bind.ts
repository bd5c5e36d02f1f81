import type { EngineName } from '../../../core/exercise.ts';
import { FailureError } from '../../../core/failure.ts';
import type { Place } from '../../../core/outcome.ts';
import { isDecimal, valueText, type Value } from '../../../core/value.ts';
import { code } from '../../../core/words.ts';
import { quoteText } from '../../../sql/quote.ts';
import type { Statement } from '../../../sql/tokens/statements.ts';
import type { Bindings } from '../model/local-database.ts';
import { replaced } from '../model/replaced.ts';

/** How an engine writes the values that standard SQL cannot. */
interface Literals {
  /** The engine would take a NUL itself for the end of the statement. */
  nul: string;
  text(text: string): string;
  /** Given `x'…'`. */
  bytes(hex: string): string;
  /** Given `NaN` or an infinity. */
  nonFinite(text: string, isExact: boolean): string;
}

const LITERALS: Record<EngineName, Literals> = {
  sqlite: {
    nul: 'char(0)',
    text: quoteText,
    bytes: (hex) => hex,
    nonFinite: (text) => (text === 'NaN' ? 'NULL' : `(${text.replace('Infinity', '9e999')})`),
  },
  postgres: {
    nul: 'chr(0)',
    // An E string is read in the same way whatever `standard_conforming_strings` is.
    text: (text) => (text.includes('\\') ? `E${quoteText(text.replaceAll('\\', '\\\\'))}` : quoteText(text)),
    bytes: (hex) => `decode(${hex.slice(1)}, 'hex')`,
    nonFinite: (text, isExact) => `CAST('${text}' AS ${isExact ? 'numeric' : 'float8'})`,
  },
};

/** SQL that stands for exactly this value. */
export function valueLiteral(value: Value, dialect: EngineName): string {
  const literals = LITERALS[dialect];
  if (typeof value === 'string') {
    const joined = value.split('\0').map(literals.text).join(` || ${literals.nul} || `);
    return value.includes('\0') ? `(${joined})` : joined;
  }
  const text = valueText(value);
  if (value instanceof Uint8Array) return literals.bytes(text);
  if ((typeof value === 'number' || isDecimal(value)) && !/\d/.test(text))
    return literals.nonFinite(text, isDecimal(value));
  // After another minus sign, a bare one would start a comment.
  return text.startsWith('-') ? `(${text})` : text;
}

export interface Bound {
  /** With values in place of parameters. Places in it count from 0. */
  statement: Statement;
  /** A place in it, as a place in the script. */
  inScript(place: Place | undefined): Place | undefined;
}

/** The `:name` parameters of a statement, with places that count from its start. `a[1:n]` and `a[:n]` are slices. */
function parametersOf({ tokens, sql, from }: Statement, bindings: Bindings): (Place & { name: string })[] {
  return tokens.flatMap((colon, index) => {
    const name = tokens[index + 1];
    if (colon.key !== ':' || name?.kind !== 'word' || name.from !== colon.to) return [];
    const isSlice =
      /[\w)\]]/.test(sql.charAt(colon.from - from - 1)) ||
      (tokens[index + 2]?.key === ']' && !Object.hasOwn(bindings, name.text));
    return isSlice ? [] : [{ name: name.text, from: colon.from - from, to: name.to - from }];
  });
}

/**
 * Binds on the client, as the magic's PostgreSQL driver does, so that a parameter works in any statement and in a figure.
 * A value is always one literal, never SQL.
 */
export function bind(statement: Statement, bindings: Bindings, dialect: EngineName): Bound {
  const edits = parametersOf(statement, bindings).map(({ name, from, to }) => {
    const value = Object.hasOwn(bindings, name) ? bindings[name] : undefined;
    if (value !== undefined) return { from, to, text: ` ${valueLiteral(value, dialect)} ` };
    throw new FailureError({
      reason: 'sql',
      message: `A value is required for the parameter :${name}`,
      explanation: `There is no variable named ${code(name)} with a single value. Set it first, as in ${code(`${name} = 42`)}.`,
      place: { from: statement.from + from, to: statement.from + to },
    });
  });
  const { sql, withOpenComment, semicolonBefore, from } = statement;
  const { text, origin } = replaced(sql, edits);
  return {
    statement: {
      ...statement,
      from: 0,
      sql: text,
      withOpenComment: withOpenComment && replaced(withOpenComment, edits).text,
      semicolonBefore: semicolonBefore === undefined ? undefined : semicolonBefore - from,
    },
    inScript: (place) => place && { from: from + origin(place.from, 'from'), to: from + origin(place.to, 'to') },
  };
}

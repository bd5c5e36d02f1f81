import type { EngineName } from '../../core/exercise.ts';
import { nameParts, type Table } from '../../core/schema.ts';
import { Outline } from '../../sql/outline.ts';
import type { Statement } from '../../sql/tokens/statements.ts';
import { codeTokens, findPhrase, nameOf, unquoted, type Token } from '../../sql/tokens/tokens.ts';
import type { Constant } from '../generate/aims.ts';

/** Something in a design that reads a table's columns: a CHECK, a generated column, a unique index or a trigger. */
export interface Rule {
  tokens: Token[];
  columns: string[];
  /** For a unique index or a trigger, which compare rows: the columns that may group them. */
  key?: string[];
}

const opens = ({ tokens }: Statement, ...kinds: string[]): boolean =>
  tokens[0]?.key === 'CREATE' && tokens.slice(1, 5).some(({ key }) => kinds.includes(key));

export const definesQuery = (statement: Statement): boolean =>
  statement.verb === 'PREPARE' || opens(statement, 'VIEW', 'FUNCTION', 'PROCEDURE');

const definesTrigger = (statement: Statement): boolean => opens(statement, 'TRIGGER');

export const definesTable = (statement: Statement): boolean =>
  !definesQuery(statement) &&
  (opens(statement, 'TABLE', 'INDEX', 'TYPE', 'DOMAIN', 'SCHEMA', 'SEQUENCE', 'EXTENSION') ||
    (['ALTER', 'DROP'].includes(statement.verb) && statement.tokens[1]?.key === 'TABLE'));

/** A statement's tokens, with those of a function's body in place of the string that holds it. */
export const unfolded = ({ tokens }: Statement, dialect: EngineName): Token[] =>
  tokens.flatMap((token, index) =>
    token.kind === 'string' && tokens[index - 1]?.key === 'AS' ? codeTokens(unquoted(token), dialect) : token,
  );

export const isNameOf = (token: Token | undefined, table: Table): boolean =>
  nameOf(token) === nameParts(table).at(-1)?.toLowerCase();

/** Whether a statement defines or changes the table, as opposed to reading it or referring to it. */
export const touches = (statement: Statement, table: Table): boolean =>
  !definesQuery(statement) &&
  statement.tokens.some((token, index, tokens) => {
    const before = tokens[index - (tokens[index - 1]?.key === '.' ? 3 : 1)]?.key ?? '';
    const isTarget = ['TABLE', 'EXISTS', 'ONLY', 'UPDATE', 'INTO', 'TO'].includes(before);
    return isNameOf(token, table) && (isTarget || (before === 'ON' && opens(statement, 'INDEX', 'TRIGGER')));
  });

/** The verbs, such as INSERT, on which a table's triggers fire. */
export const eventsOn = (table: Table, script: readonly Statement[]): string[] =>
  script
    .filter((statement) => definesTrigger(statement) && touches(statement, table))
    .flatMap(({ tokens }) => tokens.slice(0, findPhrase(tokens, 'ON')[0]).map(({ key }) => key))
    .filter((key) => ['INSERT', 'UPDATE', 'DELETE'].includes(key));

/** The tokens of a script's triggers and routines. */
export const routineTokens = (script: readonly Statement[], dialect: EngineName): Token[] =>
  script
    .filter((statement) => opens(statement, 'TRIGGER', 'FUNCTION', 'PROCEDURE'))
    .flatMap((statement) => unfolded(statement, dialect));

/** Tells whether an error is one that the script raises itself. Its words may be like those of the engine's. */
export function raisedBy(script: readonly Statement[], dialect: EngineName): (message: string) => boolean {
  const tokens = routineTokens(script, dialect);
  const openings = findPhrase(tokens, 'RAISE').flatMap((start) => {
    const index = tokens.findIndex(({ kind, key }, at) => at > start && (kind === 'string' || key === ';'));
    const text = tokens[index];
    return text?.kind === 'string' ? [unquoted(text) + (tokens[index + 1]?.key === '||' ? '%' : '')] : [];
  });
  // Each % stands for a value.
  const forms = openings.map((text) => text.split('%')).filter((parts) => parts.join('').trim());
  return (message) => {
    const [line = ''] = message.split('\n');
    return forms.some(
      (parts) =>
        line.startsWith(parts[0] ?? '') &&
        (parts.length > 1 ? parts.every((part) => line.includes(part)) : line === parts[0]),
    );
  };
}

const columnsIn = (tokens: readonly Token[], table: Table): string[] =>
  table.columns.map(({ name }) => name).filter((name) => tokens.some((token) => nameOf(token) === name.toLowerCase()));

export function rulesOf(table: Table, script: readonly Statement[], dialect: EngineName): Rule[] {
  const rule = (tokens: Token[], keyTokens?: Token[]): Rule => ({
    tokens,
    columns: columnsIn(tokens, table),
    key: keyTokens && columnsIn(keyTokens, table),
  });
  const rules = table.checks.map((check) => rule(codeTokens(check, dialect)));
  for (const statement of script.filter((each) => touches(each, table))) {
    const outline = new Outline(statement.sql, dialect);
    const inside = (open: number): Token[] => outline.all(outline.inside(open)).map((index) => outline.token(index));
    const [firstOpen = 0] = findPhrase(outline.tokens, '(');
    if (definesTrigger(statement)) {
      const called = script.filter(
        (other) =>
          opens(other, 'FUNCTION') &&
          statement.tokens.some(
            (token, index) =>
              statement.tokens[index + 1]?.key === '(' &&
              nameOf(token) === nameOf(other.tokens[(findPhrase(other.tokens, '(')[0] ?? 0) - 1]),
          ),
      );
      const tokens = [statement, ...called].flatMap((each) => unfolded(each, dialect));
      rules.push(rule(tokens, tokens));
    } else if (opens(statement, 'UNIQUE')) rules.push(rule(outline.tokens.slice(firstOpen), inside(firstOpen)));
    else if (definesTable(statement)) {
      for (const index of findPhrase(outline.tokens, 'AS (')) rules.push(rule(inside(index + 1)));
      for (const index of findPhrase(outline.tokens, 'EXCLUDE USING'))
        rules.push(rule(inside(index + 3), inside(index + 3)));
    }
  }
  // A domain or an enumerated type is a rule of each column that has it.
  for (const { tokens } of script.filter((each) => opens(each, 'DOMAIN', 'TYPE'))) {
    for (const { name } of table.columns.filter(({ type }) => type.toLowerCase() === nameOf(tokens[2]))) {
      const listed = tokens.filter(({ kind, key }) => kind === 'string' || kind === 'number' || key === '-');
      rules.push(rule([...codeTokens(`"${name}" IN`), ...listed]));
    }
  }
  return rules.filter(({ columns }) => columns.length > 0);
}

export function constantsIn(tokens: readonly Token[]): Constant[] {
  return tokens.flatMap((token, index): Constant[] => {
    if (token.kind === 'string') return [unquoted(token)];
    const number = token.kind === 'number' && tokens[index - 1]?.key !== '$' ? Number(token.text) : NaN;
    return Number.isFinite(number) ? [tokens[index - 1]?.key === '-' ? -number : number] : [];
  });
}

const COMPARING = /^(=|==|<>|!=|<|<=|>|>=|IN|BETWEEN|NOT)$/;

/** The constants that a rule compares a column with, or a function of it alone. */
export function boundsIn({ tokens }: Rule, column: string): Constant[] {
  return tokens.flatMap((token, index) => {
    if (nameOf(token) !== column.toLowerCase()) return [];
    let start = index + 1;
    while (tokens[start]?.key === ')') start++;
    const mirrored = COMPARING.test(tokens[index - 1]?.key ?? '') ? tokens.slice(Math.max(index - 2, 0), index) : [];
    if (!COMPARING.test(tokens[start]?.key ?? '')) return constantsIn(mirrored);
    const isOver = ({ kind, key }: Token, at: number): boolean =>
      at > start &&
      (kind === 'quoted' || key === ';' || (kind === 'word' && !/^(IN|BETWEEN|AND|ANY|ARRAY)$/.test(key)));
    const end = tokens.findIndex(isOver);
    return constantsIn([...mirrored, ...tokens.slice(start, end < 0 ? undefined : end)]);
  });
}

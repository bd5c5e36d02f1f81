import type { Database } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import { binariesOf, conjuncts } from '../../sql/conditions.ts';
import { Outline, replace, single } from '../../sql/outline.ts';
import { ungrouped } from '../../sql/queries.ts';
import { quoteText, tableSql } from '../../sql/quote.ts';
import type { Statement } from '../../sql/tokens/statements.ts';
import { nameOf, namesOf, unquoted, type Token } from '../../sql/tokens/tokens.ts';
import type { Expression } from '../../sql/tree/nodes.ts';

/** New constants for old, as SQL text. */
export type Substitution = Map<string, string>;

/** A constant, by its index in an outline, and what it is compared with. */
interface Site {
  at: number;
  operator: string;
  operand: Expression;
}

/** A column with no more values than this is a category, such as a status. Its value is a fixed part of the question. */
const FEW_VALUES = 12;
/** How far to move among the sorted values: near ones match about as many rows, and far ones leave a range. */
const DISTANCES = [1, 8, 64, 512];
const MAX_VALUES = 200_000;
const OPERATORS = '= == < <= > >= IS IN BETWEEN LIKE ILIKE GLOB @>'.split(' ').flatMap((word) => [word, `NOT ${word}`]);

const isConstant = ({ kind }: Token): boolean => kind === 'string' || kind === 'number';

/** The keys and the conditions of an index that hold a constant. An ordinary index has none. */
export function partsWithConstants({ sql, from, tokens }: Statement, dialect: Database['dialect']): Token[][] {
  // The tree does not read CREATE INDEX, so its keys and its condition are each read as an expression.
  const partsFrom = (first: Token | undefined, split: (whole: Expression) => Expression[]): Token[][] => {
    const outline = new Outline(first ? sql.slice(first.from - from) : '', dialect, 'condition');
    const parts = outline.nodes.slice(0, 1).flatMap((whole) => split(whole as Expression));
    return parts.map(({ start, end }) => outline.tokens.slice(start, end));
  };
  const keys = tokens.find(({ key }) => key === '(');
  const condition = tokens.find((_, at) => tokens[at - 1]?.key === 'WHERE');
  return [
    ...partsFrom(keys, (list) => (list.kind === 'group' ? list.items : [])),
    ...partsFrom(condition, conjuncts),
  ].filter((part) => part.some(isConstant));
}

function sitesIn(outline: Outline): Site[] {
  const constantsIn = (value: Expression | undefined): number[] =>
    outline.own('literal', value).flatMap(({ start }) => (isConstant(outline.token(start)) ? start : []));
  return binariesOf(outline, ...OPERATORS).flatMap(({ operator, left, right, third }) => {
    const isMirrored = outline.find('column', left).length === 0 && constantsIn(left).length > 0;
    const constants = isMirrored ? constantsIn(left) : [right, third].flatMap(constantsIn);
    return constants.map((at) => ({ at, operator, operand: ungrouped(isMirrored ? right : left) }));
  });
}

export function substituted(sql: string, dialect: Database['dialect'], substitution: Substitution): string {
  const outline = new Outline(sql, dialect);
  return outline.edited(
    sitesIn(outline).flatMap(({ at }) => {
      const text = substitution.get(outline.token(at).text);
      return text === undefined ? [] : [replace(single(at), text)];
    }),
  );
}

/** An expression over one table whose values could stand in the place of a site's constant. */
function sourceOf(outline: Outline, { at, operator, operand }: Site): string {
  // A range holds values like its lower bound.
  const value = (operator === '@>' && operand.kind === 'call' && operand.args[0]) || operand;
  const qualifiers = outline.own('column', value).map(({ start, end }) => replace({ start, end: end - 1 }, ''));
  const expression = outline.edited(qualifiers, value).replace(/\s+/g, ' ').trim();
  if (!/LIKE|GLOB/.test(operator)) return expression;
  const [, before = '', core = '', after = ''] = /^([%*]*)(.*?)([%*]*)$/s.exec(unquoted(outline.token(at))) ?? [];
  const start = before ? `length(${expression}) - ${core.length - 1}` : '1';
  return `${quoteText(before)} || substr(${expression}, ${start}, ${core.length}) || ${quoteText(after)}`;
}

/** Constants compared with the same thing, such as the ends of a range, move together. */
async function shifts(database: Database, table: string, source: string, constants: Token[]): Promise<Substitution[]> {
  const { rows } = await database.execute(
    `SELECT CAST(v AS TEXT), ${constants.map(({ text }) => `CASE WHEN v < ${text} THEN 'below' END`).join()}
    FROM (SELECT DISTINCT ${source} AS v FROM ${table}) AS d WHERE v IS NOT NULL ORDER BY d.v`,
    MAX_VALUES,
  );
  if (rows.length <= FEW_VALUES) return [];
  const ranks = constants.map((_, index) => rows.filter((row) => row[index + 1] !== null).length);
  const [down, up] = [Math.min(...ranks), rows.length - 1 - Math.max(...ranks)];
  const offsets = [...DISTANCES, Infinity].flatMap((far) => [-Math.min(far, down), Math.min(far, up)]);
  return [...new Set(offsets)].filter(Boolean).map(
    (offset) =>
      new Map(
        constants.map(({ kind, text }, index) => {
          const value = String(rows[Math.max((ranks[index] ?? 0) + offset, 0)]?.[0]);
          return [text, kind === 'number' && Number.isFinite(Number(value)) ? value : quoteText(value)];
        }),
      ),
  );
}

/** Values from the data for those constants of `query` that one of `indexes` may be tied to: a list for each column. */
export async function otherConstants(
  database: Database,
  query: string,
  indexes: Statement[],
): Promise<Substitution[][]> {
  const outline = new Outline(query, database.dialect);
  const tied = indexes.flatMap((index) => partsWithConstants(index, database.dialect)).flat();
  const { tables } = await database.schema();
  const columns = new Set(tables.flatMap((table) => table.columns.map(({ name }) => name.toLowerCase())));
  const isTied = ({ at, operand }: Site): boolean =>
    tied.some(
      (token) =>
        token.text === outline.token(at).text ||
        (columns.has(nameOf(token)) && outline.own('column', operand).some(({ name }) => name === nameOf(token))),
    );
  const candidates = new Set(
    [indexes.flatMap(({ tokens }) => tokens), outline.tokens].flatMap((tokens) =>
      tables.filter(({ name }) => namesOf(tokens).includes(name.toLowerCase())),
    ),
  );
  const sites = sitesIn(outline).filter(isTied);
  const found: Substitution[][] = [];
  for (const source of new Set(sites.map((site) => sourceOf(outline, site)))) {
    const constants = sites.filter((site) => sourceOf(outline, site) === source).map(({ at }) => outline.token(at));
    for (const table of candidates) {
      const outcome = await attempt(shifts(database, tableSql(table), source, constants));
      if (outcome instanceof FailureError) continue;
      found.push(outcome);
      break;
    }
  }
  return found;
}

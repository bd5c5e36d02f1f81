import type { Database } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../model/failure.ts';
import { Outline, replace, single, type Span } from '../../sql/outline.ts';
import { quoteText, tableSql } from '../../sql/quote.ts';
import type { Statement } from '../../sql/statements.ts';
import { nameOf, namesOf, unquoted, type Token } from '../../sql/tokens.ts';

/** New constants for old, as SQL text. */
export type Substitution = Map<string, string>;

/** A constant, by its index in an outline, and what it is compared with. */
interface Site {
  at: number;
  operator: string;
  operand: Span;
}

/** A column with no more values than this is a category, such as a status. Its value is a fixed part of the question. */
const FEW_VALUES = 12;
/** How far to move among the sorted values: near ones match about as many rows, and far ones leave a range. */
const DISTANCES = [1, 8, 64, 512];
const MAX_VALUES = 200_000;
const OPERATOR = /^(==?|<=?|>=?|IS|IN|BETWEEN|I?LIKE|GLOB|@>)$/;
const BOUNDARY = /^([(),]|AND|OR|NOT|WHERE|ON|HAVING|SELECT|WHEN|THEN|ELSE|GROUP|ORDER|LIMIT|JOIN|UNION)$/;

const isConstant = ({ kind }: Token): boolean => kind === 'string' || kind === 'number';

/** The keys and the conditions of an index that hold a constant. An ordinary index has none. */
export function partsWithConstants({ sql }: Statement, dialect: Database['dialect']): Token[][] {
  const outline = new Outline(sql, dialect);
  const level = outline.level(outline.whole);
  const [keys, where] = ['(', 'WHERE'].map((key) => level.find((index) => outline.key(index) === key));
  return [
    ...(keys === undefined ? [] : outline.split(outline.inside(keys))),
    ...(where === undefined ? [] : outline.split({ start: where + 1, end: outline.whole.end }, 'AND')),
  ]
    .map(({ start, end }) => outline.tokens.slice(start, end))
    .filter((tokens) => tokens.some(isConstant));
}

/** The expression on one side of the operator at `from`. */
function operandBeside(outline: Outline, from: number, step: 1 | -1): Span {
  let at = from + step;
  while (at >= 0 && at < outline.whole.end) {
    if (outline.key(at) === (step > 0 ? '(' : ')')) at = outline.partner(at);
    else if (BOUNDARY.test(outline.key(at))) break;
    at += step;
  }
  return step > 0 ? { start: from + 1, end: at } : { start: at + 1, end: from };
}

function sitesIn(outline: Outline): Site[] {
  const constantsIn = (span: Span): number[] => outline.all(span).filter((at) => isConstant(outline.token(at)));
  return outline.all().flatMap((index) => {
    const operator = outline.key(index);
    if (!OPERATOR.test(operator)) return [];
    let [operand, value] = [operandBeside(outline, index, -1), operandBeside(outline, index, 1)];
    if (outline.has(value.start, '( SELECT')) return [];
    if (operand.end - operand.start <= 2 && constantsIn(operand).length > 0) [operand, value] = [value, operand];
    if (operator === 'BETWEEN') value = { ...value, end: operandBeside(outline, value.end, 1).end };
    return constantsIn(value).map((at) => ({ at, operator, operand }));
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
  const unqualified = outline.all(operand).filter((index) => ![index, index + 1].some((i) => outline.key(i) === '.'));
  const texts = unqualified.map((index) => outline.token(index).text);
  // A range holds values like its lower bound.
  if (operator === '@>' && texts[1] === '(') return texts[2] ?? '';
  const expression = texts.join(' ');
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
        (columns.has(nameOf(token)) && outline.all(operand).some((i) => nameOf(outline.token(i)) === nameOf(token))),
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

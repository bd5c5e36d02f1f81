import type { Domain } from '../../core/dataset.ts';
import type { EngineName } from '../../core/exercise.ts';
import type { Cell, Column, Table } from '../../core/schema.ts';
import { conjunctsOf } from '../../sql/conditions.ts';
import { Outline } from '../../sql/outline.ts';
import { unquoted } from '../../sql/tokens/tokens.ts';
import type { Expression, Span } from '../../sql/tree/nodes.ts';
import type { Constant } from './aims.ts';
import { addDays, startsWithDate, TIMES_OF_DAY } from './dates.ts';

export type Kind = NonNullable<Domain['type']>;

/** What one column may hold, as far as can be known without asking the engine, which decides. */
export interface ColumnRules {
  kind: Kind;
  min?: Constant;
  max?: Constant;
  values?: Constant[];
  forbidden: Constant[];
  maxLength?: number;
  /** Digits after the point. */
  scale?: number;
}

/** What the CHECKs and assumptions of a table say, in the forms that the generator can aim for. */
export interface TableRules {
  columns: Map<string, Pick<ColumnRules, 'min' | 'max' | 'values' | 'forbidden'>>;
  /** Pairs of columns in which the first is at most the second. */
  ordered: { low: string; high: string; strictly: boolean }[];
  /** Columns in any other condition. Which of their combinations pass is learnt by trying. */
  entangled: Set<string>;
}

const KINDS: [RegExp, Kind][] = [
  [/\b(big|small|tiny|medium)?int(eger|\d)?\b|serial|bool|\bbit\b/i, 'integer'],
  [/datetime|timestamp/i, 'timestamp'],
  [/date/i, 'date'],
  [/real|floa|doub|num|dec|money/i, 'real'],
];
const FIXED_VALUES: [RegExp, Constant[]][] = [
  [/bool|\bbit\b/i, [0, 1]],
  [/^time\b/i, [...TIMES_OF_DAY]],
  [/json/i, ['{}', '[]', '{"a": 1}', '[1, 2]']],
];
const MIRRORED: Record<string, string> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

function literalOf(outline: Outline, { start, end }: Span): Constant | undefined {
  const token = outline.token(end - 1);
  const sign = end - start === 2 && outline.key(start) === '-' ? -1 : end - start === 1 ? 1 : undefined;
  if (sign && token.kind === 'number') return sign * Number(token.text);
  return sign === 1 && token.kind === 'string' ? unquoted(token) : undefined;
}

/** Adds one test to the rules, and says whether it was understood. */
function readTest(outline: Outline, test: Expression, rules: TableRules): boolean {
  if (test.kind !== 'binary') return false;
  const { operator, left, right, third } = test;
  const [name = '', other = ''] = [left, right].map((side) =>
    side.kind === 'column' && !side.qualifier ? side.name : '',
  );
  const column = rules.columns.get(name);
  if (!column) return false;
  if (operator in MIRRORED && rules.columns.has(other)) {
    const [low, high] = operator.startsWith('<') ? [name, other] : [other, name];
    rules.ordered.push({ low, high, strictly: operator.length === 1 });
    return true;
  }
  const parts = operator === 'IN' && right.kind === 'group' ? right.items : [right, third ?? []].flat();
  const values = parts.map((part) => literalOf(outline, part)).filter((value) => value !== undefined);
  const [first, second] = values;
  if (first === undefined || values.length < parts.length) return false;
  if (operator === 'IN' || operator === '=') column.values = values;
  else if (operator === 'BETWEEN') Object.assign(column, { min: first, max: second });
  else if (operator in MIRRORED) column[operator.startsWith('>') ? 'min' : 'max'] = first;
  else if (operator !== '<>' && operator !== '!=') return false;
  if (['<', '>', '<>', '!='].includes(operator)) column.forbidden.push(first);
  return true;
}

/** Its column names are in lower case. */
export function tableRules(table: Table, assumed: readonly string[], dialect: EngineName): TableRules {
  const columns: TableRules['columns'] = new Map(
    table.columns.map(({ name }) => [name.toLowerCase(), { forbidden: [] }]),
  );
  const rules: TableRules = { columns, ordered: [], entangled: new Set() };
  for (const outline of [...table.checks, ...assumed].map((sql) => new Outline(sql, dialect, 'condition'))) {
    const others = conjunctsOf(outline).filter((test) => !readTest(outline, test, rules));
    for (const { name } of others.flatMap((test) => outline.find('column', test)))
      if (columns.has(name)) rules.entangled.add(name);
  }
  return rules;
}

/** SQLite does not enforce this, but the schema's author means it. */
const isUnsigned = ({ type }: Column): boolean => /\bunsigned\b/i.test(type);

/** `guess` stands in where the declared type says nothing, or says only "text". */
export function columnRules(column: Column, table: TableRules, domain: Domain, guess: Kind | undefined): ColumnRules {
  const checked = table.columns.get(column.name.toLowerCase()) ?? { forbidden: [] };
  const type = column.baseType ?? column.type;
  const declared = KINDS.find(([pattern]) => pattern.test(type))?.[1];
  const isUntyped = /^(any)?$/i.test(type);
  const undeclared = guess === 'date' || guess === 'timestamp' || isUntyped ? (guess ?? 'integer') : 'text';
  const [, size, scale] = /\(\s*(\d+)\s*(?:,\s*(\d+))?/.exec(type) ?? [];
  const kind = domain.type ?? declared ?? undeclared;
  const bounds = (side: 'min' | 'max'): Constant[] =>
    [domain[side] ?? [], checked[side] ?? [], side === 'min' && isUnsigned(column) ? 0 : []].flat();
  return {
    kind,
    min: bounds('min').reduce<Constant | undefined>((a, b) => (a === undefined || b > a ? b : a), undefined),
    max: bounds('max').reduce<Constant | undefined>((a, b) => (a === undefined || b < a ? b : a), undefined),
    values: domain.values ?? checked.values ?? FIXED_VALUES.find(([pattern]) => pattern.test(type))?.[1],
    forbidden: checked.forbidden,
    maxLength: kind === 'text' && size ? Number(size) : undefined,
    scale: kind === 'real' && size && /num|dec/i.test(type) ? Number(scale ?? 0) : undefined,
  };
}

function hasKind({ kind, maxLength = Infinity, scale }: ColumnRules, value: Constant): boolean {
  if (typeof value === 'number') {
    if (kind === 'integer') return Number.isSafeInteger(value);
    return kind === 'real' && Number.isFinite(value) && (scale === undefined || Number(value.toFixed(scale)) === value);
  }
  if (kind === 'text') return value.length <= maxLength && !value.includes('\0');
  if (kind === 'date') return value.length === 10 && startsWithDate(value);
  return kind === 'timestamp' && /^.{10} ([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(value) && startsWithDate(value);
}

export function allows(rules: ColumnRules, value: Constant): boolean {
  const { min = value, max = value, values, forbidden } = rules;
  return (
    (values ? values.includes(value) : hasKind(rules, value)) &&
    value >= min &&
    value <= max &&
    !forbidden.includes(value)
  );
}

const MAX_DAYS = 40_000;

/** A number or date moved by some steps. Text stays where it is. */
export function shifted(value: Cell, steps: number): Cell {
  if (typeof value === 'number')
    return Number.isInteger(value + steps) ? value + steps : Number((value + steps).toPrecision(15));
  return value !== null && Math.abs(steps) < MAX_DAYS && startsWithDate(value) ? addDays(value, steps) : value;
}

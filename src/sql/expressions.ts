import { coresOf, isName, opensSubquery, orderTerms, ownTokens, type Core, type OrderTerm } from './clauses.ts';
import { AGGREGATES } from './keywords.ts';
import { contains, type Outline, type Span } from './outline.ts';
import { sourcesOf } from './sources.ts';
import { nameOf } from './tokens.ts';

/** A function call, with its FILTER and OVER. */
export interface Call extends Span {
  /** In capitals. */
  name: string;
  /** All that stands between its brackets. */
  inside: Span;
  /** After OVER: a window's name, or a definition with its brackets. */
  over?: Span;
}

export function callsIn(outline: Outline, indexes: readonly number[] = outline.all()): Call[] {
  return indexes
    .filter((index) => outline.token(index).kind === 'word' && isName(outline, index) && outline.key(index + 1) === '(')
    .map((start) => {
      let end = outline.partner(start + 1) + 1;
      if (outline.has(end, 'FILTER (')) end = outline.partner(end + 1) + 1;
      const over = outline.key(end) === 'OVER' ? { start: end + 1, end: outline.partner(end + 1) + 1 } : undefined;
      return { start, end: over?.end ?? end, name: outline.key(start), inside: outline.inside(start + 1), over };
    });
}

/** Whether a call folds a group into one value. SQLite's min and max of several arguments do not. */
export const isAggregate = (outline: Outline, call: Call): boolean =>
  AGGREGATES.has(call.name) &&
  !call.over &&
  !(['MIN', 'MAX'].includes(call.name) && outline.split(call.inside).length > 1);

export const aggregatesIn = (outline: Outline, span: Span): Call[] =>
  callsIn(outline, ownTokens(outline, span)).filter((call) => isAggregate(outline, call));

export const isGrouped = (outline: Outline, core: Core): boolean =>
  core.groupBy !== undefined || aggregatesIn(outline, core).length > 0;

export interface ColumnReference extends Span {
  /** In lower case, as is the name; '' when there is none. */
  qualifier: string;
  name: string;
}

const FRAME_WORDS = ['ROWS', 'RANGE', 'GROUPS', 'UNBOUNDED', 'PRECEDING', 'FOLLOWING', 'CURRENT', 'ROW'];

/** Names that stand where a column can. Aliases and table names may be among them. */
export function columnReferences(outline: Outline, indexes: readonly number[]): ColumnReference[] {
  return indexes.flatMap((index) => {
    const isLabel = ['AS', 'OVER', 'COLLATE', 'NULLS', '::'].includes(outline.key(index - 1));
    const qualified = outline.key(index - 1) === '.';
    if (!isName(outline, index) || isLabel || ['(', '.'].includes(outline.key(index + 1))) return [];
    if (!qualified && FRAME_WORDS.includes(outline.key(index))) return [];
    const qualifier = qualified ? nameOf(outline.token(index - 2)) : '';
    return [{ start: qualified ? index - 2 : index, end: index + 1, qualifier, name: nameOf(outline.token(index)) }];
  });
}

/** The innermost core that holds a token. */
export const coreAt = (outline: Outline, index: number): Core | undefined =>
  coresOf(outline).findLast((core) => contains(core, index));

/** A window's definition, with the parts that it takes from a named window filled in. */
export interface WindowDefinition {
  /** The expressions after PARTITION BY. */
  partitionBy?: Span;
  /** The terms after ORDER BY. */
  orderBy?: Span;
  /** From ROWS, RANGE or GROUPS on. */
  frame?: Span;
}

function readWindow(outline: Outline, span: Span, named: Map<string, WindowDefinition>): WindowDefinition {
  const level = outline.level(span);
  const partition = level.find((index) => outline.has(index, 'PARTITION BY'));
  const order = level.find((index) => outline.has(index, 'ORDER BY'));
  const frame = level.find(
    (index) =>
      ['ROWS', 'RANGE', 'GROUPS'].includes(outline.key(index)) && !['BY', ',', '.'].includes(outline.key(index - 1)),
  );
  return {
    ...named.get(nameOf(outline.token(span.start))),
    ...(partition !== undefined && { partitionBy: { start: partition + 2, end: order ?? frame ?? span.end } }),
    ...(order !== undefined && { orderBy: { start: order + 2, end: frame ?? span.end } }),
    ...(frame !== undefined && { frame: { start: frame, end: span.end } }),
  };
}

/** The windows of a WINDOW clause. Each can build only on those before it. */
function namedWindows(outline: Outline, clause: Span | undefined): Map<string, WindowDefinition> {
  const named = new Map<string, WindowDefinition>();
  for (const { start } of clause ? outline.split(clause) : []) {
    const name = nameOf(outline.token(start));
    if (name) named.set(name, readWindow(outline, outline.inside(start + 2), named));
  }
  return named;
}

export interface WindowCall extends Call, WindowDefinition {
  over: Span;
  terms: OrderTerm[];
}

export function windowCalls(outline: Outline): WindowCall[] {
  const named = new Map(
    coresOf(outline).flatMap((core) => (core.window ? [[core, namedWindows(outline, core.window)] as const] : [])),
  );
  return callsIn(outline).flatMap((call) => {
    const { over } = call;
    if (!over) return [];
    const core = named.size > 0 ? coreAt(outline, call.start) : undefined;
    const span = outline.key(over.start) === '(' ? outline.inside(over.start) : over;
    const definition = readWindow(outline, span, (core && named.get(core)) ?? new Map());
    return [{ ...call, ...definition, over, terms: orderTerms(outline, definition.orderBy) }];
  });
}

/** The text to put after OVER for this call's window with some parts replaced. '' leaves a part out. */
export function windowText(
  outline: Outline,
  call: WindowDefinition,
  changes: { [Part in keyof WindowDefinition]?: string } = {},
): string {
  const part = (name: keyof WindowDefinition, prefix: string): string[] => {
    const span = call[name];
    const text = changes[name] ?? (span ? outline.text(span) : '');
    return text ? [prefix + text] : [];
  };
  return `(${[...part('partitionBy', 'PARTITION BY '), ...part('orderBy', 'ORDER BY '), ...part('frame', '')].join(' ')})`;
}

/** Every condition: each WHERE, HAVING, ON and FILTER. */
export function conditionsOf(outline: Outline): Span[] {
  const clauses = coresOf(outline).flatMap((core) => [
    ...sourcesOf(outline, core).map((source) => source.on),
    core.where,
    core.having,
  ]);
  const filters = outline.all().filter((index) => outline.has(index, 'FILTER ( WHERE'));
  return [
    ...clauses.filter((span) => span !== undefined),
    ...filters.map((index) => ({ start: index + 3, end: outline.partner(index + 1) })),
  ];
}

/** The tests that a condition joins with AND and OR, at any depth of brackets. */
export function testsIn(outline: Outline, condition: Span): Span[] {
  const parts = outline.split(condition, 'OR').flatMap((part) => outline.split(part, 'AND'));
  return parts.flatMap((part) => {
    const open = part.start + (outline.key(part.start) === 'NOT' ? 1 : 0);
    const isGroup =
      outline.key(open) === '(' && outline.partner(open) === part.end - 1 && !opensSubquery(outline, open);
    return isGroup ? testsIn(outline, outline.inside(open)) : [part];
  });
}

const ARITHMETIC = ['+', '-', '*', '/', '%', '||', '.', '::', '->', '->>'];
const OPERAND_WORDS = ['NULL', 'TRUE', 'FALSE', 'CAST', 'OVER', 'FILTER', 'CURRENT_DATE', 'CURRENT_TIMESTAMP'];

const continuesOperand = (outline: Outline, index: number): boolean =>
  isName(outline, index) ||
  ['string', 'number', 'blob'].includes(outline.token(index).kind) ||
  [...ARITHMETIC, ...OPERAND_WORDS].includes(outline.key(index));

/** The arithmetic expression that ends just before the operator at `index`. */
export function operandBefore(outline: Outline, index: number): Span {
  let start = index;
  while (outline.partner(start - 1) < start - 1 || continuesOperand(outline, start - 1))
    start = outline.partner(start - 1);
  return { start, end: index };
}

/** The arithmetic expression that starts at `start`. */
export function operandFrom(outline: Outline, start: number): Span {
  let end = start;
  const isAlias = (): boolean => end > start && isName(outline, end) && !ARITHMETIC.includes(outline.key(end - 1));
  while (outline.partner(end) > end || (continuesOperand(outline, end) && !isAlias())) end = outline.partner(end) + 1;
  return { start, end };
}

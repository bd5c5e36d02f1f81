import { storedColumns, type Column } from '../../core/schema.ts';
import { conjuncts } from '../../sql/conditions.ts';
import type { Outline } from '../../sql/outline.ts';
import { cteOf, itemMeant, selectItems, sourcesOf, ungrouped } from '../../sql/queries.ts';
import type { Relation, Resolver } from '../../sql/resolver.ts';
import type { Expression } from '../../sql/tree/nodes.ts';
import type { Plan } from '../generate/plan.ts';
import type { Rewrite } from '../rewrites/rewrite.ts';

/** A solution, and what is known of the data that it reads. */
interface Known {
  outline: Outline;
  resolver: Resolver;
  plan: Plan;
}

/** Such a query has the same result on every database, so a run on the dataset is enough. */
export const readsNoTable = (outline: Outline): boolean =>
  outline.find('source').every((source) => source.table === '' || cteOf(outline, source) !== undefined);

function columnOf({ resolver, plan }: Known, expression: Expression): (Column & { isTimestamp: boolean }) | undefined {
  const origin = resolver.originOf(ungrouped(expression));
  const stored = origin ? storedColumns(origin.table) : [];
  const position = stored.findIndex(({ name }) => name.toLowerCase() === origin?.column);
  const planned = plan.tables.find(({ table }) => table.name === origin?.table.name)?.columns[position];
  const column = stored[position];
  return (
    column && { ...column, type: column.baseType ?? column.type, isTimestamp: planned?.rules.kind === 'timestamp' }
  );
}

/** Whether no value of a column's type equals a constant. */
function neverEqual(known: Known, value: Expression, constant: Expression): boolean {
  const { outline } = known;
  const text = outline.text(ungrouped(constant));
  const column = columnOf(known, value);
  const isSqlite = outline.dialect === 'sqlite';
  // SQLite compares them as text, and that of a timestamp is longer.
  if (/^'\d{4}-\d\d-\d\d'$/.test(text)) return isSqlite && column?.isTimestamp === true;
  const decimals = /^-?\d*\.(\d*[1-9])0*$/.exec(text)?.[1]?.length ?? 0;
  const isCount = value.kind === 'call' && value.name === 'COUNT';
  if (isCount || /^(BIG|SMALL)?INT(EGER)?$/i.test(column?.type ?? '')) return decimals > 0;
  const scale = /^NUMERIC\(\d+,(\d+)\)$/.exec(column?.type ?? '')?.[1];
  return !isSqlite && scale !== undefined && decimals > Number(scale);
}

function boundary(known: Known, { edits: [edit] }: Rewrite): boolean {
  const { outline } = known;
  const test = outline
    .find('binary')
    .find(({ operator, sign, start, end }) =>
      operator === 'BETWEEN' ? start === edit?.start && end === edit.end : sign.start === edit?.start,
    );
  if (!test) return false;
  const { left, right, third } = test;
  const movesUpperEnd = third && edit?.text.endsWith(` < ${outline.text(third)})`);
  const bound = movesUpperEnd ? third : right;
  return neverEqual(known, left, bound) || neverEqual(known, bound, left);
}

function isReal(known: Known, expression: Expression): boolean {
  const node = ungrouped(expression);
  if (node.kind === 'binary' && ['+', '-', '*', '/'].includes(node.operator))
    return isReal(known, node.left) || isReal(known, node.right);
  if (node.kind === 'call')
    return ['SUM', 'MIN', 'MAX', 'ABS'].includes(node.name) && node.args.every((arg) => isReal(known, arg));
  // In SQLite, a NUMERIC column keeps a whole number as an integer.
  const types = known.outline.dialect === 'sqlite' ? /REAL|FLOA|DOUB/i : /REAL|DOUBLE|NUMERIC/;
  return types.test(columnOf(known, node)?.type ?? '');
}

const integerDivision = (known: Known, { at }: Rewrite): boolean =>
  known.outline
    .find('binary')
    .some(
      (node) =>
        [node.left, node.right].some(({ start, end }) => start === at.start && end === at.end) && isReal(known, node),
    );

/** The table that a plain column is read from, with no subquery between. */
function ownerOf({ resolver }: Known, expression: Expression): Relation | undefined {
  const [owner, other] = expression.kind === 'column' ? resolver.meaningOf(expression).owners : [];
  return owner?.stored && !other ? owner : undefined;
}

/** Whether some of these are a key of the table that cannot be NULL. */
function holdKey(known: Known, { source, stored }: Relation, expressions: Expression[]): boolean {
  const names = expressions.flatMap((one) =>
    one.kind === 'column' && ownerOf(known, one)?.source === source ? one.name : [],
  );
  const isGiven = (name: string): boolean =>
    names.includes(name.toLowerCase()) && stored?.columns.find((column) => column.name === name)?.notNull === true;
  return stored?.uniques.some((unique) => unique.every(isGiven)) ?? false;
}

function groupKeyDropped(known: Known, { at }: Rewrite): boolean {
  const core = known.outline.cores.find(({ groupBy }) => groupBy?.items[0]?.start === at.start);
  const [dropped, ...kept] = (core?.groupBy?.items ?? []).map((term) =>
    ungrouped(term.kind === 'literal' ? (itemMeant(known.outline, core, term)?.expression ?? term) : term),
  );
  const owner = dropped && ownerOf(known, dropped);
  return owner !== undefined && holdKey(known, owner, kept);
}

/** The columns that are shown, with those that WHERE pins to a constant, make a key of the one table. */
function distinctAdded(known: Known, { at }: Rewrite): boolean {
  const { outline, resolver } = known;
  const core = outline.cores.find(({ select }) => select?.keyword === at.start);
  const [source, second] = core ? sourcesOf(core) : [];
  if (!core?.where || !source || second) return false;
  const pinned = conjuncts(core.where.test).flatMap((test) =>
    test.kind === 'binary' && test.operator === '=' && test.right.kind === 'literal' ? [test.left] : [],
  );
  const shown = selectItems(core).map(({ expression }) => ungrouped(expression));
  return holdKey(known, resolver.relationOf(source), [...shown, ...pinned]);
}

const RULES: Record<string, (known: Known, rewrite: Rewrite) => boolean> = {
  boundary,
  'integer division': integerDivision,
  'drop group key': groupKeyDropped,
  'add distinct': distinctAdded,
};

/** Whether types and keys alone show that a mutant of this kind means the same as the solution. */
export const isSurelyEquivalent = (known: Known, kind: string, rewrite: Rewrite): boolean =>
  RULES[kind]?.(known, rewrite) ?? false;

// Why one row passes or fails a test, in the values that the test reads.
import type { Value } from '../../../core/value.ts';
import { counted, listed } from '../../../core/words.ts';
import { isAggregate } from '../../../sql/calls.ts';
import { covers } from '../../../sql/outline.ts';
import { ungrouped } from '../../../sql/queries.ts';
import type { Expression, Query, Source, Span, Subquery } from '../../../sql/tree/nodes.ts';
import { valueSql, type Answer } from './answer.ts';
import { Block, only, type Rows, type Term } from './block.ts';
import { ifProved, unproved } from './data.ts';
import { valuePhrase } from './phrases.ts';

const MAX_TERMS = 3;
const MAX_TERM_TOKENS = 16;
export const TESTS = /^(=|==|<>|!=|<|<=|>|>=|@@|!?~\*?|(NOT )?(IN|BETWEEN.*|I?LIKE|GLOB|REGEXP|SIMILAR TO)|IS.*)$/;

export const valuesOf = (terms: readonly Term[], row: readonly Value[]): string =>
  listed(terms.map(({ label }, at) => `${label} is ${valuePhrase(row[at] ?? null)}`));

export const distinctTerms = (terms: readonly Term[]): Term[] => [
  ...new Map(terms.map((term) => [term.label, term])).values(),
];

/** The columns and aggregates that an expression is made from, outside its subqueries. */
export function inputsOf(block: Block, expression: Expression): Term[] {
  const { outline } = block.answer;
  const folds = outline.own('call', expression).filter((call) => isAggregate(call) || call.over);
  const columns = outline
    .own('column', expression)
    .filter((column) => !block.isQuotedText(column) && !folds.some((call) => covers(call, column)));
  const inputs = [...folds.filter(({ over }) => !over), ...columns].sort((a, b) => a.start - b.start);
  return distinctTerms(inputs.map((input) => block.term(input)));
}

/** What a test compares, leaving out what is written as a constant. */
function operandsOf(block: Block, written: Expression): Term[] {
  const test = ungrouped(written);
  const within = (parts: (Expression | undefined)[]): Term[] =>
    distinctTerms(parts.flatMap((part) => (part ? operandsOf(block, part) : [])));
  if (test.kind === 'junction') return within(test.parts);
  if (test.kind === 'unary' && /^(NOT|ISNULL|NOTNULL|NOT NULL)$/.test(test.operator)) return within([test.operand]);
  if (test.kind === 'binary' && TESTS.test(test.operator)) return within([test.left, test.right, test.third]);
  if (test.kind === 'subquery') return test.query.role === 'value' ? [block.term(test)] : [];
  if (test.kind === 'literal' || (test.kind === 'unary' && /^(EXISTS|ANY|ALL|SOME)$/.test(test.operator))) return [];
  const inputs = inputsOf(block, test);
  const isShort = test.end - test.start <= MAX_TERM_TOKENS && test.kind !== 'group';
  return isShort && (inputs.length > 0 || block.hasSubquery(test)) ? [block.term(test)] : inputs;
}

/** The first of some rows, and the rows that have the same values. */
export async function narrowed(
  block: Block,
  rows: Rows,
  terms: readonly Term[],
): Promise<{ rows: Rows; values: readonly Value[] }> {
  const values = await block.first(rows, terms);
  return { values, rows: only(rows, ...terms.map((term, at) => block.answer.is(term, values[at] ?? null))) };
}

/** The columns by which a subquery refers to the block's row. */
function correlationsOf(block: Block, span: Span): Term[] {
  const { outline } = block.answer;
  return outline
    .find('column', span)
    .filter((column) => outline.queryOf(column) !== block.query && block.sourcesIn(column).length > 0)
    .map((column) => block.term(column));
}

/** A subquery as it runs for the first of some rows. */
export async function subqueryFor(block: Block, rows: Rows, { cores: [core, another] }: Query): Promise<Block> {
  if (!core?.select || another) return unproved();
  const terms = correlationsOf(block, core);
  const same = await narrowed(block, rows, terms);
  const bindings = new Map(block.bindings);
  for (const [at, { expression }] of terms.entries())
    if (expression?.kind === 'column') bindings.set(expression, valueSql(same.values[at] ?? null));
  const inner = new Block(block.answer, core, bindings);
  if (terms.length === 0) return inner;
  // A value that is written out has lost its column's type and collation, and may match other rows.
  const [count] = await block.first(same.rows, [{ sql: new Block(block.answer, core, block.bindings).keptCountSql }]);
  return Number(count) === (await inner.count(inner.kept)) ? inner : unproved();
}

/** "`orders` (`id` 7)", or just "`orders`" if it has no key. */
export function sourceRowPhrase(block: Block, source: Source, key: readonly Value[]): string {
  const names = block.tableOf(source)?.primaryKey ?? [];
  const parts = names.map((name, at) => `\`${name}\` ${valuePhrase(key[at] ?? null)}`);
  return parts.length > 0 ? `${block.nameOf(source)} (${parts.join(', ')})` : block.nameOf(source);
}

/** Why a subquery finds no row: the test that the rows which belong to the outer row all fail. */
async function nothingFound(inner: Block): Promise<string> {
  const isCorrelated = (test: Expression): boolean =>
    test.kind === 'binary' && test.operator === '=' && inner.outerColumnsIn(test).length > 0;
  const [ties, others] = [inner.filters.filter(isCorrelated), inner.filters.filter((test) => !isCorrelated(test))];
  const related = only(inner.joined(), ...ties.map((test) => inner.sql(test)));
  const { total, passing } = await inner.tally(related, others);
  const [tie] = ties;
  if (total === 0 && tie) return `no row in the subquery passes ${inner.answer.quote(tie)}`;
  const culprit = others[passing.indexOf(0)];
  if (total === 0 || !culprit) return 'the subquery finds no row';
  const unknown = only(related, `(${inner.sql(culprit)}) IS NULL`);
  // Where the test itself is right, a NULL is the likely cause.
  const shown = !inner.answer.isOwnIdea(culprit) && (await inner.has(unknown)) ? unknown : related;
  const subject = total === 1 ? 'the subquery’s only row fails' : `the subquery’s ${counted(total, 'row')} all fail`;
  const reason = await reasonFor(inner, shown, culprit);
  return `${subject} ${inner.answer.quote(culprit)}${reason && ` (${total > 1 ? 'in one, ' : ''}${reason})`}`;
}

async function existence(block: Block, rows: Rows, test: Expression, { query }: Subquery): Promise<string> {
  const isFound = await block.has(only(rows, block.sql(test)));
  const inner = await subqueryFor(block, rows, query);
  const [source] = inner.sources;
  if (inner.isGrouped || query.limit || !source || isFound !== (await inner.has(inner.kept))) return unproved();
  if (!isFound) return nothingFound(inner);
  const row = sourceRowPhrase(inner, source, await inner.first(inner.kept, inner.keyOf(source)));
  const isSameForAll = inner.outerColumnsIn(query).length === 0;
  return `the subquery finds a row of ${row}${isSameForAll ? ', and it uses no column of the outer row' : ''}`;
}

/** What the subquery of EXISTS or IN gives for a row. */
async function lookUp(block: Block, rows: Rows, written: Expression): Promise<string> {
  const test = ungrouped(written);
  if (test.kind === 'unary' && test.operator === 'NOT') return lookUp(block, rows, test.operand);
  if (test.kind === 'unary' && test.operator === 'EXISTS' && test.operand.kind === 'subquery')
    return existence(block, rows, test, test.operand);
  if (test.kind !== 'binary' || !/^(NOT )?IN$/.test(test.operator) || test.right.kind !== 'subquery') return '';
  const left = block.sql(test.left);
  const [isIn, value] = await block.first(rows, [{ sql: `(${left}) IN ${block.sql(test.right)}` }, { sql: left }]);
  if (value === null) return isIn === null ? '' : 'the subquery gives no values';
  return isIn === null
    ? 'the subquery’s values include NULL'
    : `the subquery ${isIn ? 'gives' : 'does not give'} that value`;
}

/** A clause such as "`coupon` is NULL, so the test is unknown", about the first of some rows. It may be empty. */
export async function reasonFor(block: Block, rows: Rows, test: Expression): Promise<string> {
  const terms = operandsOf(block, test).slice(0, MAX_TERMS);
  const [isUnknown = null, ...values] = await block.first(rows, [{ sql: `(${block.sql(test)}) IS NULL` }, ...terms]);
  let found = '';
  if (block.hasSubquery(test)) {
    const same = only(rows, ...terms.map((term, at) => block.answer.is(term, values[at] ?? null)));
    const { rows: row } = await narrowed(block, same, correlationsOf(block, test));
    found = (await ifProved(lookUp(block, row, test))) ?? '';
  }
  const facts = [valuesOf(terms, values), found].filter(Boolean).join(' and ');
  const showsNull = `${facts} ${block.answer.quote(test)}`.toUpperCase().includes('NULL');
  return isUnknown ? `${facts && `${facts}, ${showsNull ? 'so' : 'and'} `}the test is unknown` : facts;
}

/** The reason as the end of a sentence that has named the test. */
export async function because(block: Block, rows: Rows, test: Expression, isOneOfMany = false): Promise<string> {
  const reason = await ifProved(reasonFor(block, rows, test));
  return reason ? `: ${isOneOfMany ? 'in one, ' : ''}${reason}.` : '.';
}

/** The part of an OR that lets the first of some rows through, and the rows that it does. */
export async function passedPart(
  block: Block,
  rows: Rows,
  test: Expression,
): Promise<{ rows: Rows; test: Expression }> {
  if (test.kind !== 'junction' || test.operator !== 'OR') return { rows, test };
  const { passing } = await block.tally(rows, test.parts);
  const passed = test.parts.filter((_, at) => passing[at]).map(ungrouped);
  const part = passed.find((candidate) => block.answer.isOwnIdea(candidate)) ?? passed[0] ?? unproved();
  return passedPart(block, only(rows, block.sql(part)), part);
}

/** The tests that keep all of some rows out: each of those that does so alone, or else the fewest that do together. */
export async function culpritsAmong(
  block: Block,
  rows: Rows,
  tests: readonly Expression[],
): Promise<{ total: number; alone: Expression[]; jointly: Expression[] }> {
  const { total, passing } = await block.tally(rows, tests);
  const alone = block.answer.ownFirst(tests.filter((_, at) => passing[at] === 0));
  const isPassed = (some: readonly Expression[]): Promise<boolean> =>
    block.has(only(rows, ...some.map((test) => block.sql(test))));
  if (total === 0) return { total, alone: [], jointly: [] };
  if (alone.length > 0 || (await isPassed(tests))) return { total, alone, jointly: [] };
  let jointly = tests.filter((_, at) => passing[at] !== total);
  for (const test of block.answer.ownFirst(jointly).reverse()) {
    const rest = jointly.filter((other) => other !== test);
    if (rest.length > 1 && !(await isPassed(rest))) jointly = rest;
  }
  return { total, alone, jointly };
}

export const jointPhrase = (answer: Answer, tests: readonly Expression[]): string =>
  `${tests.length === 2 ? 'both' : 'all of'} ${listed(tests.map((test) => answer.quote(test)))}`;

// What a wrong value was made from.
import type { Row } from '../../../core/result.ts';
import type { Value } from '../../../core/value.ts';
import { counted } from '../../../core/words.ts';
import { aggregatesIn } from '../../../sql/calls.ts';
import { ungrouped } from '../../../sql/queries.ts';
import type { Expression, Query, Subquery } from '../../../sql/tree/nodes.ts';
import type { Answer } from './answer.ts';
import { fails, only, type Block, type Rows, type Term } from './block.ts';
import { firstOf, unproved } from './data.ts';
import { lostRemainder, takenBranch } from './expressions.ts';
import { ofGroup } from './group-inputs.ts';
import { unmatchedAmong } from './joins.ts';
import { numberOf } from './patterns.ts';
import { fact, valuePhrase, weakFact, type Fact } from './phrases.ts';
import { because, inputsOf, narrowed, subqueryFor, valuesOf } from './reasons.ts';
import { blockGiving, innerRowOf, rowsGiving } from './wanted.ts';
import { ofWindow } from './window-inputs.ts';

const MAX_PARTS = 3;

async function ofSubquery(block: Block, rows: Rows, { query }: Subquery): Promise<Fact | undefined> {
  const { answer } = block;
  const inner = await subqueryFor(block, rows, query);
  if (!(await inner.has(inner.kept))) {
    const [call] = aggregatesIn(answer.outline, inner.core.select);
    const [[value] = []] = call ? await inner.read(inner.groups, [inner.term(call)], 1) : [];
    const outcome = call && value !== undefined ? `, so ${answer.quote(call)} is ${valuePhrase(value)}` : '';
    return fact(`The subquery finds no row there${outcome}.`, answer.place(query));
  }
  const [output] = await inner.outputs();
  if (inner.isGrouped)
    return output?.expression && !inner.core.groupBy ? ofGroup(inner, inner.groups, output.expression) : undefined;
  const takesFirst = answer.outline.dialect === 'sqlite' && !query.limit && inner.core.distinct === undefined;
  const count = takesFirst ? await inner.count(inner.kept) : 1;
  return count > 1
    ? fact(`The subquery finds ${counted(count, 'row')} there, and only the first is used.`, answer.place(query))
    : undefined;
}

/** The outer join that has made some columns NULL. */
async function paddedWithNulls(block: Block, rows: Rows, nulls: readonly Term[]): Promise<Fact | undefined> {
  const { source } =
    (await unmatchedAmong(
      block,
      rows,
      nulls.flatMap(({ sources }) => sources),
    )) ?? {};
  return (
    source &&
    fact(
      `No row of ${block.nameOf(source)} matches there, so the outer join fills its columns with NULL.`,
      block.answer.place(source),
    )
  );
}

/** The column of a subquery or CTE that an expression reads. */
async function ofInnerColumn(block: Block, rows: Rows, term: Term, expected?: Value): Promise<Fact | undefined> {
  const [source] = term.sources;
  if (!source || term.column === undefined || !block.queryOf(source)) return undefined;
  const { query, row, columns } = await innerRowOf(block, rows, source);
  return whyValue(
    block.answer,
    query,
    row,
    columns.findIndex(({ column }) => column === term.column),
    expected,
  );
}

/** The subqueries that may have given an expression its value. In `coalesce`, one that is NULL has not. */
async function ofSubqueries(
  block: Block,
  rows: Rows,
  expression: Expression,
  isNull: boolean,
): Promise<Fact | undefined> {
  const subqueries = block.answer.outline
    .own('subquery', expression)
    .filter(({ query }) => query.role === 'value')
    .slice(0, MAX_PARTS);
  const values =
    subqueries.length > 1 && !isNull
      ? await block.first(
          rows,
          subqueries.map((subquery) => block.term(subquery)),
        )
      : [];
  return firstOf(
    subqueries.filter((_, at) => values[at] !== null).map((subquery) => () => ofSubquery(block, rows, subquery)),
  );
}

/** How an expression comes to its value in the first of some rows. */
export async function ofRow(
  block: Block,
  among: Rows,
  expression: Expression,
  expected?: Value,
): Promise<Fact | undefined> {
  const inputs = inputsOf(block, expression);
  const { rows, values } = await narrowed(block, among, inputs);
  const [value = null] = await block.first(rows, [block.term(expression)]);
  const nulls = inputs.filter((_, at) => values[at] === null);
  const isColumn = ungrouped(expression).kind === 'column';
  const listing = async (): Promise<Fact> => weakFact(`There, ${valuesOf(inputs.slice(0, MAX_PARTS), values)}.`);
  return firstOf([
    () => paddedWithNulls(block, rows, nulls),
    () => takenBranch(block, rows, expression),
    ...(inputs.length > 1 ? [listing] : []),
    ...inputs
      .slice(0, MAX_PARTS)
      .map((term) => () => ofInnerColumn(block, rows, term, isColumn ? expected : undefined)),
    ...(inputs.length === 1 && !isColumn ? [listing] : []),
    async () =>
      value === null && !isColumn && nulls.length > 0
        ? fact(`There, ${valuesOf(nulls, [])}, and so is the result.`)
        : undefined,
    () => ofSubqueries(block, rows, expression, value === null),
    async () => (Number.isNaN(numberOf(value)) ? undefined : lostRemainder(block, rows, expression)),
  ]);
}

/** A sentence on how one cell of a query's result came about. */
export async function whyValue(
  answer: Answer,
  query: Query,
  row: Row,
  column: number,
  expected?: Value,
): Promise<Fact | undefined> {
  const wanted = new Map(row.entries());
  const block = await blockGiving(answer, query, wanted);
  const output = (await block.outputs())[column] ?? unproved();
  const { expression } = output;
  if (expression && output.needs === 'window') return ofWindow(block, row, expression);
  const rows = await rowsGiving(block, wanted);
  if (!expression) return ofInnerColumn(block, rows, output, expected);
  return block.isGrouped ? ofGroup(block, rows, expression, expected) : ofRow(block, rows, expression, expected);
}

/** The match that makes a test for no match fail. */
async function unwantedMatch(block: Block, rows: Rows, test: Expression): Promise<Fact | undefined> {
  const { answer } = block;
  const [source] = test.kind === 'binary' && test.operator === 'IS' ? block.sourcesIn(test) : [];
  const own = source?.join === 'left' ? block.joinTestsOf(source).findLast((one) => answer.isOwnIdea(one)) : undefined;
  const matched = own && only(rows, fails(block.sql(test)), block.sql(own));
  if (!source || !own || !matched || !(await block.has(matched))) return undefined;
  return fact(
    `It has a match in ${block.nameOf(source)} that passes ${answer.quote(own)}${await because(block, matched, own)}`,
    answer.place(own),
  );
}

/** A further sentence on a value that a test reads in the first of some rows, if there is something to point at. */
export async function behindTest(block: Block, among: Rows, test: Expression): Promise<Fact | undefined> {
  const inputs = inputsOf(block, test).slice(0, MAX_PARTS);
  const { rows, values } = await narrowed(block, among, inputs);
  const nulls = rows.having ? [] : inputs.filter((_, at) => values[at] === null);
  const calls = rows.having ? aggregatesIn(block.answer.outline, test).slice(0, 1) : [];
  const found = await firstOf([
    () => lostRemainder(block, rows, test),
    () => unwantedMatch(block, rows, test),
    async () => {
      const isFailed = nulls.length > 0 && (await block.has(only(rows, fails(block.sql(test)))));
      const padded = isFailed ? await paddedWithNulls(block, rows, nulls) : undefined;
      return padded && fact(padded.says, block.answer.place(test));
    },
    ...calls.map((call) => () => ofGroup(block, rows, call)),
    ...(rows.having ? [] : inputs).map((term) => () => ofInnerColumn(block, rows, term)),
    async () => (rows.having ? undefined : ofSubqueries(block, rows, test, true)),
  ]);
  return found?.isWeak ? undefined : found;
}

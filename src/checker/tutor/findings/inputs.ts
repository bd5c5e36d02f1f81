// What a wrong value was made from.
import type { Row } from '../../../core/result.ts';
import type { Value } from '../../../core/value.ts';
import { counted, listed, thousands } from '../../../core/words.ts';
import { aggregatesIn, windowCalls, windowText } from '../../../sql/calls.ts';
import { binariesOf } from '../../../sql/conditions.ts';
import { bareColumns } from '../../../sql/grouping.ts';
import { covers } from '../../../sql/outline.ts';
import { ungrouped } from '../../../sql/queries.ts';
import type { Call, Expression, Query, Subquery } from '../../../sql/tree/nodes.ts';
import { rowKey, sameValue } from '../../compare/rows.ts';
import type { Answer } from './answer.ts';
import { fails, only, type Block, type Rows } from './block.ts';
import { ifProved, unproved } from './data.ts';
import { membersOf, rowsGiving, untestedPhrase, unwantedAmong } from './extra-row.ts';
import { numberOf } from './patterns.ts';
import { fact, times, valuePhrase, valuesPhrase, weakFact, type Fact } from './phrases.ts';
import { because, inputsOf, narrowed, sourceRowPhrase, subqueryFor, valuesOf } from './reasons.ts';
import { blockOf, isWanted } from './wanted.ts';

const MAX_LISTED = 5;
const MAX_PARTS = 3;
const MAX_MEMBERS = 2000;

type Explanation = () => Promise<Fact | undefined>;

/** The first of some explanations that holds. */
async function firstOf(explanations: readonly Explanation[]): Promise<Fact | undefined> {
  let weak: Fact | undefined;
  for (const explain of explanations) {
    const found = await ifProved(explain());
    if (found && !found.isWeak) return found;
    weak ??= found;
  }
  return weak;
}

/** A division of integers that drops a remainder in one of some rows. */
async function lostRemainder(block: Block, rows: Rows, expression: Expression): Promise<Fact | undefined> {
  const { answer } = block;
  const divisions = binariesOf(answer.outline, '/').filter((division) => covers(expression, division));
  for (const division of divisions.filter((one) => answer.isOwnIdea(one)).slice(0, MAX_PARTS)) {
    const terms = [division.left, division.right, division].map((part) => block.term(part));
    const [left, right, whole] = terms.map(({ sql }) => `(${sql})`);
    const [values] = (await ifProved(block.read(only(rows, `${whole} * ${right} <> ${left}`), terms, 1))) ?? [];
    if (!values?.every((value) => typeof value === 'bigint')) continue;
    const [a, b, quotient] = values.map(valuePhrase);
    return fact(
      `${answer.quote(division)} divides one integer by another, so ${a} / ${b} gives ${quotient}.`,
      answer.place(division),
    );
  }
  return undefined;
}

/** A join repeats a row that an aggregate reads. */
async function repeatedInput(block: Block, members: Rows, call: Call): Promise<Fact | undefined> {
  const [source, another] = block.sourcesIn(call.inside);
  if (!source || another || call.distinct !== undefined || call.filter || /^(MIN|MAX)$/.test(call.name))
    return undefined;
  const key = block.keyOf(source);
  const [value] = call.args;
  if (key.length === 0 || !value || block.sources.length < 2) return undefined;
  const keys = await block.read(only(members, `(${block.sql(value)}) IS NOT NULL`), key, MAX_MEMBERS);
  const seen = new Set<string>();
  const repeated = keys.find((row) => seen.size === seen.add(rowKey(row)).size);
  if (!repeated || repeated.includes(null)) return undefined;
  const count = await block.count(only(members, ...key.map((term, at) => block.is(term, repeated[at] ?? null))));
  const says = `The joins repeat a row of ${sourceRowPhrase(block, source, repeated)}, so ${block.answer.quote(call)} reads it ${times(count)}.`;
  return fact(says, block.answer.place(call));
}

async function countedUnmatched(block: Block, members: Rows, call: Call): Promise<Fact | undefined> {
  const source = block.sources.findLast(({ join }) => join === 'left');
  const [key] = source ? block.keyOf(source) : [];
  if (!source || !key || call.name !== 'COUNT' || call.filter || block.sourcesIn(call).includes(source))
    return undefined;
  const [value] = call.args.filter(({ kind }) => kind !== 'star');
  if (!(await block.has(only(members, `${key.sql} IS NULL`, ...(value ? [`(${block.sql(value)}) IS NOT NULL`] : [])))))
    return undefined;
  return fact(
    `${block.answer.quote(call)} also counts a row that has no match in ${block.nameOf(source)}.`,
    block.answer.place(call),
  );
}

async function unwantedInput(block: Block, members: Rows, call: Call): Promise<Fact | undefined> {
  const { answer } = block;
  const hasOwnTest = call.filter || answer.outline.find('case', call).length > 0;
  const unwanted = hasOwnTest ? undefined : await unwantedAmong(block, members);
  if (!unwanted) return undefined;
  const values = await block.first(unwanted.rows, unwanted.terms);
  const [test] = unwanted.tests;
  const where = test ? valuesOf(unwanted.terms, values) : untestedPhrase(unwanted.terms, values);
  return fact(`The rows that ${answer.quote(call)} reads include one where ${where}.`, answer.place(test ?? call));
}

/** What an aggregate reads in one group. */
async function foldedValues(block: Block, members: Rows, call: Call): Promise<Fact | undefined> {
  const { answer } = block;
  const [value] = call.args;
  const rows = call.filter ? only(members, block.sql(call.filter)) : members;
  const said = (says: string, how = weakFact): Fact => how(`${answer.quote(call)} ${says}`, answer.place(call));
  const total = await block.count(rows);
  if (total === 0) return said('has no rows to read there.', fact);
  if (!value || value.kind === 'star') return said(`counts ${counted(total, 'row')} there.`);
  const unknown = only(rows, `(${block.sql(value)}) IS NULL`);
  const nulls = await block.count(unknown);
  if (nulls > 0) {
    const inputs = inputsOf(block, value);
    const values = await block.first(unknown, inputs);
    const culprits = inputs.filter((_, at) => values[at] === null).map(({ label }) => label);
    const which =
      total === 1
        ? 'the only row'
        : nulls === total
          ? `all ${thousands(total)} rows`
          : `${thousands(nulls)} of the ${thousands(total)} rows`;
    if (culprits.length > 0 && /^(SUM|TOTAL|AVG|COUNT|MIN|MAX)$/.test(call.name))
      return said(
        `skips ${which} there${nulls > 1 ? '. In one,' : ', because'} ${listed(culprits)} ${culprits.length > 1 ? 'are' : 'is'} NULL.`,
        nulls === total || ungrouped(value).kind !== 'column' || call.name !== 'SUM' ? fact : weakFact,
      );
  }
  const values = (await block.read(rows, [block.term(value)], MAX_LISTED + 1)).map(([cell = null]) => cell);
  return said(`reads ${counted(total, 'value')} there: ${valuesPhrase(values, MAX_LISTED)}.`);
}

/** A test without which the group would have the expected value. */
async function droppedInputs(
  block: Block,
  groups: Rows,
  expression: Expression,
  expected: Value,
): Promise<Fact | undefined> {
  const { answer } = block;
  const members = await membersOf(block, groups);
  for (const test of block.filters.filter((filter) => answer.isOwnIdea(filter)).slice(0, MAX_PARTS)) {
    const sql = block.sql(test);
    const wider = { ...members, where: members.where.filter((other) => other !== sql) };
    const [value = null] = await block.first({ ...wider, having: [] }, [block.term(expression)]);
    const dropped = only(wider, fails(sql));
    const count = sameValue(value, expected) ? await block.count(dropped) : 0;
    if (count > 0)
      return fact(
        `${answer.quote(test)} drops ${counted(count, 'row')} of that group${await because(block, dropped, test, count > 1)}`,
        answer.place(test),
      );
  }
  return undefined;
}

async function pickedValue(block: Block, members: Rows, expression: Expression): Promise<Fact | undefined> {
  const column = bareColumns(block.answer.resolver, block.core).find((bare) => covers(expression, bare));
  const term = column && block.term(column);
  const values = term ? await block.read(members, [term], MAX_LISTED + 1, true) : [];
  if (!column || !term || values.length < 2) return undefined;
  const all = valuesPhrase(values.map(([value = null]) => value));
  return fact(
    `${term.label} has several values in that group (${all}), and only one of them is used.`,
    block.answer.place(column),
  );
}

async function ofGroup(
  block: Block,
  groups: Rows,
  expression: Expression,
  expected?: Value,
): Promise<Fact | undefined> {
  const members = await membersOf(block, groups);
  const calls = aggregatesIn(block.answer.outline, expression).slice(0, MAX_PARTS);
  const ofEach = (explain: typeof foldedValues): Explanation[] =>
    calls.map((call) => () => explain(block, members, call));
  return firstOf([
    () => pickedValue(block, members, expression),
    ...ofEach(repeatedInput),
    ...ofEach(countedUnmatched),
    ...ofEach(unwantedInput),
    async () => (expected === undefined ? undefined : droppedInputs(block, groups, expression, expected)),
    () => lostRemainder(block, groups, expression),
    ...calls.map((call) => () => lostRemainder(block, members, call)),
    ...ofEach(foldedValues),
  ]);
}

async function ofSubquery(block: Block, rows: Rows, { query }: Subquery): Promise<Fact | undefined> {
  const { answer } = block;
  const inner = await subqueryFor(block, rows, query);
  if (
    inner.outerColumnsIn(query).length === 0 &&
    block.sources.length > 0 &&
    inner.filters.some((test) => answer.isOwnIdea(test) && inputsOf(inner, test).length > 1)
  )
    return fact(
      'The subquery uses no column of the outer row, so it has the same value in every row.',
      answer.place(query),
    );
  if (!(await inner.has(inner.kept))) {
    const [call] = aggregatesIn(answer.outline, inner.core.select);
    const [[value] = []] = call ? await inner.read(inner.groups, [inner.term(call)], 1) : [];
    const outcome = call && value !== undefined ? `, so ${answer.quote(call)} is ${valuePhrase(value)}` : '';
    return fact(`The subquery finds no row there${outcome}.`, answer.place(query));
  }
  const [output] = await inner.outputs();
  if (inner.isGrouped)
    return output?.expression && !inner.core.groupBy ? ofGroup(inner, inner.groups, output.expression) : undefined;
  const count = query.limit || inner.core.distinct !== undefined ? 1 : await inner.count(inner.kept);
  return count > 1
    ? fact(`The subquery finds ${counted(count, 'row')} there, and only the first is used.`, answer.place(query))
    : undefined;
}

async function takenBranch(block: Block, rows: Rows, expression: Expression): Promise<Fact | undefined> {
  const choice = ungrouped(expression);
  if (choice.kind !== 'case' || choice.value) return undefined;
  const tests = choice.branches.map(({ when }) => when);
  const { passing } = await block.tally(rows, tests);
  const taken = tests[passing.findIndex((count) => count > 0)];
  const { answer } = block;
  if (taken)
    return fact(
      `The first \`WHEN\` that it passes is ${answer.quote(taken)}${await because(block, rows, taken)}`,
      answer.place(taken),
    );
  const inputs = inputsOf(block, choice).slice(0, MAX_PARTS);
  const values = valuesOf(inputs, await block.first(rows, inputs));
  return fact(`It passes no \`WHEN\`${values && `: ${values}`}.`, answer.place(choice));
}

/** The column of a subquery or CTE that an expression is made from. */
async function ofInnerColumn(
  block: Block,
  rows: Rows,
  expression: Expression,
  expected?: Value,
): Promise<Fact | undefined> {
  for (const term of inputsOf(block, expression).slice(0, MAX_PARTS)) {
    const [source] = term.sources;
    const query = source && term.column !== undefined ? block.queryOf(source) : undefined;
    if (!source || !query) continue;
    const columns = await block.columnsOf(source);
    const at = columns.findIndex(({ column }) => column === term.column);
    const isPassedOn = ungrouped(expression).kind === 'column';
    const found = await ifProved(
      whyValue(block.answer, query, await block.first(rows, columns), at, isPassedOn ? expected : undefined),
    );
    if (found) return found;
  }
  return undefined;
}

/** How an expression comes to its value in the first of some rows. */
export async function ofRow(
  block: Block,
  among: Rows,
  expression: Expression,
  expected?: Value,
): Promise<Fact | undefined> {
  const { answer } = block;
  const inputs = inputsOf(block, expression);
  const { rows, values } = await narrowed(block, among, inputs);
  const [value] = await block.first(rows, [block.term(expression)]);
  const nulls = inputs.filter((_, at) => values[at] === null);
  const isColumn = ungrouped(expression).kind === 'column';
  const subqueries = answer.outline.own('subquery', expression).filter(({ query }) => query.role === 'value');
  const outer = block.sources.find((source) => source.join === 'left' && nulls[0]?.sources[0] === source);
  return firstOf([
    async () => {
      const [key] = outer ? block.keyOf(outer) : [];
      if (!outer || !key || (await block.has(only(rows, `${key.sql} IS NOT NULL`)))) return undefined;
      return fact(`No row of ${block.nameOf(outer)} matches there, so its columns are NULL.`, answer.place(outer));
    },
    () => takenBranch(block, rows, expression),
    () => ofInnerColumn(block, rows, expression, expected),
    async () => (value === null && !isColumn && nulls.length > 0 ? fact(`There, ${valuesOf(nulls, [])}.`) : undefined),
    ...subqueries.slice(0, MAX_PARTS).map((subquery) => () => ofSubquery(block, rows, subquery)),
    async () => (Number.isNaN(numberOf(value ?? null)) ? undefined : lostRemainder(block, rows, expression)),
    async () =>
      isColumn || inputs.length === 0 ? undefined : weakFact(`There, ${valuesOf(inputs.slice(0, MAX_PARTS), values)}.`),
  ]);
}

/** How many rows a window function reads, or which one it takes. */
async function ofWindow(block: Block, row: Row, expression: Expression): Promise<Fact | undefined> {
  const { answer } = block;
  const window = windowCalls(answer.outline).find(({ call }) => covers(expression, call));
  if (!window || block.core.distinct !== undefined) return undefined;
  const { call, over } = window;
  const name = `\`${call.name.toLowerCase()}\``;
  if (/^(LAG|LEAD)$/.test(call.name) && call.args.length === 1)
    return weakFact(
      `${name} takes its value from the row ${call.name === 'LAG' ? 'before' : 'after'}, in the window’s order.`,
      answer.place(call),
    );
  const isRank = /^(ROW_NUMBER|\w*RANK|NTILE|CUME_DIST|LAG|LEAD)$/.test(call.name);
  const counting = `count(*) OVER ${isRank ? windowText(answer.outline, window, { orderBy: '', frame: '' }) : block.sql(over)}`;
  const { rows } = await block.resultWith([counting], false);
  const [found, another] = rows.filter((other) => isWanted(new Map(row.entries()), other));
  if (!found || another) return undefined;
  return weakFact(
    `There, the ${isRank ? 'partition' : 'frame'} of ${name} holds ${counted(Number(found.at(-1)), 'row')}.`,
    answer.place(over),
  );
}

/** A sentence on how one cell of a query's result came about. */
export async function whyValue(
  answer: Answer,
  query: Query,
  row: Row,
  column: number,
  expected?: Value,
): Promise<Fact | undefined> {
  const block = blockOf(answer, query);
  const output = (await block.outputs())[column] ?? unproved();
  const {
    expression,
    sources: [source],
  } = output;
  if (expression && output.needs === 'window') return ofWindow(block, row, expression);
  const rows = await rowsGiving(block, new Map(row.entries()));
  if (expression)
    return block.isGrouped ? ofGroup(block, rows, expression, expected) : ofRow(block, rows, expression, expected);
  const inner = source && block.queryOf(source);
  if (!source || !inner) return undefined;
  const columns = await block.columnsOf(source);
  const at = columns.findIndex(({ sql }) => sql === output.sql);
  return whyValue(answer, inner, await block.first(rows, columns), at, expected);
}

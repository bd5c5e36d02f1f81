// What an aggregate read in one group.
import type { Row } from '../../../core/result.ts';
import type { Value } from '../../../core/value.ts';
import { counted, listed, thousands } from '../../../core/words.ts';
import { aggregatesIn } from '../../../sql/calls.ts';
import { bareColumns } from '../../../sql/grouping.ts';
import { covers } from '../../../sql/outline.ts';
import { ungrouped, withKeywords } from '../../../sql/queries.ts';
import type { Call, Expression } from '../../../sql/tree/nodes.ts';
import { rowKey, sameValue } from '../../compare/rows.ts';
import { fails, only, type Block, type Rows } from './block.ts';
import { firstOf, type Explanation } from './data.ts';
import { lostRemainder, takenBranch } from './expressions.ts';
import { unmatchedAmong } from './joins.ts';
import { fact, times, valuePhrase, valuesPhrase, weakFact, type Fact } from './phrases.ts';
import { because, inputsOf, sourceRowPhrase, valuesOf } from './reasons.ts';
import { unwantedAmong } from './unwanted.ts';
import { membersOf } from './wanted.ts';

const MAX_LISTED = 5;
const MAX_PARTS = 3;
const MAX_MEMBERS = 2000;

function firstRepeated(rows: readonly Row[]): Row | undefined {
  const seen = new Set<string>();
  return rows.find((row) => seen.size === seen.add(rowKey(row)).size);
}

/** A join repeats a row that an aggregate reads. */
async function repeatedInput(block: Block, members: Rows, call: Call): Promise<Fact | undefined> {
  const [source, another] = block.sourcesIn(call.inside);
  if (
    !source ||
    another ||
    call.distinct !== undefined ||
    call.filter ||
    !/^(SUM|TOTAL|AVG|COUNT|GROUP_CONCAT|\w+_AGG|JSON_GROUP_ARRAY)$/.test(call.name)
  )
    return undefined;
  const key = block.keyOf(source);
  const [value] = call.args;
  if (key.length === 0 || !value || block.sources.length < 2) return undefined;
  const keys = await block.read(only(members, `(${block.sql(value)}) IS NOT NULL`), key, MAX_MEMBERS);
  const repeated = firstRepeated(keys);
  if (!repeated || repeated.includes(null)) return undefined;
  const count = await block.count(only(members, ...key.map((term, at) => block.answer.is(term, repeated[at] ?? null))));
  const says = `The joins repeat a row of ${sourceRowPhrase(block, source, repeated)}, so ${block.answer.quote(call)} reads it ${times(count)}.`;
  return fact(says, block.answer.place(call));
}

/** Whether the cell would be right with other SQL in the place of a call. */
type WouldFix = (call: Call, other: string) => Promise<boolean>;

const readBy = (block: Block, members: Rows, { filter }: Call): Rows =>
  filter ? only(members, block.sql(filter)) : members;

/** The rows that an aggregate passes over because of a NULL. */
async function skippedNulls(block: Block, members: Rows, call: Call, wouldFix: WouldFix): Promise<Fact | undefined> {
  const [value] = call.args;
  if (!value || value.kind === 'star' || !/^(SUM|TOTAL|AVG|COUNT|MIN|MAX)$/.test(call.name)) return undefined;
  const rows = readBy(block, members, call);
  const unknown = only(rows, `(${block.sql(value)}) IS NULL`);
  const nulls = await block.count(unknown);
  if (nulls === 0 || block.answer.outline.own('case', value).length > 0) return undefined;
  const [total, inputs] = [await block.count(rows), inputsOf(block, value)];
  const values = await block.first(unknown, inputs);
  const culprits = inputs.filter((_, at) => values[at] === null).map(({ label }) => label);
  const losesOthers = call.name === 'SUM' && culprits.length < inputs.length;
  const withNulls = call.name === 'COUNT' ? 'count(*)' : `${call.name}(coalesce(${block.sql(value)}, 0))`;
  if (culprits.length === 0 || !(nulls === total || losesOthers || (await wouldFix(call, withNulls)))) return undefined;
  const which =
    total === 1 ? 'the only row' : `${nulls === total ? 'all' : `${thousands(nulls)} of the`} ${thousands(total)} rows`;
  const why = `${nulls > 1 ? '. In one,' : ', because'} ${listed(culprits)} ${culprits.length > 1 ? 'are' : 'is'} NULL.`;
  return fact(`${block.answer.quote(call)} skips ${which} there${why}`, block.answer.place(call));
}

/** A value that an aggregate reads once or each time, where the other would be right. */
async function repeatedValue(block: Block, members: Rows, call: Call, wouldFix: WouldFix): Promise<Fact | undefined> {
  const [value, another] = call.args;
  if (!value || another || value.kind === 'star' || call.filter) return undefined;
  const isDistinct = call.distinct !== undefined;
  const term = block.term(value);
  if (!(await wouldFix(call, `${call.name}(${isDistinct ? '' : 'DISTINCT '}${term.sql})`))) return undefined;
  const [repeated] =
    firstRepeated(await block.read(only(members, `(${term.sql}) IS NOT NULL`), [term], MAX_MEMBERS)) ?? [];
  if (repeated === undefined) return undefined;
  const count = await block.count(only(members, block.answer.is(term, repeated)));
  const says = `${block.answer.quote(call)} reads ${valuePhrase(repeated)} ${isDistinct ? `only once, though ${counted(count, 'row')} have it` : times(count)}.`;
  return fact(says, block.answer.place(call));
}

/** What an aggregate reads in one group. */
async function foldedValues(block: Block, members: Rows, call: Call): Promise<Fact | undefined> {
  const { answer } = block;
  // The argument of `percentile_cont(0.5) WITHIN GROUP (…)` is not what it reads.
  const value = call.withinGroup?.items[0]?.expression ?? call.args[0];
  const rows = readBy(block, members, call);
  const said = (says: string, how = weakFact): Fact => how(`${answer.quote(call)} ${says}`, answer.place(call));
  const total = await block.count(rows);
  if (total === 0) return said('has no rows to read there.', fact);
  if (!value || value.kind === 'star') return said(`counts ${counted(total, 'row')} there.`);
  const parts = total === 1 && ungrouped(value).kind !== 'column' ? inputsOf(block, value).slice(0, MAX_PARTS) : [];
  if (parts.length > 0) return said(`reads one row there, where ${valuesOf(parts, await block.first(rows, parts))}.`);
  const values = (await block.read(rows, [block.term(value)], MAX_LISTED + 1)).map(([cell = null]) => cell);
  return said(`reads ${counted(total, 'row')} there, with ${valuesPhrase(values, MAX_LISTED)}.`);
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
  for (const test of answer.ownFirst(block.filters).slice(0, MAX_PARTS)) {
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

async function countedUnmatched(block: Block, members: Rows, call: Call): Promise<Fact | undefined> {
  if (call.name !== 'COUNT' || call.filter || call.distinct !== undefined) return undefined;
  const isCounted = call.args.filter(({ kind }) => kind !== 'star').map((value) => `(${block.sql(value)}) IS NOT NULL`);
  const unmatched = await unmatchedAmong(block, only(members, ...isCounted));
  return (
    unmatched &&
    fact(
      `${block.answer.quote(call)} also counts a row that has no match in ${block.nameOf(unmatched.source)}.`,
      block.answer.place(call),
    )
  );
}

async function unwantedInput(block: Block, members: Rows, call: Call): Promise<Fact | undefined> {
  const { answer } = block;
  const hasOwnTest = call.filter || answer.outline.find('case', call).length > 0;
  const unwanted = hasOwnTest ? undefined : await unwantedAmong(block, members);
  return (
    unwanted &&
    fact(
      `The rows that ${answer.quote(call)} reads include one where ${unwanted.phrase}.`,
      answer.place(unwanted.tests[0] ?? call),
    )
  );
}

/** A group that holds several rows of a table which the solution keeps apart. */
export async function mergedRows(block: Block, members: Rows): Promise<Fact | undefined> {
  const { answer, core } = block;
  for (const source of new Set(block.groupKeys.flatMap(({ sources }) => sources))) {
    const table = block.tableOf(source);
    const [key] = table && answer.solution.groupedTables.has(table) ? block.keyOf(source) : [];
    const keys = key ? await block.read(only(members, `${key.sql} IS NOT NULL`), [key], MAX_LISTED, true) : [];
    if (!key || !core.groupBy || keys.length < 2) continue;
    const clause = withKeywords(core.groupBy);
    const which = `${key.label} ${valuesPhrase(keys.map(([value = null]) => value))}`;
    return fact(
      `${answer.quote(clause)} puts different rows of ${block.nameOf(source)} (${which}) in one group.`,
      answer.place(clause),
    );
  }
  return undefined;
}

/** The values of the parts of an expression that has several. */
async function partsOf(block: Block, groups: Rows, expression: Expression): Promise<Fact | undefined> {
  const subqueries = block.answer.outline.own('subquery', expression).filter(({ query }) => query.role === 'value');
  const parts = [
    ...inputsOf(block, expression),
    ...subqueries.slice(0, 1).map((subquery) => block.term(subquery)),
  ].slice(0, MAX_PARTS);
  return parts.length > 1 ? weakFact(`There, ${valuesOf(parts, await block.first(groups, parts))}.`) : undefined;
}

/** How an expression comes to its value in one group. */
export async function ofGroup(
  block: Block,
  groups: Rows,
  expression: Expression,
  expected?: Value,
): Promise<Fact | undefined> {
  const members = await membersOf(block, groups);
  const calls = aggregatesIn(block.answer.outline, expression).slice(0, MAX_PARTS);
  const wouldFix: WouldFix = async (call, other) => {
    if (expected === undefined) return false;
    const sql = block.sql(expression).replace(block.sql(call), () => other);
    const [value = null] = await block.first(groups, [{ sql }]);
    return sameValue(value, expected);
  };
  const ofEach = (explain: typeof skippedNulls): Explanation[] =>
    calls.map((call) => () => explain(block, members, call, wouldFix));
  return firstOf([
    () => pickedValue(block, members, expression),
    () => mergedRows(block, members),
    ...ofEach(repeatedInput),
    ...ofEach(countedUnmatched),
    ...ofEach(unwantedInput),
    async () => (expected === undefined ? undefined : droppedInputs(block, groups, expression, expected)),
    () => takenBranch(block, groups, expression),
    () => lostRemainder(block, groups, expression),
    ...ofEach(skippedNulls),
    ...ofEach(repeatedValue),
    ...ofEach(lostRemainder),
    () => partsOf(block, groups, expression),
    ...ofEach(foldedValues),
  ]);
}

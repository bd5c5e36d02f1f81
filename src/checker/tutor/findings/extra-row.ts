// Follows a row that should not be in the result back to the rows that made it.
import type { Row } from '../../../core/result.ts';
import { counted, listed } from '../../../core/words.ts';
import { conditionsOf, conjuncts } from '../../../sql/conditions.ts';
import { isOuter } from '../../../sql/queries.ts';
import type { Expression, Query, Source } from '../../../sql/tree/nodes.ts';
import { rowKey } from '../../compare/rows.ts';
import { withKeywords, type Answer } from './answer.ts';
import { Block, fails, only, type Rows, type Term } from './block.ts';
import { ifProved, unproved } from './data.ts';
import { joinCondition, rowsOfCores } from './missing-row.ts';
import { capitalised, fact, rowPhrase, valuesPhrase, weakFact, type Fact } from './phrases.ts';
import { because, narrowed, passedPart, sourceRowPhrase, valuesOf } from './reasons.ts';
import { isWanted, pinsOf, testsOf, type Wanted } from './wanted.ts';

const MAX_SOURCES = 3;
const MAX_COPIES = 200;

/** Where a row comes from, and a sentence about "it" that says how it got through. */
export interface Origin {
  from: string[];
  reason?: Fact;
}

/** The tests of the answer that read a stored column. */
function testsReading(answer: Answer, table: string, columns: readonly string[]): Expression[] {
  const { outline, resolver } = answer;
  return conditionsOf(outline)
    .flatMap(({ test }) => conjuncts(test))
    .filter((test) =>
      outline.find('column', test).some((reference) => {
        const origin = resolver.originOf(reference);
        return origin
          ? origin.table.name === table && columns.includes(origin.column)
          : columns.includes(reference.name);
      }),
    );
}

/** Those of some rows that the solution would not keep, with the columns that show it, and the answer's tests of these. */
export async function unwantedAmong(
  block: Block,
  rows: Rows,
): Promise<{ rows: Rows; terms: Term[]; tests: Expression[] } | undefined> {
  for (const { table, columns, sql } of block.answer.solution.rowTests) {
    const [source, another] = block.sources.filter((candidate) => block.tableOf(candidate) === table);
    if (!source || another) continue;
    const nameOf = (name: string): string =>
      table.columns.find((column) => column.name.toLowerCase() === name)?.name ?? name;
    const isThere = block.keyOf(source).map((key) => `${key.sql} IS NOT NULL`);
    const failing = only(rows, ...isThere, fails(sql((name) => block.columnTerm(source, nameOf(name)).sql)));
    if (await ifProved(block.has(failing)))
      return {
        rows: failing,
        terms: columns.map((name) => block.columnTerm(source, nameOf(name))),
        tests: testsReading(block.answer, table.name, columns),
      };
  }
  return undefined;
}

export const untestedPhrase = (terms: readonly Term[], values: Row): string =>
  `${valuesOf(terms, values)}, and no condition tests ${terms.length > 1 ? 'those columns' : 'that column'}`;

async function passes(block: Block, rows: Rows, whole: Expression, subject = 'It'): Promise<Fact> {
  const { answer } = block;
  const { rows: passing, test } = await passedPart(block, rows, whole);
  const says = `${subject} passes ${answer.quote(test)}${await because(block, passing, test)}`;
  return (answer.isOwnIdea(whole) ? fact : weakFact)(says, answer.place(test));
}

/** The first source that no test joins to another. */
function unjoinedSource(block: Block): Source | undefined {
  const tests = [...block.links, ...block.filters, ...block.sources.flatMap(({ on }) => conjuncts(on?.test))];
  const isJoined = (source: Source): boolean =>
    tests.map((test) => block.sourcesIn(test)).some((read) => read.length > 1 && read.includes(source));
  if (block.sources.some(({ using, natural, lateral, call }) => using || natural || lateral || call)) return undefined;
  return block.sources.length > 1
    ? block.sources.findLast((source) => block.tableOf(source) && !isJoined(source))
    : undefined;
}

async function reasonOfRow(block: Block, rows: Rows, unmatched: Source | undefined): Promise<Fact | undefined> {
  const { answer, filters } = block;
  const unjoined = unjoinedSource(block);
  if (unjoined)
    return fact(
      `No condition joins ${block.nameOf(unjoined)} to another table, so its rows are paired with all the others.`,
      answer.place(unjoined.item),
    );
  const joinTests = block.sources.filter((source) => !isOuter(source)).flatMap((source) => block.joinTestsOf(source));
  const unwanted = await unwantedAmong(block, rows);
  const tester = [...filters, ...joinTests].find((test) => unwanted?.tests.includes(test) && answer.isOwnIdea(test));
  if (unwanted && tester) return passes(block, unwanted.rows, tester);
  if (unwanted?.tests.length === 0)
    return fact(`There, ${untestedPhrase(unwanted.terms, await block.first(unwanted.rows, unwanted.terms))}.`);
  const test = [...filters, ...joinTests].find((candidate) => answer.isOwnIdea(candidate));
  if (unmatched && !(test && block.sourcesIn(test).includes(unmatched))) {
    const says = `No row of ${block.nameOf(unmatched)} matches it, and ${answer.quote(unmatched.joiner)} keeps it all the same.`;
    return fact(says, answer.place(unmatched.joiner));
  }
  const shown = test ?? filters[0];
  if (shown) return passes(block, rows, shown);
  if (unwanted)
    return weakFact(`There, ${valuesOf(unwanted.terms, await block.first(unwanted.rows, unwanted.terms))}.`);
  return block.core.where ? undefined : weakFact('There is no `WHERE` to leave it out.');
}

const best = (...facts: (Fact | undefined)[]): Fact | undefined =>
  facts.find((one) => one && !one.isWeak) ?? facts.find(Boolean);

/** The origin of the first of some rows that pass the block's WHERE. */
export async function originOfRow(block: Block, among: Rows): Promise<Origin> {
  const { answer, sources } = block;
  const keys = sources.map((source) => block.keyOf(source));
  const { rows, values } = await narrowed(block, among, keys.flat());
  const rest = [...values];
  const origins: Origin[] = [];
  let unmatched: Source | undefined;
  for (const [at, source] of sources.entries()) {
    const key = rest.splice(0, keys[at]?.length);
    const query = block.queryOf(source);
    if (key.length > 0 && key.every((value) => value === null)) {
      if (source.join === 'left' || source.join === 'full') unmatched ??= source;
    } else if (query && sources.length === 1) {
      const inside = async (): Promise<Origin> =>
        originOf(answer, query, new Map((await block.first(rows, await block.columnsOf(source))).entries()));
      origins.push((await ifProved(inside())) ?? { from: [] });
    } else if (key.length > 0 || (block.tableOf(source) && !sources.some(isOuter))) {
      origins.push({ from: [sourceRowPhrase(block, source, key)] });
    }
  }
  const own = await ifProved(reasonOfRow(block, rows, unmatched));
  const inner = best(...origins.map(({ reason }) => reason));
  const isUntested = inner && !inner.isWeak && !inner.place;
  return { from: origins.flatMap(({ from }) => from), reason: isUntested ? inner : best(own, inner) };
}

/** The rows of the first of some groups. */
export async function membersOf(block: Block, groups: Rows): Promise<Rows> {
  const keys = block.groupKeys;
  const values = await block.first(groups, keys);
  return only(block.kept, ...keys.map((key, at) => block.is(key, values[at] ?? null)));
}

async function originOfGroup(block: Block, groups: Rows): Promise<Origin> {
  const members = await membersOf(block, groups);
  const size = await block.count(members);
  const tests = conjuncts(block.core.having?.test);
  const test = tests.find((candidate) => block.answer.isOwnIdea(candidate)) ?? tests[0];
  const byHaving = test && (await passes(block, groups, test, 'Its group'));
  if (size === 0)
    return {
      from: [],
      reason: byHaving ?? weakFact('An aggregate with no `GROUP BY` gives a row even when it reads none.'),
    };
  const unwanted = await unwantedAmong(block, members);
  const member = await originOfRow(block, unwanted?.rows ?? members);
  const from = size > 1 ? [`a group of ${counted(size, 'row')}`] : member.from;
  const ofMember = member.reason?.says.replace(/^It /, 'One of them ').replace(/^There,/, 'In one of them,');
  const reason = size > 1 ? member.reason && unwanted && { ...member.reason, says: ofMember ?? '' } : member.reason;
  return { from, reason: unwanted ? best(reason, byHaving) : best(byHaving, reason) };
}

/** The rows or groups of a block that give a row of its result. */
export async function rowsGiving(block: Block, wanted: Wanted): Promise<Rows> {
  const pins = await pinsOf(block, wanted, 'row', 'group');
  const rows = only(block.finished, ...testsOf(pins));
  const count = await block.count(rows, 2);
  if (count === 0) unproved();
  if (count === 1 || pins.length === wanted.size) return rows;
  const more = await pinsOf(block, wanted, 'subquery');
  const fewer = only(rows, ...testsOf(more));
  return more.length + pins.length === wanted.size || (await block.count(fewer, 2)) === 1 ? fewer : unproved();
}

/** The indexes of the cores that put a row in a query's result, each with its number of copies. */
async function coresGiving(answer: Answer, query: Query, wanted: Wanted): Promise<[number, number][]> {
  const found: [number, number][] = [];
  for (const at of query.cores.keys()) {
    const operator = query.operators[at - 1];
    if (operator && answer.outline.key(operator.start) !== 'UNION') continue;
    const copies = (await rowsOfCores(answer, query, at, at + 1)).filter((row) => isWanted(wanted, row)).length;
    if (copies > 0) found.push([at, copies]);
  }
  return found;
}

async function originOf(answer: Answer, query: Query, wanted: Wanted): Promise<Origin> {
  const [[at = 0] = []] = query.cores.length > 1 ? await coresGiving(answer, query, wanted) : [];
  const core = query.cores[at] ?? unproved();
  if (core.inner) return originOf(answer, core.inner, wanted);
  const block = new Block(answer, core);
  const rows = await rowsGiving(block, wanted);
  const origin = await (block.isGrouped ? originOfGroup(block, rows) : originOfRow(block, rows));
  const operator = query.operators[at];
  if (!operator || answer.outline.spelling(operator) !== 'EXCEPT') return origin;
  if ((await rowsOfCores(answer, query, at + 1, at + 2)).some((row) => isWanted(wanted, row))) return origin;
  const kept = fact('The query after `EXCEPT` does not return it, so it stays.', answer.place(operator));
  return { ...origin, reason: best(origin.reason, kept) };
}

export function originPhrase(name: string, { from, reason }: Origin): Fact | undefined {
  if (from.length === 0 && !reason) return undefined;
  const sources = [...from.slice(0, MAX_SOURCES), ...(from.length > MAX_SOURCES ? ['more'] : [])];
  const lead =
    from.length > 0
      ? `${capitalised(name)} is not expected. It comes from ${listed(sources)}.`
      : `${capitalised(name)} is not expected.`;
  return reason ? { ...reason, says: `${lead} ${reason.says}` } : weakFact(lead);
}

export async function whyExtra(answer: Answer, wanted: Wanted, name: string): Promise<Fact | undefined> {
  return originPhrase(name, await originOf(answer, answer.query, wanted));
}

/** The source whose rows tell the copies of a row apart. */
async function repeatingSource(block: Block, rows: Rows): Promise<Fact | undefined> {
  const { answer, sources } = block;
  let most: { source: Source; keys: Row[] } | undefined;
  for (const source of sources.filter((candidate) => block.keyOf(candidate).length > 0)) {
    const keys = await block.read(rows, block.keyOf(source), MAX_COPIES, true);
    if (keys.length > (most?.keys.length ?? 1)) most = { source, keys };
  }
  if (!most || most.keys.length === MAX_COPIES) return undefined;
  const { source, keys } = most;
  const [key, another] = block.keyOf(source);
  const which = key && !another ? ` (${key.label} is ${valuesPhrase(keys.map(([value = null]) => value))})` : '';
  const found = `${counted(keys.length, 'row')} of ${block.nameOf(source)}${which}`;
  if (sources.length === 1) return fact(`It comes from ${found}.`);
  const isUnjoined = unjoinedSource(block) === source;
  const span = source.on ? source : (joinCondition(block, source)?.span ?? source.item);
  return fact(
    `The join makes it from ${found}${isUnjoined ? ', which no condition joins to another table' : ''}.`,
    answer.place(span),
  );
}

/** A sentence about "it": what gives a row more than once. */
export async function whyRepeated(answer: Answer, query: Query, wanted: Wanted): Promise<Fact | undefined> {
  const [first, second] = query.cores.length > 1 ? await coresGiving(answer, query, wanted) : [];
  const operator = second && query.operators[second[0] - 1];
  if (operator)
    return fact(`The queries on both sides of ${answer.quote(operator)} return it.`, answer.place(operator));
  const core = query.cores[first?.[0] ?? 0] ?? unproved();
  if (core.inner) return whyRepeated(answer, core.inner, wanted);
  const block = new Block(answer, core);
  const rows = await rowsGiving(block, wanted);
  if (core.groupBy) {
    const keys = await block.read(rows, block.groupKeys, 2);
    const [one, other] = keys;
    const clause = withKeywords(core.groupBy);
    if (!one || !other || rowKey(one) === rowKey(other)) return undefined;
    return fact(
      `${answer.quote(clause)} makes more than one group that gives it, such as ${rowPhrase(one)} and ${rowPhrase(other)}.`,
      answer.place(clause),
    );
  }
  const count = await block.count(rows);
  if (count < 2) return undefined;
  const unwanted = await unwantedAmong(block, rows);
  const byKey = await repeatingSource(block, rows);
  const names = listed(block.sources.map((source) => block.nameOf(source)));
  const cause =
    byKey ??
    fact(
      block.sources.length > 1
        ? `The join of ${names} has ${counted(count, 'row')} that give it.`
        : `It comes from ${counted(count, 'row')} of ${names}.`,
    );
  const reason = unwanted && (await ifProved(reasonOfRow(block, unwanted.rows, undefined)));
  if (!reason || reason.isWeak || unjoinedSource(block)) return cause;
  return {
    ...reason,
    says: `${cause.says} ${reason.says.replace(/^It /, 'One of them ').replace(/^There,/, 'In one of them,')}`,
  };
}

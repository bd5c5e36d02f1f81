// Follows a row that should not be in the result back to the rows that made it.
import type { Row } from '../../../core/result.ts';
import { counted, listed } from '../../../core/words.ts';
import { conjuncts } from '../../../sql/conditions.ts';
import { covers } from '../../../sql/outline.ts';
import { isOuter, withKeywords } from '../../../sql/queries.ts';
import type { Expression, Query, Source } from '../../../sql/tree/nodes.ts';
import { rowKey } from '../../compare/rows.ts';
import type { Answer } from './answer.ts';
import { Block, fails, only, type Rows } from './block.ts';
import { firstOf, ifProved, unproved } from './data.ts';
import { mergedRows } from './group-inputs.ts';
import { behindTest } from './inputs.ts';
import { joinCondition, unjoinedSource, unmatchedAmong } from './joins.ts';
import { whyNotGiven } from './missing-row.ts';
import { best, fact, rowPhrase, together, valuesPhrase, weakFact, type Fact } from './phrases.ts';
import {
  because,
  distinctTerms,
  inputsOf,
  narrowed,
  passedPart,
  reasonFor,
  sourceRowPhrase,
  valuesOf,
} from './reasons.ts';
import { unwantedAmong } from './unwanted.ts';
import {
  blockGiving,
  coresGiving,
  innerRowOf,
  isWanted,
  lookUpIn,
  membersOf,
  rowsGiving,
  rowsOfCores,
  type Wanted,
} from './wanted.ts';

const MAX_SOURCES = 3;
const MAX_TESTS = 3;
const MAX_COPIES = 200;

/** A sentence on how a row got through. */
interface Reason extends Fact {
  /** The same, of one row among several. */
  ofOne?: string;
  /** It is about a source row that the solution leaves out, so no later stage is to blame. */
  isAtSource?: boolean;
}

export interface Origin {
  /** Its source rows. */
  from: string[];
  reason?: Reason;
}

/** Why the subquery after IN gives a row's value, or that after NOT IN does not. */
async function inSubquery(block: Block, rows: Rows, test: Expression): Promise<Fact | undefined> {
  const lookUp = await lookUpIn(block, rows, test);
  if (!lookUp) return undefined;
  const { query, wanted, isNegated } = lookUp;
  if (isNegated) return whyNotGiven(block.answer, query, wanted);
  const { from, reason } = await originOf(block.answer, query, wanted);
  return reason && !reason.isWeak && from.length > 0
    ? fact(`That value comes from ${listed(from.slice(0, MAX_SOURCES))}. ${reason.says}`, reason.place)
    : undefined;
}

async function passes(block: Block, among: Rows, whole: Expression): Promise<Reason> {
  const { answer } = block;
  const { rows, test } = await passedPart(block, among, whole);
  const behind = await firstOf([() => behindTest(block, rows, test), () => inSubquery(block, rows, test)]);
  const says = together(`passes ${answer.quote(test)}${await because(block, rows, test)}`, behind?.says);
  return {
    says: `${rows.having ? 'Its group' : 'It'} ${says}`,
    ofOne: `One of them ${says}`,
    place: behind?.place ?? answer.place(test),
    isWeak: !answer.isOwnIdea(whole) && !behind,
  };
}

/** A test that other partners of the same row fail, where the question is about all of them. */
async function oneIsEnough(block: Block, rows: Rows): Promise<Reason | undefined> {
  const { answer } = block;
  if (!answer.solution.weighsAllPartners || block.isGrouped || !block.core.select) return undefined;
  const shown = (await block.outputs()).flatMap(({ sources }) => sources);
  const keys = [...new Set(shown)].flatMap((source) => block.keyOf(source));
  if (keys.length === 0) return undefined;
  const values = await block.first(rows, keys);
  const partners = only(block.joined(), ...keys.map((key, at) => block.answer.is(key, values[at] ?? null)));
  for (const test of answer.ownFirst(block.filters).slice(0, MAX_TESTS)) {
    const source = block.sourcesIn(test).find((read) => !shown.includes(read));
    const failing = only(partners, fails(block.sql(test)));
    if (!source || answer.solution.filtersBy(answer.resolver, test) || !(await block.has(failing))) continue;
    const reason = await ifProved(reasonFor(block, failing, test));
    return fact(
      `Another of its rows in ${block.nameOf(source)} fails ${answer.quote(test)}${reason ? ` (${reason})` : ''}, but your query needs only one that passes.`,
      answer.place(test),
    );
  }
  return undefined;
}

/** The values that the whole WHERE reads. */
async function passesAll(block: Block, rows: Rows): Promise<Reason | undefined> {
  const { answer, core, filters } = block;
  const [first, second] = filters;
  if (!first || !core.where)
    return answer.outline.cores.some(({ where }) => where)
      ? undefined
      : weakFact('There is no `WHERE` to leave it out.');
  const terms = distinctTerms(filters.flatMap((test) => inputsOf(block, test))).slice(0, MAX_TESTS);
  if (!second || terms.length === 0) return passes(block, rows, first);
  return weakFact(
    `It passes your \`WHERE\`: ${valuesOf(terms, await block.first(rows, terms))}.`,
    answer.place(core.where),
  );
}

function reasonOfRow(block: Block, rows: Rows): Promise<Reason | undefined> {
  const { answer } = block;
  const joinTests = block.sources.filter((source) => !isOuter(source)).flatMap((source) => block.joinTestsOf(source));
  const own = [...block.filters, ...joinTests].filter((test) => answer.isOwnIdea(test));
  return firstOf([
    async () => {
      const source = unjoinedSource(block);
      return (
        source &&
        fact(
          `No condition joins ${block.nameOf(source)} to another table, so its rows are paired with all the others.`,
          answer.place(source.item),
        )
      );
    },
    async (): Promise<Reason | undefined> => {
      const unwanted = await unwantedAmong(block, rows);
      const tester = own.find((test) => unwanted?.tests.includes(test));
      if (!unwanted) return undefined;
      const byValues = { says: `There, ${unwanted.phrase}.`, ofOne: `In one of them, ${unwanted.phrase}.` };
      return { ...(tester ? await passes(block, unwanted.rows, tester) : byValues), isAtSource: true };
    },
    () => oneIsEnough(block, rows),
    async () => {
      const { source } = (await unmatchedAmong(block, rows)) ?? {};
      const isTested = source && own.some((test) => block.sourcesIn(test).includes(source));
      if (!source || isTested) return undefined;
      const isMeant =
        answer.solution.hasOuterJoin || block.filters.some((test) => block.sourcesIn(test).includes(source));
      const tests = block.joinTestsOf(source);
      const test = tests.find((one) => answer.isOwnIdea(one));
      const says = `No row of ${block.nameOf(source)} matches it${test && source.on ? ` on ${answer.quote(source.on)}` : ''}, and ${answer.quote(source.joiner)} still keeps it.`;
      return (test || !isMeant ? fact : weakFact)(says, answer.place(test ?? source.joiner));
    },
    async () => own[0] && passes(block, rows, own[0]),
    () => passesAll(block, rows),
  ]);
}

/** The origin of the first of some rows that pass the block's WHERE. */
export async function originOfRow(block: Block, among: Rows): Promise<Origin> {
  const { answer, sources } = block;
  const keys = sources.map((source) => block.keyOf(source));
  const { rows, values } = await narrowed(block, among, keys.flat());
  const rest = [...values];
  const origins: Origin[] = [];
  for (const [at, source] of sources.entries()) {
    const key = rest.splice(0, keys[at]?.length);
    const inside = async (): Promise<Origin> => {
      const { query, row } = await innerRowOf(block, rows, source);
      return originOf(answer, query, new Map(row.entries()));
    };
    if (key.some((value) => value !== null)) origins.push({ from: [sourceRowPhrase(block, source, key)] });
    else if (sources.length === 1) origins.push((await ifProved(inside())) ?? { from: [] });
  }
  const own = await ifProved(reasonOfRow(block, rows));
  const inner = origins[0]?.reason;

  return { from: origins.flatMap(({ from }) => from), reason: inner?.isAtSource ? inner : best(own, inner) };
}

const asOneOfMany = (reason: Reason | undefined): Reason | undefined =>
  reason?.ofOne ? { ...reason, says: reason.ofOne } : undefined;

async function originOfGroup(block: Block, groups: Rows): Promise<Origin> {
  const members = await membersOf(block, groups);
  const size = await block.count(members);
  const [test] = block.answer.ownFirst(conjuncts(block.core.having?.test));
  const byHaving = test && (await passes(block, groups, test));
  if (size === 0)
    return {
      from: [],
      reason: byHaving ?? weakFact('An aggregate with no `GROUP BY` gives a row even when it reads none.'),
    };
  const unwanted = await unwantedAmong(block, members);
  const member = await originOfRow(block, unwanted?.rows ?? members);
  const ofMember = size > 1 ? asOneOfMany(member.reason) : member.reason;
  const merged = await mergedRows(block, members);
  return {
    from: size > 1 ? [`a group of ${counted(size, 'row')}`] : member.from,
    reason: unwanted ? best(merged, ofMember, byHaving) : best(merged, byHaving, ofMember),
  };
}

async function originOf(answer: Answer, query: Query, wanted: Wanted): Promise<Origin> {
  const block = await blockGiving(answer, query, wanted);
  const rows = await rowsGiving(block, wanted);
  const origin = await (block.isGrouped ? originOfGroup(block, rows) : originOfRow(block, rows));
  const at = query.cores.findIndex((core) => covers(core, block.core));
  const operator = query.operators[at];
  if (!operator || answer.outline.spelling(operator) !== 'EXCEPT') return origin;
  if ((await rowsOfCores(answer, query, at + 1, at + 2)).some((row) => isWanted(wanted, row))) return origin;
  return {
    ...origin,
    reason: best(
      origin.reason,
      fact('The query after `EXCEPT` does not return it, so it stays.', answer.place(operator)),
    ),
  };
}

/** Sentences about "it": where a row of a query's result comes from, and how it got through. */
export async function whyExtra(answer: Answer, query: Query, wanted: Wanted): Promise<Fact> {
  const { from, reason } = await originOf(answer, query, wanted);
  const sources = [...from.slice(0, MAX_SOURCES), ...(from.length > MAX_SOURCES ? ['more'] : [])];
  const says = together(from.length > 0 && `It comes from ${listed(sources)}.`, reason?.says);
  return { says, place: reason?.place, isWeak: !reason || reason.isWeak };
}

/** The source whose rows tell the copies of a row apart. */
async function repeatingSource(block: Block, rows: Rows, count: number): Promise<Fact | undefined> {
  const { answer, sources } = block;
  let most: { source: Source; keys: Row[] } | undefined;
  for (const source of sources.filter((candidate) => block.keyOf(candidate).length > 0)) {
    const keys = await block.read(
      only(rows, ...block.keyOf(source).map(({ sql }) => `${sql} IS NOT NULL`)),
      block.keyOf(source),
      MAX_COPIES,
      true,
    );
    if (keys.length > (most?.keys.length ?? 1)) most = { source, keys };
  }
  if (!most || most.keys.length === MAX_COPIES) return undefined;
  const { source, keys } = most;
  // A source with no key may make more of the copies.
  if (keys.length < count && sources.some((other) => block.keyOf(other).length === 0)) return undefined;
  const [key, another] = block.keyOf(source);
  const which = key && !another ? ` (${key.label} ${valuesPhrase(keys.map(([value = null]) => value))})` : '';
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
  const [first = 0, ...others] = query.cores.length > 1 ? await coresGiving(answer, query, wanted) : [];
  // Any other operator merges the copies that came before it.
  const merging = query.operators.findLastIndex((one) => !answer.outline.spelling(one).endsWith('ALL'));
  const second = others.find((at) => at - 1 > merging);
  const operator = second === undefined ? undefined : query.operators[second - 1];
  if (operator)
    return fact(`The queries on both sides of ${answer.quote(operator)} return it.`, answer.place(operator));
  const core = query.cores[first] ?? unproved();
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
  const byKey = await repeatingSource(block, rows, count);
  const names = listed(block.sources.map((source) => block.nameOf(source)));
  const cause =
    byKey ??
    fact(
      block.sources.length > 1
        ? `The join of ${names} has ${counted(count, 'row')} that give it.`
        : `It comes from ${counted(count, 'row')} of ${names}.`,
    );
  const reason = unwanted && asOneOfMany(await ifProved(reasonOfRow(block, unwanted.rows)));
  return reason && !reason.isWeak ? fact(together(cause.says, reason.says), reason.place) : cause;
}

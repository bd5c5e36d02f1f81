// Follows a row that should be in the result through the answer, to the stage that loses it.
import type { Row } from '../../../core/result.ts';
import { counted, listed, thousands } from '../../../core/words.ts';
import { aggregatesIn } from '../../../sql/calls.ts';
import { conjuncts } from '../../../sql/conditions.ts';
import { single } from '../../../sql/outline.ts';
import type { Expression, Query, Source, Span } from '../../../sql/tree/nodes.ts';
import { withKeywords, type Answer } from './answer.ts';
import { allOf, Block, fails, only, type Rows } from './block.ts';
import { ifProved, unproved } from './data.ts';
import { capitalised, fact, together, valuePhrase, weakFact, type Fact } from './phrases.ts';
import { because, distinctTerms, valuesOf } from './reasons.ts';
import { decidingKey, sortedRows } from './sorting.ts';
import { blockOf, isWanted, pinsOf, testsOf, wantedOf, type Pin, type Wanted } from './wanted.ts';

const MAX_CULPRITS = 2;

export interface Lost {
  /** Such as "the row 'Ana'". */
  name: string;
  /** How often the result has it, and should. */
  present: number;
  needed: number;
  /** The result has a row that differs from it only in some columns. */
  hasNearMatch?: boolean;
}

/** The tests that keep all of some rows out: each of those that does so alone, or else the fewest that do together. */
export async function culpritsAmong(
  block: Block,
  rows: Rows,
  tests: readonly Expression[],
): Promise<{ total: number; alone: Expression[]; jointly: Expression[] }> {
  const { total, passing } = await block.tally(rows, tests);
  const ownFirst = (a: Expression, b: Expression): number =>
    Number(block.answer.isOwnIdea(b)) - Number(block.answer.isOwnIdea(a));
  const alone = tests.filter((_, at) => passing[at] === 0).sort(ownFirst);
  const isPassed = (some: readonly Expression[]): Promise<boolean> =>
    block.has(only(rows, ...some.map((test) => block.sql(test))));
  if (total === 0) return { total, alone: [], jointly: [] };
  if (alone.length > 0 || (await isPassed(tests))) return { total, alone, jointly: [] };
  let jointly = tests.filter((_, at) => passing[at] !== total);
  for (const test of jointly.toSorted(ownFirst).reverse()) {
    const rest = jointly.filter((other) => other !== test);
    if (rest.length > 1 && !(await isPassed(rest))) jointly = rest;
  }
  return { total, alone, jointly };
}

export const jointPhrase = (answer: Answer, tests: readonly Expression[]): string =>
  `${tests.length === 2 ? 'both' : 'all of'} ${listed(tests.map((test) => answer.quote(test)))}`;

export const spanOver = (spans: readonly Span[]): Span => ({
  start: spans[0]?.start ?? 0,
  end: spans.at(-1)?.end ?? 0,
});

async function droppedByTests(block: Block, rows: Rows, tests: readonly Expression[], { name }: Lost): Promise<Fact[]> {
  const { answer } = block;
  const { total, alone, jointly } = await culpritsAmong(block, rows, tests);
  const unit = rows.having ? 'group' : 'row';
  if (jointly.length > 0) {
    const says = `Of the ${counted(total, unit)} that could give ${name}, none passes ${jointPhrase(answer, jointly)}.`;
    return [fact(says, answer.place(spanOver(jointly)))];
  }
  const facts: Fact[] = [];
  for (const test of alone.filter((test, at) => at === 0 || answer.isOwnIdea(test)).slice(0, MAX_CULPRITS)) {
    const quoted = answer.quote(test);
    const lead =
      total > 1
        ? `${quoted} drops ${total === 2 ? 'both' : `all ${thousands(total)}`} ${unit}s that could give ${name}`
        : block.isGrouped && !rows.having
          ? `${quoted} drops the only row that could give ${name}`
          : `${capitalised(name)} is dropped by ${quoted}`;
    facts.push(fact(lead + (await because(block, rows, test, total > 1)), answer.place(test)));
  }
  return facts;
}

/** "`o.id = l.order_id`", or the words that stand for it. */
export function joinCondition(block: Block, source: Source): { text: string; span: Span } | undefined {
  const { answer } = block;
  const tests = block.joinTestsOf(source);
  if (source.on) return { text: answer.quote(source.on), span: source.on };
  if (tests.length > 0) return { text: listed(tests.map((test) => answer.quote(test))), span: spanOver(tests) };
  const names = sharedColumns(block, source).map((name) => `\`${name}\``);
  return names.length > 0 ? { text: `the match on ${listed(names)}`, span: source } : undefined;
}

function sharedColumns(block: Block, source: Source): string[] {
  if (!source.natural) return source.using?.names ?? [];
  const namesOf = (of: Source): string[] => block.answer.resolver.relationOf(of).columns.map(({ name }) => name);
  const earlier = block.sources.slice(0, block.sources.indexOf(source)).flatMap(namesOf);
  return namesOf(source).filter((name) => earlier.includes(name));
}

/** The values that one side of a join brings to its condition. */
async function joinValues(block: Block, rows: Rows, source: Source, side: readonly Source[]): Promise<string> {
  const terms = distinctTerms(
    block
      .joinTestsOf(source)
      .flatMap((test) => block.answer.outline.own('column', test))
      .map((column) => block.term(column))
      .filter(({ sources: [owner] }) => owner && side.includes(owner)),
  ).slice(0, 2);
  const [values, another] = terms.length > 0 ? await block.read(rows, terms, 2, true) : [];
  return values && !another ? ` (${valuesOf(terms, values)})` : '';
}

/** The row is not in one of the sources at all. */
async function absentFrom(block: Block, source: Source, pins: Pin[], lost: Lost): Promise<Fact[]> {
  const query = block.queryOf(source);
  const wanted = query && (await wantedOf(block, source, pins));
  const inside = query && wanted?.size ? await ifProved(whyMissing(block.answer, query, wanted, lost)) : [];
  if (inside?.length || lost.hasNearMatch || lost.present > 0) return inside ?? [];
  let absent = pins;
  for (const pin of pins.slice(0, 4).reverse())
    if (!(await block.has(only(block.alone(source), pin.sql)))) absent = [pin];
  const values = valuesOf(
    absent.slice(0, 4).map(({ term }) => term),
    absent.map(({ value }) => value),
  );
  if (absent.length > 4) return [];
  return [
    fact(
      `Nothing gives ${lost.name}: ${block.nameOf(source)} has no row where ${values}.`,
      block.answer.place(source.item),
    ),
  ];
}

async function lostAtJoin(block: Block, at: number, pins: Pin[], lost: Lost): Promise<Fact[]> {
  const { answer, sources } = block;
  const source = sources[at] ?? unproved();
  const earlier = sources.slice(0, at);
  const pinsOn = (some: Source[]): Pin[] =>
    pins.filter(({ term }) => term.sources.length > 0 && term.sources.every((read) => some.includes(read)));
  const [left, right] = [pinsOn(earlier), pinsOn([source])];
  const condition = joinCondition(block, source);
  const after = block.joined(at + 1);
  const name = block.nameOf(source);
  const leftRows = only(block.joined(at), ...testsOf(left));
  if (condition && left.length > 0 && !(await block.has(only(after, ...testsOf(left))))) {
    const values = await joinValues(block, leftRows, source, earlier);
    const says = `${capitalised(lost.name)} is dropped by the join with ${name}: no row there passes ${condition.text} for it${values}.`;
    return [fact(says, answer.place(source.on ? source : condition.span))];
  }
  // An outer join can make these from no row at all.
  if (right.every(({ value }) => value === null)) return [];
  const rightRows = only(block.alone(source), ...testsOf(right));
  if (!(await block.has(rightRows))) return absentFrom(block, source, right, lost);
  if (!condition) return [];
  if (!(await block.has(only(after, ...testsOf(right))))) {
    const values = await joinValues(block, rightRows, source, [source]);
    const says = `${capitalised(lost.name)} is dropped by a join: in ${name}, it has no partner that passes ${condition.text}${values}.`;
    return [
      fact(
        together(says, source.join === 'left' && 'A `LEFT JOIN` keeps only the unmatched rows on its left.'),
        answer.place(source.on ? source : condition.span),
      ),
    ];
  }
  const [[one], other] = [left, right.find(({ value }) => value !== null)];
  if (!one || !other || (await block.has(only(after, ...testsOf([...left, ...right]))))) return [];
  const side = (some: Pin[]): string =>
    valuesOf(
      some.map(({ term }) => term),
      some.map(({ value }) => value),
    );
  if (left.length + right.length > 4) return [];
  const says = `Nothing gives ${lost.name}: ${condition.text} pairs no row where ${side(left)} with one where ${side(right)}.`;
  return [
    (lost.hasNearMatch && !block.joinTestsOf(source).some((test) => answer.isOwnIdea(test)) && !source.natural
      ? weakFact
      : fact)(says, answer.place(condition.span)),
  ];
}

async function lostInFrom(block: Block, pins: Pin[], lost: Lost): Promise<Fact[]> {
  const { sources } = block;
  for (const [at, source] of sources.entries()) {
    const sofar = pins.filter(
      ({ term }) => term.sources.length > 0 && term.sources.every((read) => sources.indexOf(read) <= at),
    );
    if (sofar.length === 0 || (await block.has(only(block.joined(at + 1), ...testsOf(sofar))))) continue;
    if (at > 0) return lostAtJoin(block, at, pins, lost);
    const mayBeAdded =
      sources.some(({ join }) => join === 'right' || join === 'full') && sofar.every(({ value }) => value === null);
    return mayBeAdded ? [] : absentFrom(block, source, sofar, lost);
  }
  return [];
}

async function lostInGroups(block: Block, pins: Pin[], lost: Lost): Promise<Fact[]> {
  const { answer, core } = block;
  const holds = (test: string): string => `count(CASE WHEN ${test} THEN 1 END) > 0`;
  const groups = only(block.groups, holds(allOf(testsOf(pins))));
  const byHaving =
    core.having && lost.present === 0 ? await droppedByTests(block, groups, conjuncts(core.having.test), lost) : [];
  if (byHaving.length > 0 || !core.groupBy) return byHaving;
  const isForCopies = lost.present > 0 && aggregatesIn(answer.outline, core).length === 0;
  const shared = only(groups, isForCopies ? 'count(*) > 1' : holds(fails(allOf(testsOf(pins)))));
  const [[size] = []] = await block.read(shared, [{ sql: 'count(*)' }], 1);
  if (size === undefined) return [];
  const clause = withKeywords(core.groupBy);
  const says = `${answer.quote(clause)} puts ${lost.name} in one group with ${counted(Number(size) - 1, 'other row')}, and each group gives only one row.`;
  return [fact(says, answer.place(clause))];
}

/** Some copies of the row are there, and others are not. */
async function lostCopies(block: Block, pins: Pin[], lost: Lost): Promise<Fact[]> {
  const { answer, core, sources } = block;
  const kept = await block.count(only(block.kept, ...testsOf(pins)));
  if (kept > lost.present) {
    if (block.isGrouped) return lostInGroups(block, pins, lost);
    if (core.distinct === undefined || core.distinctOn) return [];
    return [
      fact(
        `\`DISTINCT\` merges ${counted(kept, 'copy', 'copies')} of ${lost.name} into one.`,
        answer.place(single(core.distinct)),
      ),
    ];
  }
  const candidates = only(block.joined(), ...testsOf(pins));
  const count = await block.count(candidates);
  const [source] = sources;
  if (count === kept) return source && sources.length === 1 ? absentFrom(block, source, pins, lost) : [];
  if (count > lost.needed || block.isGrouped) return [];
  const dropped = only(candidates, fails(allOf(block.filters.map((test) => block.sql(test)))));
  return droppedByTests(block, dropped, block.filters, { ...lost, name: `another copy of ${lost.name}` });
}

/** The join or test that lets no row with some values through. */
export async function whyBlocked(block: Block, pins: Pin[], lost: Lost): Promise<Fact[]> {
  const candidates = only(block.joined(), ...testsOf(pins));
  return (await block.has(candidates))
    ? droppedByTests(block, candidates, block.filters, lost)
    : lostInFrom(block, pins, lost);
}

async function lostInBlock(block: Block, wanted: Wanted, lost: Lost): Promise<Fact[]> {
  const { answer, core } = block;
  const pins = await pinsOf(block, wanted, 'row');
  if (lost.present > 0) return pins.length === wanted.size ? lostCopies(block, pins, lost) : [];
  const whole = core.having && (await pinsOf(block, wanted, 'row', 'group'));
  const exact =
    core.having && whole && whole.length > pins.length
      ? await droppedByTests(block, only(block.groups, ...testsOf(whole)), conjuncts(core.having.test), lost)
      : [];
  if (exact.length > 0 || pins.every(({ term }) => term.sources.length === 0)) return exact;
  const blocked = await whyBlocked(block, pins, lost);
  if (blocked.length > 0 || !(await block.has(only(block.kept, ...testsOf(pins))))) return blocked;
  if (block.isGrouped) return lostInGroups(block, pins, lost);
  if (!core.distinctOn || core.distinct === undefined || pins.length < wanted.size) return [];
  return [
    fact(
      `${capitalised(lost.name)} is dropped by \`DISTINCT ON\`, which keeps another row in its place.`,
      answer.place(single(core.distinct)),
    ),
  ];
}

/** The rows of a query's first cores, without its ORDER BY and LIMIT. */
export async function rowsOfCores(answer: Answer, query: Query, from: number, to: number): Promise<Row[]> {
  const part = answer.partOf(query);
  if (part.recurses) unproved();
  const { rows, truncated } = await answer.data.ask(part.sql(part.words(spanOver(query.cores.slice(from, to)))));
  return truncated ? unproved() : rows;
}

async function lostInCompound(answer: Answer, query: Query, wanted: Wanted, lost: Lost): Promise<Fact[]> {
  const copiesIn = async (from: number, to: number): Promise<number> =>
    (await rowsOfCores(answer, query, from, to)).filter((row) => isWanted(wanted, row)).length;
  const words = query.operators.map((operator) => answer.outline.spelling(operator));
  // PostgreSQL evaluates INTERSECT first, and the others from left to right.
  if (answer.outline.dialect === 'postgres' && words.slice(1).some((word) => word.startsWith('INTERSECT'))) return [];
  for (const [at, operator] of [...query.operators.entries()].reverse()) {
    const [before, side] = [await copiesIn(0, at + 1), await copiesIn(at + 1, at + 2)];
    const said = (says: string): Fact[] => [fact(`${answer.quote(operator)} ${says}`, answer.place(operator))];
    if (words[at] === 'EXCEPT' && before > 0 && side > 0 && lost.present === 0)
      return said(`removes ${lost.name}, because the query after it also returns that row.`);
    if (words[at] === 'INTERSECT' && before > 0 !== side > 0 && lost.present === 0)
      return said(
        `removes ${lost.name}, because the query ${side > 0 ? 'before' : 'after'} it does not return that row.`,
      );
    const copies = words[at] === 'UNION' ? before + side : before;
    if (!words[at]?.endsWith('ALL') && lost.present === 1 && copies > 1)
      return said(`merges ${counted(copies, 'copy', 'copies')} of ${lost.name} into one.`);
  }
  if (lost.present > 0) return [];
  const found: Fact[] = [];
  for (const [at, core] of query.cores.entries()) {
    if (words[at - 1]?.startsWith('EXCEPT')) continue;
    const tracing = { ...lost, hasNearMatch: true };
    const work = core.inner
      ? whyMissing(answer, core.inner, wanted, tracing)
      : lostInBlock(new Block(answer, core), wanted, tracing);
    const [first] = (await ifProved(work)) ?? [];
    if (first)
      found.push({
        ...first,
        says: `In part ${at + 1} of the ${answer.quote(query.operators[Math.max(at - 1, 0)] ?? core)}, ${first.says.charAt(0).toLowerCase()}${first.says.slice(1)}`,
      });
  }
  return found.slice(0, MAX_CULPRITS);
}

/** What put the last row that LIMIT keeps before the lost one. */
async function rankPhrase(answer: Answer, query: Query, wanted: Wanted, lost: Lost): Promise<string> {
  const { limit } = query;
  const { keys, rows } = await sortedRows(blockOf(answer, query));
  if (keys.length === 0) return 'There is no `ORDER BY` to choose which rows are kept.';
  const count = limit?.count && !limit.offset && !limit.withTies ? Number(answer.words(limit.count)) : 0;
  const [last, cut] = [rows[count - 1], rows.slice(count).find(({ row }) => isWanted(wanted, row))];
  if (!last || !cut || lost.present > 0) return '';
  const at = decidingKey(last, cut);
  const key = keys[at];
  if (!key) return `It ties with the last row that is kept: in both, ${valuesOf(keys.slice(0, 2), cut.keys)}.`;
  return `Its ${key.label} is ${valuePhrase(cut.keys[at] ?? null)}, and the last row that is kept has ${valuePhrase(last.keys[at] ?? null)}.`;
}

async function lostAtLimit(answer: Answer, query: Query, wanted: Wanted, lost: Lost): Promise<Fact[]> {
  const part = answer.partOf(query);
  if (!query.limit || part.recurses) return [];
  const { rows, truncated } = await answer.data.ask(part.sql(`${part.body} ${part.clause(query.orderBy)}`));
  if (rows.filter((row) => isWanted(wanted, row)).length <= lost.present) return truncated ? unproved() : [];
  const clause = withKeywords(query.limit);
  const name = lost.present > 0 ? `another copy of ${lost.name}` : lost.name;
  const rank = await ifProved(rankPhrase(answer, query, wanted, lost));
  return [fact(together(`${capitalised(name)} is cut off by ${answer.quote(clause)}.`, rank), answer.place(clause))];
}

export async function whyMissing(answer: Answer, query: Query, wanted: Wanted, lost: Lost): Promise<Fact[]> {
  const byLimit = await lostAtLimit(answer, query, wanted, lost);
  const [core] = query.cores;
  if (byLimit.length > 0 || !core) return byLimit;
  if (query.cores.length > 1) return lostInCompound(answer, query, wanted, lost);
  return core.inner ? whyMissing(answer, core.inner, wanted, lost) : lostInBlock(new Block(answer, core), wanted, lost);
}

// Follows a row that should be in the result through the answer, to the stage that loses it.
import { capitalised, counted, listed, thousands } from '../../../core/words.ts';
import { aggregatesIn } from '../../../sql/calls.ts';
import { conjuncts } from '../../../sql/conditions.ts';
import { single } from '../../../sql/outline.ts';
import { isOuter, withKeywords } from '../../../sql/queries.ts';
import type { Expression, Query, Source } from '../../../sql/tree/nodes.ts';
import { spanOver, type Answer } from './answer.ts';
import { allOf, Block, fails, only, type Rows } from './block.ts';
import { firstOf, ifProved, unproved } from './data.ts';
import { mergedRows } from './group-inputs.ts';
import { behindTest, ofRow } from './inputs.ts';
import { joinCondition, joinValues } from './joins.ts';
import { continued, contrasted, fact, together, valuePhrase, weakFact, type Fact } from './phrases.ts';
import { because, culpritsAmong, jointPhrase, valuesOf } from './reasons.ts';
import { decidingKey, sortedRows } from './sorting.ts';
import {
  blockOf,
  isWanted,
  lookUpIn,
  membersOf,
  pinsOf,
  rowsGiving,
  rowsOfCores,
  testsOf,
  wantedOf,
  type Pin,
  type Wanted,
} from './wanted.ts';

const MAX_CULPRITS = 2;
/** More values than this would make a sentence too long. */
const MAX_PINS = 4;

const pinsPhrase = (pins: readonly Pin[]): string =>
  valuesOf(
    pins.map(({ term }) => term),
    pins.map(({ value }) => value),
  );

interface Lost {
  /** Such as "the row 'Ana'". */
  name: string;
  /** How often the result has it, and should. */
  present: number;
  needed: number;
  /** The result has a row that differs from it only in some columns. */
  hasNearMatch?: boolean;
  /** A statement should have changed it, so "dropped" would mislead. */
  isTarget?: boolean;
}

const isLost = ({ name, isTarget }: Lost): string => `${capitalised(name)} is ${isTarget ? 'excluded' : 'dropped'}`;

/** Why a subquery does not give a value. */
export async function whyNotGiven(answer: Answer, query: Query, wanted: Wanted): Promise<Fact | undefined> {
  const [cause] = await whyMissing(answer, query, wanted, {
    name: 'that value',
    present: 0,
    needed: 1,
    hasNearMatch: true,
  });
  return cause && { ...cause, says: `In the subquery, ${continued(cause.says)}` };
}

async function notInSubquery(block: Block, rows: Rows, test: Expression): Promise<Fact | undefined> {
  const lookUp = await lookUpIn(block, rows, test);
  return lookUp && !lookUp.isNegated ? whyNotGiven(block.answer, lookUp.query, lookUp.wanted) : undefined;
}

async function droppedByTests(block: Block, rows: Rows, tests: readonly Expression[], lost: Lost): Promise<Fact[]> {
  const { answer } = block;
  const { total, alone, jointly } = await culpritsAmong(block, rows, tests);
  const unit = rows.having ? 'group' : 'row';
  const which = `${lost.isTarget ? 'are joined to' : 'could give'} ${lost.name}`;
  if (jointly.length > 0)
    return [
      fact(
        `Of the ${counted(total, unit)} that ${which}, none passes ${jointPhrase(answer, jointly)}.`,
        answer.place(spanOver(jointly)),
      ),
    ];
  const facts: Fact[] = [];
  for (const test of alone.filter((test, at) => at === 0 || answer.isOwnIdea(test)).slice(0, MAX_CULPRITS)) {
    const quoted = answer.quote(test);
    const isBeforeGroups = block.isGrouped && !rows.having;
    const all = total === 1 ? `the only ${unit}` : `${total === 2 ? 'both' : `all ${thousands(total)}`} ${unit}s`;
    const lead = total > 1 || isBeforeGroups ? `${quoted} drops ${all} that ${which}` : `${isLost(lost)} by ${quoted}`;
    const behind =
      facts.length === 0
        ? await firstOf([() => behindTest(block, rows, test), () => notInSubquery(block, rows, test)])
        : undefined;
    const more =
      behind?.says ??
      (isBeforeGroups && block.core.groupBy && !answer.isOwnIdea(test) && 'With no rows, there is no group.');
    facts.push(
      fact(together(lead + (await because(block, rows, test, total > 1)), more), behind?.place ?? answer.place(test)),
    );
  }
  return facts;
}

/** The one row of a source that has all of the wanted values but one. */
async function nearlyIn(block: Block, source: Source, pins: Pin[], lost: Lost): Promise<Fact | undefined> {
  for (const odd of pins.toReversed()) {
    const rest = pins.filter((pin) => pin !== odd);
    const rows = only(block.alone(source), ...testsOf(rest));
    const [[value] = [], another] = rest.length > 0 ? await block.read(rows, [odd.term], 2) : [];
    if (value === undefined || another) continue;
    const { expression, label } = odd.term;
    const cause = expression && (await ifProved(ofRow(block, rows, expression, odd.value)));
    const [has, wanted] = contrasted(value, odd.value);
    const says = `Nothing gives ${lost.name}: in ${block.nameOf(source)}, where ${pinsPhrase(rest)}, ${label} is ${has} and not ${wanted}.`;
    return fact(
      together(says, !cause?.isWeak && cause?.says),
      (!cause?.isWeak && cause?.place) || block.answer.place(expression ?? source.item),
    );
  }
  return undefined;
}

/** The row is not in one of the sources at all. */
async function absentFrom(block: Block, source: Source, pins: Pin[], lost: Lost): Promise<Fact[]> {
  const query = block.queryOf(source);
  const wanted = query && (await wantedOf(block, source, pins));
  const inside = query && wanted?.size ? await ifProved(whyMissing(block.answer, query, wanted, lost)) : [];
  if (inside?.length || lost.hasNearMatch || lost.present > 0 || pins.length > MAX_PINS) return inside ?? [];
  const near = await nearlyIn(block, source, pins, lost);
  if (near) return [near];
  let absent = pins;
  for (const pin of pins.toReversed()) if (!(await block.has(only(block.alone(source), pin.sql)))) absent = [pin];
  return [
    fact(
      `Nothing gives ${lost.name}: ${block.nameOf(source)} has no row where ${pinsPhrase(absent)}.`,
      block.answer.place(source.item),
    ),
  ];
}

/** The pins that read some of these sources, and no others. */
const pinsOn = (pins: readonly Pin[], sources: readonly Source[]): Pin[] =>
  pins.filter(({ term }) => term.sources.length > 0 && term.sources.every((read) => sources.includes(read)));

/** An outer join can give these values with no row at all. */
const mayBeMadeUp = (pins: readonly Pin[]): boolean =>
  pins.every(({ term, value }) => value === null || term.column === undefined);

async function lostAtJoin(block: Block, at: number, pins: Pin[], lost: Lost): Promise<Fact[]> {
  const { answer, sources } = block;
  const source = sources[at] ?? unproved();
  const earlier = sources.slice(0, at);
  const [left, right] = [pinsOn(pins, earlier), pinsOn(pins, [source])];
  const condition = joinCondition(block, source);
  const place = answer.place(source.on || !condition ? source : condition.span);
  const name = block.nameOf(source);
  const survives = (some: Pin[]): Promise<boolean> => block.has(only(block.joined(at + 1), ...testsOf(some)));
  if (left.length > 0 && !(await survives(left))) {
    const values = await joinValues(block, only(block.joined(at), ...testsOf(left)), source, earlier);
    const isTested = condition && !source.call && !source.lateral;
    return [
      fact(
        `${isLost(lost)} by the join with ${name}: ${isTested ? `no row there passes ${condition.text} for it${values}` : 'it has no matching row there'}.`,
        place,
      ),
    ];
  }
  if (right.every(({ value }) => value === null)) return [];
  const own = only(block.alone(source), ...testsOf(right));
  if (!(await block.has(own)))
    return isOuter(source) && mayBeMadeUp(right) ? [] : absentFrom(block, source, right, lost);
  if (!condition) return [];
  if (!(await survives(right))) {
    const says = `${isLost(lost)} by a join: its row of ${name} has no matching row that passes ${condition.text}${await joinValues(block, own, source, [source])}.`;
    return [
      fact(
        together(says, source.join === 'left' && 'A `LEFT JOIN` drops a row of its right table that has no match.'),
        place,
      ),
    ];
  }
  if (
    left.length === 0 ||
    mayBeMadeUp(right) ||
    left.length + right.length > MAX_PINS ||
    (await survives([...left, ...right]))
  )
    return [];
  const says = `Nothing gives ${lost.name}: ${condition.text} pairs no row where ${pinsPhrase(left)} with one where ${pinsPhrase(right)}.`;
  const isSuspect =
    !lost.hasNearMatch || source.natural || block.joinTestsOf(source).some((test) => answer.isOwnIdea(test));
  return [(isSuspect ? fact : weakFact)(says, place)];
}

async function lostInFrom(block: Block, pins: Pin[], lost: Lost): Promise<Fact[]> {
  const { sources } = block;
  const isPadded = sources.some(({ join }) => join === 'right' || join === 'full');
  for (const [at, source] of sources.entries()) {
    const sofar = pinsOn(pins, sources.slice(0, at + 1));
    if (sofar.length === 0 || (await block.has(only(block.joined(at + 1), ...testsOf(sofar))))) continue;
    if (at > 0) return lostAtJoin(block, at, pins, lost);
    if (!mayBeMadeUp(sofar)) return absentFrom(block, source, sofar, lost);
    const later = await lostInFrom(
      block,
      pins.filter((pin) => !sofar.includes(pin)),
      lost,
    );
    return later.length > 0 || isPadded ? later : absentFrom(block, source, sofar, lost);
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
  if (size === undefined) return [(await mergedRows(block, await membersOf(block, groups))) ?? []].flat();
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
        says: `In part ${at + 1} of the ${answer.quote(query.operators[Math.max(at - 1, 0)] ?? core)}, ${continued(first.says)}`,
      });
  }
  return found.slice(0, MAX_CULPRITS);
}

/** What put the last row that LIMIT keeps before the lost one. */
async function rankPhrase(answer: Answer, query: Query, wanted: Wanted, lost: Lost): Promise<string> {
  const { limit } = query;
  const block = blockOf(answer, query);
  const { keys, rows } = await sortedRows(block);
  if (keys.length === 0) return 'There is no `ORDER BY` to choose which rows are kept.';
  const count = limit?.count && !limit.offset && !limit.withTies ? Number(answer.words(limit.count)) : 0;
  const last = rows[count - 1];
  if (!last || lost.present > 0) return '';
  // Only the first rows of a long result are read.
  const cut = rows.slice(count).find(({ row }) => isWanted(wanted, row)) ?? {
    keys: await block.first(await rowsGiving(block, wanted), keys),
  };
  const at = decidingKey(last, cut);
  const key = keys[at];
  if (!key) return `It ties with the last row that is kept: in both, ${valuesOf(keys.slice(0, 2), cut.keys)}.`;
  const tie = at > 0 ? ` They tie on ${listed(keys.slice(0, at).map(({ label }) => label))}.` : '';
  return `Its ${key.label} is ${valuePhrase(cut.keys[at] ?? null)}, and the last row that is kept has ${valuePhrase(last.keys[at] ?? null)}.${tie}`;
}

async function lostAtLimit(answer: Answer, query: Query, wanted: Wanted, lost: Lost): Promise<Fact[]> {
  const part = answer.partOf(query);
  if (!query.limit || part.recurses) return [];
  answer.payForUnlimited(query);
  const names = (await answer.data.database.compile(part.sql(part.body))).map((_, at) => `c${at}`);
  const tests = [...wanted].map(([at, value]) => answer.is({ sql: `c${at}` }, value));
  const uncut = `rowcraft_uncut (${names.join(', ')}) AS (${part.body} ${query.cores[0]?.distinctOn ? part.clause(query.orderBy) : ''})`;
  const { rows } = await answer.data.ask(
    part.sql(`SELECT count(*) FROM rowcraft_uncut WHERE ${allOf(tests)}`, [uncut]),
  );
  if (Number(rows[0]?.[0]) <= lost.present) return [];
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

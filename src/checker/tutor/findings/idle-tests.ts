// Tests that no row of the dataset passes, or that every row does, and other ways to be left with no rows.
import { counted } from '../../../core/words.ts';
import { conjuncts, testsIn } from '../../../sql/conditions.ts';
import { covers } from '../../../sql/outline.ts';
import { isOuter } from '../../../sql/queries.ts';
import type { Expression, Query, Source } from '../../../sql/tree/nodes.ts';
import { spanOver, type Answer } from './answer.ts';
import { Block, fails, only, type Rows } from './block.ts';
import { ifProved } from './data.ts';
import { joinCondition } from './joins.ts';
import { examplesPhrase, fact, overlap, together, valuePhrase, type Fact } from './phrases.ts';
import { RANGES, realValues, searchIn, sidesOf, textOf, valuesNear } from './real-values.ts';
import { culpritsAmong, inputsOf, jointPhrase } from './reasons.ts';

const MAX_TESTS = 12;
const MAX_LISTED = 6;

async function nonePass(block: Block, rows: Rows, test: Expression, subject = 'No row'): Promise<Fact> {
  const values = await ifProved(realValues(block, rows, test));
  const says = together(`${subject} passes ${block.answer.quote(test)}.`, values);
  return { says, place: block.answer.place(test), yieldsToNote: !searchIn(block, test) };
}

/** The rows that a test of one source can be judged on, whatever else the query does. */
function rowsTested(block: Block, test: Expression): Rows | undefined {
  const [source, another] = block.sourcesIn(test);
  const { outline } = block.answer;
  const isOfOneRow =
    outline.own('call', test).every(({ over }) => !over) &&
    inputsOf(block, test).every(({ expression }) => expression?.kind === 'column');
  if (!source || another || !isOfOneRow || block.outerColumnsIn(test).length > 0) return undefined;
  return block.alone(source);
}

/** An outer join adds rows of NULLs, which may pass or fail a test that no stored row does. */
const isTrueOfJoin = async (block: Block, test: Expression, never: string): Promise<boolean> =>
  !block.sources.some(isOuter) ||
  block.sources.some(({ on }) => on && covers(on, test)) ||
  !(await block.has(only(block.joined(), never)));

/** Text in `<>` or in a list that no row holds. */
async function unheldText(block: Block, rows: Rows, test: Expression): Promise<Fact | undefined> {
  const { answer } = block;
  const sides =
    test.kind === 'binary' && /^(<>|!=|(NOT )?IN|IS NOT|IS DISTINCT FROM)$/.test(test.operator)
      ? sidesOf(block, test)
      : undefined;
  for (const constant of sides?.constants.slice(0, MAX_LISTED) ?? []) {
    const text = textOf(block, constant);
    if (!sides || !text || answer.solution.hasLiteral(answer.words(constant))) continue;
    if (await block.has(only(rows, `(${sides.subject.sql}) = ${block.sql(constant)}`))) continue;
    const values = await valuesNear(block, rows, sides.subject, text);
    return fact(
      `There is no row where ${sides.subject.label} is ${valuePhrase(text)}. ${values}`,
      answer.place(constant),
    );
  }
  return undefined;
}

async function idleTest(block: Block, test: Expression, hasExtraRows: boolean): Promise<Fact | undefined> {
  const rows = rowsTested(block, test);
  if (!rows) return undefined;
  const {
    total,
    passing: [passing],
  } = await block.tally(rows, [test]);
  if (total === 0) return undefined;
  const sql = block.sql(test);
  if (passing === 0) return (await isTrueOfJoin(block, test, sql)) ? nonePass(block, rows, test) : undefined;
  const unheld = await unheldText(block, rows, test);
  if (unheld || !hasExtraRows || passing !== total || !(await isTrueOfJoin(block, test, fails(sql)))) return unheld;
  const values = await ifProved(realValues(block, rows, test));
  const says = together(`Every row passes ${block.answer.quote(test)}.`, values);
  return { says, place: block.answer.place(test), yieldsToNote: !searchIn(block, test) };
}

/** Each test in a block's ON, WHERE, CASE and FILTER. */
function testsOfBlock({ answer: { outline }, core, query, sources }: Block): Expression[] {
  const span = { start: core.start, end: query.cores.length > 1 ? core.end : query.end };
  const conditions = [
    core.where,
    ...sources.map(({ on }) => on),
    ...outline.own('call', span).map(({ filter }) => filter),
  ];
  const branches = outline.own('case', span).flatMap(({ value, branches }) => (value ? [] : branches));
  return [...conditions.flatMap((condition) => condition?.test ?? []), ...branches.map(({ when }) => when)].flatMap(
    testsIn,
  );
}

async function unmatchedJoin(block: Block, source: Source): Promise<Fact | undefined> {
  const { answer } = block;
  const at = block.sources.indexOf(source);
  const condition = joinCondition(block, source);
  if (!condition) return undefined;
  const tests = block.joinTestsOf(source);
  const [before, own] = [block.joined(at), block.alone(source)];
  const pairs = { ...before, from: `${before.from} CROSS JOIN ${block.sql(source.item)}` };
  const matched = isOuter(source) ? source.on && only(pairs, block.sql(source.on)) : block.joined(at + 1);
  if (!matched || (await block.has(matched)) || !(await block.has(before)) || !(await block.has(own))) return undefined;
  let values = '';
  for (const test of tests) {
    if (values || test.kind !== 'binary' || test.operator !== '=' || block.sourcesIn(test).length < 2) continue;
    if (tests.length > 1 && [test.left, test.right].some(({ kind }) => kind !== 'column'))
      answer.data.spendOnLookUps(await block.count(before));
    if (tests.length > 1 && (await block.has(only(pairs, block.sql(test))))) continue;
    const sides: string[] = [];
    for (const term of [test.left, test.right].map((side) => block.term(side))) {
      const rows = only(term.sources.includes(source) ? own : before, `(${term.sql}) IS NOT NULL`);
      const some = (await block.read(rows, [term], 2, true)).map(([value = null]) => value);
      sides.push(
        some.length > 0 ? `${term.label} has values such as ${examplesPhrase(some)}` : `${term.label} is always NULL`,
      );
    }
    values = `${sides.join(', while ')}.`;
  }
  const says = `The join with ${block.nameOf(source)} matches no rows: no pair passes ${condition.text}.`;
  return fact(together(says, values), answer.place(condition.span));
}

/** A sound test may also be idle on one small dataset, above all if it looks for NULL or for a bound that the question gives. */
function isSuspect({ answer, filters }: Block, test: Expression): boolean {
  const { outline, solution } = answer;

  if (
    test.kind !== 'binary' ||
    !answer.isOwnIdea(test) ||
    (test.operator.startsWith('IS') && outline.spelling(test.right) === 'NULL')
  )
    return false;
  const isGivenBound =
    RANGES.test(test.operator) &&
    outline.find('literal', test).every((literal) => solution.hasLiteral(outline.text(literal)));
  return !isGivenBound || filters.includes(test);
}

/** Tests and joins that do nothing, or that let nothing through. */
export async function idleTests(answer: Answer, hasExtraRows: boolean): Promise<Fact[]> {
  const facts: Fact[] = [];
  let tried = 0;
  for (const block of answer.outline.cores.map((core) => new Block(answer, core))) {
    const found: (Fact | undefined)[] = [];
    for (const test of testsOfBlock(block)) {
      if (!isSuspect(block, test) || ++tried > MAX_TESTS) continue;
      found.push(await ifProved(idleTest(block, test, hasExtraRows && block.filters.includes(test))));
    }
    for (const source of found.some(Boolean) ? [] : block.sources.slice(1)) {
      const isOwnIdea = source.natural || block.joinTestsOf(source).some((test) => answer.isOwnIdea(test));
      if (isOwnIdea) found.push(await ifProved(unmatchedJoin(block, source)));
    }
    facts.push(...found.filter((one) => one !== undefined));
  }
  // A test of a subquery is idle because of the one inside it, which comes later.
  return facts.filter((outer, at) => !facts.slice(at + 1).some(({ place }) => overlap(outer.place, place)));
}

async function emptiedBy(block: Block, rows: Rows, tests: readonly Expression[]): Promise<Fact[]> {
  const { total, alone, jointly } = await culpritsAmong(block, rows, tests);
  const unit = rows.having ? 'group' : block.sources.length > 1 ? 'joined row' : 'row';
  const facts: Fact[] = [];
  for (const test of alone.slice(0, 2))
    facts.push({
      ...(await nonePass(
        block,
        rows,
        test,
        rows.having && total > 1 ? `None of the ${counted(total, unit)}` : `No ${unit}`,
      )),
      isWeak: !block.answer.isOwnIdea(test),
    });
  if (jointly.length === 0) return facts;
  const says = `No ${unit} passes ${jointPhrase(block.answer, jointly)}, though each passes in some ${rows.having ? 'groups' : 'rows'}.`;
  return [{ says, place: block.answer.place(spanOver(jointly)), yieldsToNote: true }];
}

/** The stage at which a block is left with no rows, if it is. */
export async function whyBlockIsEmpty(block: Block): Promise<Fact[]> {
  const { answer, core, sources } = block;
  if (await block.has(block.kept))
    return core.having ? emptiedBy(block, block.groups, conjuncts(core.having.test)) : [];
  if (await block.has(block.joined())) return emptiedBy(block, block.joined(), block.filters);
  for (const [at, source] of sources.entries()) {
    if (await block.has(block.joined(at + 1))) continue;
    if (await block.has(block.alone(source))) return [(await unmatchedJoin(block, source)) ?? []].flat();
    const query = block.queryOf(source);
    return query ? whyEmpty(answer, query) : [fact(`${block.nameOf(source)} has no rows.`, answer.place(source.item))];
  }
  return [];
}

export async function whyEmpty(answer: Answer, { cores: [core, another] }: Query): Promise<Fact[]> {
  if (!core || another) return [];
  return core.inner && !core.target ? whyEmpty(answer, core.inner) : whyBlockIsEmpty(new Block(answer, core));
}

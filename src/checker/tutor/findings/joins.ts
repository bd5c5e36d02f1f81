// What joins one source of a block to the others.
import { listed } from '../../../core/words.ts';
import { conjuncts } from '../../../sql/conditions.ts';
import type { Source, Span } from '../../../sql/tree/nodes.ts';
import { spanOver } from './answer.ts';
import { only, type Block, type Rows } from './block.ts';
import { distinctTerms, valuesOf } from './reasons.ts';

/** "`o.id = l.order_id`", or the words that stand for it. */
export function joinCondition(block: Block, source: Source): { text: string; span: Span } | undefined {
  const { answer } = block;
  const tests = block.joinTestsOf(source);
  if (source.on) return { text: answer.quote(source.on), span: source.on };
  if (tests.length > 0) return { text: listed(tests.map((test) => answer.quote(test))), span: spanOver(tests) };
  const names = sharedColumns(block, source).map((name) => `\`${name}\``);
  return names.length > 0
    ? { text: `the test of ${listed(names)} in ${source.natural ? '`NATURAL JOIN`' : '`USING`'}`, span: source }
    : undefined;
}

function sharedColumns(block: Block, source: Source): string[] {
  if (!source.natural) return source.using?.names ?? [];
  const namesOf = (of: Source): string[] => block.answer.resolver.relationOf(of).columns.map(({ name }) => name);
  const earlier = block.sources.slice(0, block.sources.indexOf(source)).flatMap(namesOf);
  return namesOf(source).filter((name) => earlier.includes(name));
}

/** The values that one side of a join brings to its condition. */
export async function joinValues(block: Block, rows: Rows, source: Source, side: readonly Source[]): Promise<string> {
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

/** The first source that no test joins to another. */
export function unjoinedSource(block: Block): Source | undefined {
  const tests = [...block.links, ...block.filters, ...block.sources.flatMap(({ on }) => conjuncts(on?.test))];
  const isJoined = (source: Source): boolean =>
    tests.map((test) => block.sourcesIn(test)).some((read) => read.length > 1 && read.includes(source));
  if (block.sources.some(({ using, natural, lateral, call }) => using || natural || lateral || call)) return undefined;
  return block.sources.length > 1
    ? block.sources.findLast((source) => block.tableOf(source) && !isJoined(source))
    : undefined;
}

/** A test that is true of just those rows which a LEFT JOIN keeps with no match. */
export function unmatchedTest(block: Block, source: Source): string | undefined {
  if (source.join !== 'left' || block.sources.some(({ join }) => join === 'right' || join === 'full')) return undefined;
  const table = block.tableOf(source);
  // A column that must equal something is never NULL in a match.
  const compared = conjuncts(source.on?.test)
    .flatMap((test) => (test.kind === 'binary' && test.operator === '=' ? [test.left, test.right] : []))
    .map((side) => block.term(side))
    .find(({ expression, sources }) => expression?.kind === 'column' && sources[0] === source);
  const name = table?.columns.find(({ notNull, name }) => notNull || name === table.generatedKey)?.name;
  const mark = compared ?? (name === undefined ? undefined : block.columnTerm(source, name));
  return mark && `${mark.sql} IS NULL`;
}

/** The first source that has no match in some of the rows, and those rows. */
export async function unmatchedAmong(
  block: Block,
  among: Rows,
  sources = block.sources,
): Promise<{ source: Source; rows: Rows } | undefined> {
  for (const source of sources) {
    const test = unmatchedTest(block, source);
    const rows = test && only(among, test);
    if (rows && (await block.has(rows))) return { source, rows };
  }
  return undefined;
}

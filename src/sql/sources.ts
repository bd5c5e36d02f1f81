import { isName, opensSubquery, type Core } from './clauses.ts';
import type { Outline, Span } from './outline.ts';
import { nameOf } from './tokens.ts';

export type JoinKind = 'first' | 'comma' | 'inner' | 'cross' | 'left' | 'right' | 'full';

/** A table, subquery or function in FROM, from the words that join it to the end of its condition. */
export interface Source extends Span {
  join: JoinKind;
  /** The comma, or words such as LEFT OUTER JOIN. Empty for the first source. */
  joiner: Span;
  natural: boolean;
  /** The table with its alias. */
  item: Span;
  /** In lower case, after its schema if that is a named one; '' for a subquery or a function. */
  table: string;
  /** What its columns are qualified with, in lower case. */
  alias: string;
  on?: Span;
  /** The column list inside USING's brackets. */
  using?: Span;
}

const JOIN_WORDS = ['NATURAL', 'INNER', 'CROSS', 'LEFT', 'RIGHT', 'FULL', 'OUTER'];
const DEFAULT_SCHEMAS = ['', 'public', 'main'];
const KINDS: JoinKind[] = ['cross', 'left', 'right', 'full'];

function readSource(outline: Outline, joiner: Span, end: number): Source {
  const words = outline.all(joiner).map((index) => outline.key(index).toLowerCase());
  const plain = words.length === 0 ? 'first' : words[0] === ',' ? 'comma' : 'inner';
  const level = outline.level({ start: joiner.end, end });
  const condition = level.find((index) => ['ON', 'USING'].includes(outline.key(index)));
  const item = { start: joiner.end, end: condition ?? end };
  let name = item.start + (outline.key(item.start) === 'LATERAL' ? 1 : 0);
  const schema = outline.key(name + 1) === '.' ? nameOf(outline.token(name)) : '';
  if (schema) name += 2;
  const isCall = outline.key(name + 1) === '(' && outline.key(name) !== '(';
  const afterName = outline.partner(isCall ? name + 1 : name) + 1;
  const alias = afterName + (outline.key(afterName) === 'AS' ? 1 : 0);
  return {
    start: joiner.start,
    end,
    join: KINDS.find((kind) => words.includes(kind)) ?? plain,
    joiner,
    natural: words.includes('natural'),
    item,
    table: isCall ? '' : (DEFAULT_SCHEMAS.includes(schema) ? '' : `${schema}.`) + nameOf(outline.token(name)),
    alias: nameOf(outline.token(alias < item.end && isName(outline, alias) ? alias : name)),
    on: condition !== undefined && outline.key(condition) === 'ON' ? { start: condition + 1, end } : undefined,
    using: condition !== undefined && outline.key(condition) === 'USING' ? outline.inside(condition + 1) : undefined,
  };
}

function readSources(outline: Outline, from: Span): Source[] {
  const joiners: Span[] = [{ start: from.start, end: from.start }];
  for (const index of outline.level(from)) {
    if (outline.key(index) !== ',' && outline.key(index) !== 'JOIN') continue;
    let start = index;
    while (outline.key(index) === 'JOIN' && JOIN_WORDS.includes(outline.key(start - 1))) start--;
    joiners.push({ start, end: index + 1 });
  }
  return joiners.flatMap((joiner, index) => {
    const source = readSource(outline, joiner, joiners[index + 1]?.start ?? from.end);
    const { start } = source.item;
    const isBracketedJoin = outline.key(start) === '(' && !opensSubquery(outline, start);
    return isBracketedJoin ? [source, ...readSources(outline, outline.inside(start))] : [source];
  });
}

export const sourcesOf = (outline: Outline, core: Core): Source[] => (core.from ? readSources(outline, core.from) : []);

import { COMPARISONS, holderOf } from '../../../sql/conditions.ts';
import { RESERVED } from '../../../sql/keywords.ts';
import type { Edit, Outline, Span } from '../../../sql/outline.ts';
import { ungrouped } from '../../../sql/queries.ts';
import { quoteName } from '../../../sql/quote.ts';
import { codeTokens, unquoted, type Token } from '../../../sql/tokens/tokens.ts';
import type { Group, Node } from '../../../sql/tree/nodes.ts';
import { withParentheses } from '../../mistakes/test-edits.ts';
import { written } from '../../mistakes/translate.ts';
import type { Reading } from './align/reading.ts';

/** A token of the corrected text. `source` is its index in the answer, if the reader wrote it. */
export interface Word extends Pick<Token, 'kind' | 'text' | 'key'> {
  source?: number;
}

export const textOf = (words: readonly Word[]): string => words.map(({ text }) => text).join(' ');

const isParenthesis = (node: Node | undefined): node is Group => node?.kind === 'group' && node.items.length === 1;

/** Where a test was replaced by TRUE or FALSE so as to decide nothing: all that can go with it. */
function emptyTest(outline: Outline, isNew: (index: number) => boolean): Span | undefined {
  for (const literal of outline.find('literal').filter(({ start }) => isNew(start))) {
    const value = outline.key(literal.start);
    const holder = holderOf(outline, literal);
    const { start, end } = withParentheses(outline, literal);
    if (holder?.kind === 'junction' && value === (holder.operator === 'AND' ? 'TRUE' : 'FALSE'))
      return start === holder.start ? { start, end: end + 1 } : { start: start - 1, end };
    const isFilter = holder?.kind === 'clause' && ['WHERE', 'HAVING'].includes(holder.name) && value === 'TRUE';
    // SQLite needs a WHERE before ON CONFLICT.
    if (isFilter && outline.parentOf(holder)?.kind === 'core' && outline.key(end) !== 'ON')
      return { start: holder.keyword, end };
  }
  return undefined;
}

const BINDINGS = [['AND'], ['NOT'], [...COMPARISONS, 'IS', 'IS NOT', 'LIKE', 'BETWEEN'], ['+', '-'], ['*', '/', '%']];

function needsParentheses(outline: Outline, group: Group): boolean {
  const [inner, holder] = [ungrouped(group), outline.parentOf(group)];
  if (holder?.kind === 'clause') return holder.name === 'VALUES';
  if (!holder || !('operator' in holder)) return holder?.kind === 'core';
  if (/\b(IN|ANY|ALL|SOME)$/.test(holder.operator) && holder.end === group.end) return true;
  if (!('operator' in inner) || ['CAST', 'EXISTS'].includes(inner.operator)) return false;
  if (holder.kind === 'junction') return holder.operator === 'AND' && inner.operator === 'OR';
  const [outer = -1, own = -1] = [holder, inner].map(({ operator }) =>
    BINDINGS.findIndex((level) => level.includes(operator)),
  );
  return outer < 2 || own < outer || (own === outer && (own === 2 || holder.start !== group.start));
}

function needlessParentheses(outline: Outline, isNew: (index: number) => boolean): number[] {
  const outer = outline
    .find('group')
    .filter((group) => isParenthesis(group) && !isParenthesis(outline.parentOf(group)));
  return outer.flatMap((group) => {
    const chain: Group[] = [];
    for (let next: Node | undefined = group; isParenthesis(next); next = next.items[0]) chain.push(next);
    const pairs = chain.filter(({ start }) => outline.key(start) === '(').map(({ start, end }) => [start, end - 1]);
    const added = pairs.filter((pair) => pair.every(isNew));
    const keepsOne = added.length === chain.length && needsParentheses(outline, group);
    return added.slice(Number(keepsOne)).flat();
  });
}

/** A reader who writes bare columns is given bare ones, where there is only one table to mean. */
function needlessQualifiers({ outline, names }: Reading, isNew: (index: number) => boolean): number[] {
  return outline.find('column').flatMap((column) => {
    const { start, end, name } = column;
    if (end - start !== 3 || !isNew(start) || !isNew(start + 1)) return [];
    const [owner] = names.meaningOf(column).owners;
    const [only, other] = names
      .coresAround(column)
      .slice(0, 1)
      .flatMap((core) => names.relationsOf(core));
    const isAlias = outline.find('item').some(({ alias }) => alias === name);
    const beside = outline.own('column', outline.parentOf(column)).map((one) => names.meaningOf(one).owners[0]);
    const isAlone = owner !== undefined && owner === only && !other && beside.every((one) => one === owner);
    return isAlone && !isAlias && column.qualifier !== 'excluded' ? [start, start + 1] : [];
  });
}

/** New words are written as the reader writes them: the same capitals, and no quotes that a name does not need. */
function inReadersStyle(answer: Outline): (token: Token) => Word {
  const spellings = new Map(answer.tokens.filter(({ kind }) => kind === 'word').map(({ key, text }) => [key, text]));
  const keywords = answer.tokens.filter(({ key }) => RESERVED.has(key));
  const isLowerCase = keywords.filter(({ key, text }) => key !== text).length * 2 > keywords.length;
  return (token) => {
    if (token.kind !== 'word' && token.kind !== 'quoted') return token;
    const name = unquoted(token);
    const key = name.toUpperCase();
    if (token.kind === 'quoted' && (written(name) !== name || RESERVED.has(key)))
      return { ...token, text: quoteName(name) };
    const isKeyword = RESERVED.has(key) || /^[A-Z]+$/.test(name);
    const keyword = isKeyword && (isLowerCase ? key.toLowerCase() : key);
    return { kind: 'word', key, text: spellings.get(key) ?? (keyword || name) };
  };
}

/** The answer with edits made, and without the TRUEs, parentheses and qualifiers that only made them easy to combine. */
export function correctedWords(reading: Reading, edits: readonly Edit[]): Word[] {
  const answer = reading.outline;
  const styled = inReadersStyle(answer);
  const kept = (span: Span): Word[] => answer.all(span).map((source) => ({ ...answer.token(source), source }));
  let words: Word[] = [];
  let copied = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < copied) continue;
    words.push(...kept({ start: copied, end: start }), ...codeTokens(text, answer.dialect).map(styled));
    copied = end;
  }
  words.push(...kept({ start: copied, end: answer.whole.end }));
  const isNew = (index: number): boolean => words[index]?.source === undefined;
  let corrected = reading.read(textOf(words));
  for (let empty; (empty = emptyTest(corrected.outline, isNew)); corrected = reading.read(textOf(words)))
    words = words.toSpliced(empty.start, empty.end - empty.start);
  const needless = [
    ...needlessParentheses(corrected.outline, isNew),
    ...(reading.qualifiesColumns ? [] : needlessQualifiers(corrected, isNew)),
  ];
  return words.filter((_, index) => !needless.includes(index));
}

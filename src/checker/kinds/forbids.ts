import type { EngineName, Exercise } from '../../core/exercise.ts';
import { KINDS } from '../../core/kinds.ts';
import type { Place } from '../../core/outcome.ts';
import { AGGREGATES, callsNamed, isAggregate } from '../../sql/calls.ts';
import { cleanSql } from '../../sql/clean.ts';
import { RESERVED } from '../../sql/keywords.ts';
import { Outline, single, type Span } from '../../sql/outline.ts';
import { recursiveCores, sourcesOf, withKeywords } from '../../sql/queries.ts';
import { splitStatements } from '../../sql/tokens/statements.ts';
import { codeTokens } from '../../sql/tokens/tokens.ts';
import type { JoinKind, Node } from '../../sql/tree/nodes.ts';

type Finder = (outline: Outline) => Span[];

const joins =
  (...kinds: JoinKind[]): Finder =>
  (outline) =>
    outline.find('source').flatMap(({ join, joiner }) => (kinds.includes(join) ? [joiner] : []));

const anyJoin: Finder = (outline) => [
  ...joins('comma', 'inner', 'cross', 'left', 'right', 'full')(outline),
  ...outline.cores.flatMap(({ verb, from }) => (verb === 'UPDATE' && from ? [single(from.keyword)] : [])),
];

const selfJoins: Finder = (outline) =>
  outline.cores.flatMap((core) =>
    sourcesOf(core).flatMap(({ table, item }, at, all) =>
      table && all.findIndex((other) => other.table === table) < at ? [item] : [],
    ),
  );

/** What is more than a sequence of keywords, by the words that an author may use for it. */
const FORMS: [names: string, find: Finder][] = [
  ['joins?', anyJoin],
  ['inner joins?', joins('inner')],
  ['outer joins?', joins('left', 'right', 'full')],
  ['left (outer )?joins?', joins('left')],
  ['right (outer )?joins?', joins('right')],
  ['full (outer )?joins?', joins('full')],
  ['cross joins?', joins('cross', 'comma')],
  ['comma[ -]joins?', joins('comma')],
  ['natural joins?', (outline) => outline.find('source').flatMap(({ natural, joiner }) => (natural ? [joiner] : []))],
  ['self[ -]joins?', selfJoins],
  [
    'sub-?quer(y|ies)|sub-?selects?|nested quer(y|ies)',
    ({ queries }) =>
      queries.filter(
        ({ role, cores }) => ['source', 'value', 'set'].includes(role) && cores.some(({ verb }) => verb !== 'VALUES'),
      ),
  ],
  ['with|ctes?|common table expressions?', (outline) => outline.find('cte').map(({ start }) => single(start))],
  [
    'recursion|(with )?recursive( ctes?)?',
    (outline) =>
      outline.find('cte').flatMap((cte) => (recursiveCores(outline, cte).length > 0 ? [single(cte.start)] : [])),
  ],
  ['over|windows?( functions?)?', (outline) => outline.find('call').filter(({ over }) => over)],
  [
    'aggregates?( functions?)?|aggregation',
    (outline) => outline.find('call').filter((call) => isAggregate(call) || (call.over && AGGREGATES.has(call.name))),
  ],
  ['set operat(ion|or)s?', ({ queries }) => queries.flatMap(({ operators }) => operators)],
  [
    'distinct',
    (outline) =>
      [...outline.cores, ...outline.find('call')].flatMap(({ distinct }) =>
        distinct === undefined ? [] : [single(distinct)],
      ),
  ],
  [
    'limit',
    (outline) =>
      outline.queries.flatMap(({ limit }) =>
        limit && /\b(LIMIT|FETCH)\b/.test(outline.spelling(withKeywords(limit))) ? [withKeywords(limit)] : [],
      ),
  ],
  ['select \\*', (outline) => outline.find('item').filter(({ expression }) => expression.kind === 'star')],
];

const plain = (technique: string): string => technique.trim().replace(/\s+/g, ' ');
const formNamed = (technique: string): (typeof FORMS)[number] | undefined =>
  FORMS.find(([names]) => new RegExp(`^(an? )?(${names})$`, 'i').test(plain(technique)));

function namesIn(outline: Outline, node: Node): Span[] {
  if (node.kind === 'column' || node.kind === 'star') return [node];
  if (node.kind === 'item') return node.alias === undefined ? [] : [single(node.end - 1)];
  if (node.kind === 'cte' || node.kind === 'named-window') return [single(node.start)];
  if (node.kind === 'window') return node.base ? [single(node.start + Number(outline.key(node.start) === '('))] : [];
  if (node.kind === 'assignment') return [single(node.start)];
  if (node.kind !== 'source') return [];
  return node.table ? [node.item] : node.hasAlias && node.aliasAt !== undefined ? [single(node.aliasAt)] : [];
}

/** The keys of the tokens, without those of names. A string, a comment and a quoted name have none. */
function keywordsOf(outline: Outline): string[] {
  const names = new Set(outline.nodes.flatMap((node) => namesIn(outline, node)).flatMap((span) => outline.all(span)));
  const inQuery = new Set(outline.queries.flatMap((query) => outline.all(query)));
  // The tree has no nodes for lists of column names, or for what CREATE and ALTER define.
  const isListedName = (at: number): boolean => {
    const [before, key, after] = [outline.key(at - 1), outline.key(at), outline.key(at + 1)];
    if (!/^\w/.test(key) || RESERVED.has(key) || /^(TRUE|FALSE|CURRENT_\w+)$/.test(key)) return false;
    if (before === '(' || before === ',')
      return after === ',' || after === ')' || (!inQuery.has(at) && after !== '(' && after !== 'KEY');
    return !inQuery.has(at) && ['TABLE', 'VIEW', 'INDEX', 'COLUMN', 'CONSTRAINT', 'REFERENCES'].includes(before);
  };
  return outline.tokens.map(({ key }, at) => (names.has(at) || isListedName(at) ? '' : key.replace('!=', '<>')));
}

function usesOf(technique: string, outline: Outline): Span[] {
  const form = formNamed(technique);
  if (form) return form[1](outline);
  const words = codeTokens(technique).map(({ key }) => key.replace('!=', '<>'));
  const [first = '', ...rest] = words;
  const calls = rest.length === 0 || rest.join('') === '()' ? callsNamed(outline, first) : [];
  if (rest.join('') === '()' || words.includes('') || first === '') return calls;
  const keys = keywordsOf(outline);
  const starts = outline.all().filter((at) => words.every((word, offset) => keys[at + offset] === word));
  return [...calls, ...starts.map((start) => ({ start, end: start + words.length }))];
}

interface ForbiddenUse {
  /** As the author wrote it. */
  technique: string;
  place: Place;
  /** What the answer has there. */
  text: string;
}

/** The first use in an answer of each thing that the exercise `forbids`. The answer need not be valid. */
export function forbiddenUses({ forbids = [], kind }: Exercise, dialect: EngineName, answer: string): ForbiddenUse[] {
  if (forbids.length === 0) return [];
  const statements = splitStatements(cleanSql(answer, dialect), dialect)
    .slice(KINDS[kind].answer === 'query' ? -1 : 0)
    .map(({ sql, from }) => ({ outline: new Outline(sql, dialect), offset: from }));
  return forbids.flatMap((technique) =>
    statements
      .flatMap(({ outline, offset }) =>
        usesOf(technique, outline)
          .slice(0, 1)
          .map((span) => {
            const { from, to } = outline.place(span);
            return { technique, place: { from: from + offset, to: to + offset }, text: outline.text(span) };
          }),
      )
      .slice(0, 1),
  );
}

/** False for words, such as "correlated subquery", that are neither a known form nor SQL, and so would never match. */
export function isRecognised(technique: string): boolean {
  const tokens = codeTokens(technique);
  const isSql = ({ key, text }: (typeof tokens)[number]): boolean =>
    key !== '' && (tokens.length === 1 || tokens[1]?.key === '(' || key === text || RESERVED.has(key));
  return formNamed(technique) !== undefined || (tokens.length > 0 && tokens.every(isSql));
}

/** Whether a prompt names a technique, by any of its names. */
export function namesTechnique(prompt: string, technique: string): boolean {
  const escaped = plain(technique)
    .replace(/ ?\(\)$/, '')
    .replace(/[^\w ]/g, '\\$&');
  // In a sentence, "with" and "over" are English.
  const names = formNamed(technique)?.[0].replace(/^(with|over)\|/, '') ?? escaped;
  const word = /^(with|over)$/i.exec(plain(technique))?.[0].toUpperCase() ?? plain(technique);
  const text = plain(prompt);
  return new RegExp(`(?<!\\w)(${names})(?!\\w)`, 'i').test(text) || text.split(/\W+/).includes(word);
}

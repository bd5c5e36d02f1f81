// Typing errors: a letter, a space or a whole word too many, too few or in the wrong place.

import { distance } from 'fastest-levenshtein';
import { insertAt, replace, single } from '../../../../sql/outline.ts';
import { nameOf } from '../../../../sql/tokens/tokens.ts';
import { words, type Inquiry } from '../../../explain/inquiry.ts';
import { shown } from '../../../explain/shown.ts';
import { FUNCTIONS } from '../../../explain/names.ts';
import { nearest, withinOneSlip } from '../../../explain/nearest.ts';
import { isName, notAKeyword, omission, TESTS, type Repair } from '../../../explain/repairs.ts';
import { isSyntaxError } from '../../../explain/syntax.ts';
import { RESERVED } from '../../../../sql/keywords.ts';
import { ALL_KEYWORDS, type Vocabulary } from '../vocabulary.ts';
import { endsValue, remove, repair, span, spelt } from './remedy.ts';
import { writes } from './removals.ts';

const OFTEN_LEFT_OUT =
  words(`, AND OR = FROM WHERE ON JOIN AS IN IS THEN WHEN ELSE CASE SELECT OVER INTO SET VALUES KEY TABLE INDEX
  VIEW LIKE BETWEEN EXISTS UNION ORDER GROUP PARTITION HAVING LIMIT WITH ROWS ROW PRECEDING CURRENT REFERENCES PRIMARY DO CHECK`);
/** Elsewhere, these could pass for names. A pattern reads the keys before and after the gap. */
const ONLY_AT: Record<string, RegExp> = {
  ...Object.fromEntries(words('IN OVER EXISTS VALUES CHECK').map((word) => [word, /\|\($/])),
  ...Object.fromEntries(words('ORDER GROUP PARTITION').map((word) => [word, /\|BY$/])),
  ...Object.fromEntries(words('TABLE INDEX VIEW').map((word) => [word, /^(CREATE|ALTER|DROP|UNIQUE|TEMP)\|/])),
  KEY: /^(PRIMARY|FOREIGN)\|/,
  ROW: /^(CURRENT|EACH)\|/,
  CURRENT: /\|ROW$/,
  ROWS: /\|(BETWEEN|UNBOUNDED|\d+)$/,
  PRECEDING: /^(UNBOUNDED|)\|(AND|\))$/,
  DO: /\|(UPDATE|NOTHING)$/,
};
const BEHIND = 3;
const LONG_WORD = 5;
const MAX_RESPELLINGS = 8;

function respellings({ outline }: Inquiry, index: number, { keywords, all }: Vocabulary, doubt: number): Repair[] {
  const { kind, key, text } = outline.token(index);
  if (kind !== 'word') return [];
  const isKeyword = keywords.has(key);
  const says = isKeyword ? `${shown(text)} cannot stand here. It looks like another keyword.` : notAKeyword(text);
  const near = new Set([...withinOneSlip(key, keywords), ...(isKeyword ? [] : nearest(key, keywords))]);
  const further = all.has(key)
    ? []
    : OFTEN_LEFT_OUT.filter((keyword) => keyword[0] === key[0] && distance(keyword, key) <= 2);
  const extra = (all.has(key) ? 1.2 : 0) + (key.length < 3 ? 0.4 : 0);
  return [...new Set([...near, ...further])]
    .slice(0, MAX_RESPELLINGS)
    .map((keyword) => repair(says, doubt + extra + (near.has(keyword) ? 0 : 0.3), replace(single(index), keyword)));
}

/** A long word that is unknown and nearly a known one is a slip, however far from it the engine stops. */
function distantSlips({ outline }: Inquiry, index: number, { keywords, all }: Vocabulary): Repair[] {
  const { kind, key, text } = outline.token(index);
  if (kind !== 'word' || key.length < LONG_WORD || all.has(key)) return [];
  const isCalled = outline.key(index + 1) === '(';
  return withinOneSlip(key, isCalled ? all : keywords).map((word) =>
    keywords.has(word)
      ? repair(notAKeyword(text), 1.4, replace(single(index), word))
      : repair('This word seems to be misspelt.', 1.4, replace(single(index), spelt(word.toLowerCase(), text))),
  );
}

/** Two words with nothing between them. */
function splits(inquiry: Inquiry, index: number, known: ReadonlySet<string>, isNear: boolean): Repair[] {
  const { kind, key, text, from } = inquiry.outline.token(index);
  if (kind !== 'word' || (known.has(key) && !(isNear && key.endsWith('NULL')))) return [];
  return Array.from(key.slice(1), (_, at) => at + 1).flatMap((cut) => {
    const [left, right] = [key.slice(0, cut), key.slice(cut)];
    const isWhole = known.has(left) && (known.has(right) || /^\d+$/.test(right));
    if (!isWhole && !(isNear && (RESERVED.has(left) || RESERVED.has(right)))) return [];
    const joiners = ALL_KEYWORDS.has(left) || ALL_KEYWORDS.has(right) ? [' ', '('] : ['.', '(', ' ', ', '];
    const says = `${shown(text)} is read as one word. It seems to be two that have run together.`;
    return joiners.map((joiner, rank) =>
      repair(says, (isWhole ? (isNear ? 0.8 : 1.2) : 2) + rank / 10, {
        from: from + cut,
        to: from + cut,
        text: joiner,
      }),
    );
  });
}

/** One word with a space in it. */
function joins({ outline, message }: Inquiry, index: number, known: ReadonlySet<string>): Repair[] {
  const [first, second] = [outline.token(index), outline.token(index + 1)];
  if (first.kind !== 'word' || second.kind !== 'word' || second.key === 'NULL') return [];
  const says = `${shown(outline.text(span(index, index + 2)))} is read as two words. It seems to be one.`;
  const isNew =
    ![first, second].some(({ key }) => ALL_KEYWORDS.has(key)) && !(known.has(first.key) && known.has(second.key));
  return ['', '_'].flatMap((joiner) => {
    const isKnown = known.has(first.key + joiner + second.key);
    const edit = replace(span(index, index + 2), first.text + joiner + second.text);
    return isKnown || (isNew && isSyntaxError(message)) ? [repair(says, isKnown ? 0.7 : joiner ? 2.2 : 2.3, edit)] : [];
  });
}

/** A name of the schema that has spaces in it, and no quotes around it. */
function unquotedNames({ outline, schema }: Inquiry): Repair[] {
  const names = [...schema.tables, ...schema.views, ...schema.tables.flatMap(({ columns }) => columns)];
  const says = 'This name has a space in it. Nothing marks it as one name.';
  return [...new Set(names.map(({ name }) => name).filter((name) => /^\w+( \w+)+$/.test(name)))].flatMap((name) => {
    const edits = outline
      .all()
      .filter((index) => outline.has(index, name.toUpperCase()))
      .map((index) => replace(span(index, index + name.split(' ').length), spelt(name)));
    return edits.length > 0 ? [repair(says, 0.5, ...edits)] : [];
  });
}

function strays(inquiry: Inquiry, index: number, known: ReadonlySet<string>, isNearest: boolean): Repair[] {
  const { outline } = inquiry;
  const { kind, key, text } = outline.token(index);
  if (kind === 'space') return [];
  if (text === outline.token(index - 1).text && !'()'.includes(key || ' '))
    return [repair(`${shown(text)} is typed twice.`, 0.6, remove(single(index)))];
  if (!isNearest || !isSyntaxError(inquiry.message) || '()'.includes(key || ' ')) return [];
  if (key === 'WHERE' && writes(outline)) return [];
  // A value, a column or a comparison has a meaning to keep.
  if (kind === 'string' || kind === 'number' || (known.has(key) && !ALL_KEYWORDS.has(key))) return [];
  if (TESTS.has(key) && !TESTS.has(outline.key(index - 1)) && !TESTS.has(outline.key(index + 1))) return [];
  const doubt = /^[$@#?:\\`!{}]$/.test(key) ? 1.5 : kind === 'symbol' ? 2.6 : ALL_KEYWORDS.has(key) ? 3 : 3.8;
  return [repair(`${shown(text)} has no meaning in this place.`, doubt, remove(single(index)))];
}

/** A dot for a comma, a comma or a space for a dot, and two words in each other's place. */
function confusions(inquiry: Inquiry, index: number): Repair[] {
  const { outline } = inquiry;
  const [key, next] = [outline.key(index), outline.key(index + 1)];
  const isAlias = (at: number): boolean =>
    outline.find('source').some(({ alias }) => alias === nameOf(outline.token(at)));
  const dot = `${inquiry.show(index - 1)} names a table. It is not joined to the name of its column.`;
  if (key === '.' && !isAlias(index - 1))
    return [repair('A dot joins a table to its column. It cannot separate two items.', 2, replace(single(index), ','))];
  if (key === ',' && next === '(' && FUNCTIONS.includes(nameOf(outline.token(index - 1)))) {
    return [repair('This comma cuts a function off from its arguments.', 1, remove(single(index)))];
  }
  if (key === ',' && isAlias(index - 1))
    return [repair(dot, 1.5, { from: outline.token(index).from, to: outline.token(index + 1).from, text: '.' })];
  if (isName(outline, index - 1) && isName(outline, index) && isAlias(index - 1))
    return [repair(dot, 1.5, insertAt(index, '.'))];
  if (!RESERVED.has(key) || !next || key === next || !isSyntaxError(inquiry.message)) return [];
  const swapped = `${outline.token(index + 1).text} ${outline.token(index).text}`;
  return outline.token(index + 1).kind === 'word'
    ? [
        repair(
          'These two words are in the wrong order.',
          RESERVED.has(next) ? 1.6 : 2.4,
          replace(span(index, index + 2), swapped),
        ),
      ]
    : [];
}

/** `a b c`. Each second word would pass for an alias, so all the commas are one repair. */
function spacedList(inquiry: Inquiry, at: number, { names }: Vocabulary): Repair[] {
  const { outline } = inquiry;
  if (!['SELECT', 'GROUP BY', 'ORDER BY', 'VALUES'].includes(inquiry.clauseAt(at))) return [];
  const isGap = (index: number): boolean =>
    endsValue(outline, index - 1) &&
    isName(outline, index) &&
    outline.key(index) !== outline.key(index - 1) &&
    (names.has(outline.key(index)) || outline.key(index + 1) === '(');
  const clause = outline.around(at).find(({ kind }) => kind === 'clause');
  const gaps = outline.all(clause).filter((index) => isGap(index) && inquiry.clauseAt(index) === inquiry.clauseAt(at));
  if (!gaps.some((gap) => Math.abs(gap - at) <= 1)) return [];
  const says = 'Items stand side by side here with nothing to separate them.';
  const mistake = inquiry.clauseAt(at) === 'SELECT' ? 'missing-comma' : undefined;
  return [{ ...repair(says, 0.7, ...gaps.map((gap) => insertAt(gap, ','))), mistake }];
}

function omissions(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const gaps = [at, at - 1, at - 2].filter(
    (index) => index > 0 && outline.key(index) !== '.' && outline.key(index - 1) !== '.',
  );
  return gaps.flatMap((index) => {
    const isEnd = index === outline.whole.end || [',', ')'].includes(outline.key(index));
    const context = `${outline.key(index - 1)}|${outline.key(index) || outline.token(index).text}`;
    const texts = OFTEN_LEFT_OUT.filter((text) => ONLY_AT[text]?.test(context) ?? !isEnd);
    const sorts = /^(ASC|DESC)$/.test(outline.key(index + 1)) ? [omission(inquiry, index, 'ORDER BY', 1.4)] : [];
    return [
      ...sorts,
      ...texts.map((text, rank) => omission(inquiry, index, text, 2.1 + (at - index) / 5 + rank / 100)),
    ];
  });
}

export function keystrokeRepairs(inquiry: Inquiry, at: number, vocabulary: Vocabulary): Repair[] {
  const { outline, message } = inquiry;
  const parses = !isSyntaxError(message);
  const known = vocabulary.all;
  const near = outline.all(span(Math.max(at - (parses ? 1 : BEHIND), 0), at + 2));
  // A misspelt keyword after a table passes for its alias, which then hides the table's name.
  const aliases = parses ? outline.find('source').flatMap(({ hasAlias, aliasAt }) => (hasAlias && aliasAt) || []) : [];
  const suspects = [...near.slice(0, -1), ...aliases];
  return [
    ...suspects.flatMap((index) => respellings(inquiry, index, vocabulary, parses ? 1.3 : 1)),
    ...outline
      .all()
      .flatMap((index) => [
        ...splits(inquiry, index, known, near.includes(index) || aliases.includes(index)),
        ...distantSlips(inquiry, index, vocabulary),
      ]),
    ...near.flatMap((index) => [
      ...joins(inquiry, index, known),
      ...strays(inquiry, index, known, index <= at && index >= at - 2),
      ...confusions(inquiry, index),
    ]),
    ...unquotedNames(inquiry),
    ...(parses ? [] : [...spacedList(inquiry, at, vocabulary), ...omissions(inquiry, at)]),
  ];
}

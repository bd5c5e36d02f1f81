// Turns edits of tokens into edits of characters, with the spaces and the case that the reader would type.

import type { Place } from '../../../core/outcome.ts';
import { RESERVED } from '../../../sql/keywords.ts';
import type { Edit, Outline } from '../../../sql/outline.ts';
import { tokenize } from '../../../sql/tokens/tokens.ts';
import { clauseStarting } from '../../explain/clause-order.ts';
import { KEYWORDS, type Repair } from '../../explain/repairs.ts';
import type { Patch } from './patches.ts';

type Typed = Place & { fix: string };

const STARTS_CLAUSE = /^(FROM|JOIN|WHERE|GROUP BY|HAVING|ORDER BY) ./i;
const TAKES_NO_SPACE_BEFORE = /^[\s,;).]|^$/;
const TAKES_NO_SPACE_AFTER = /[\s(.]$|^$/;

const isKeyword = (key: string): boolean => RESERVED.has(key) || KEYWORDS.includes(key);

/** New keywords are in lower case if the word that they replace is, or else if most of the reader's are. */
function inReadersCase(outline: Outline, { start, end, text }: Edit): string {
  const own = outline.tokens.filter(({ key }) => isKeyword(key));
  const lower = own.filter((token) => token.text === token.text.toLowerCase()).length;
  const old = outline.token(start);
  const isRespelt = end === start + 1 && old.kind === 'word' && old.key[0] === text[0];
  if (!(isRespelt ? old.text === old.text.toLowerCase() : lower * 2 > own.length)) return text;
  const isNew = (word: string): boolean =>
    word === word.toUpperCase() && !outline.tokens.some((one) => one.text === word);
  return tokenize(text, outline.dialect)
    .map((token) =>
      token.kind === 'word' && isKeyword(token.key) && isNew(token.text) ? token.text.toLowerCase() : token.text,
    )
    .join('');
}

function insertion(outline: Outline, index: number, text: string): Typed {
  const [before, next] = [outline.token(index - 1), outline.tokens[index]];
  const gap = outline.sql.slice(before.to, next?.from);
  const isCall = text === '(' && before.kind === 'word' && !isKeyword(before.key);
  if (text === '.' || (isCall && next && gap.trim() === ''))
    return { from: before.to, to: next?.from ?? before.to, fix: text };
  const isBeforeEnd = !next || clauseStarting(outline, index) !== '' || [')', ','].includes(next.key);
  const opens = /\($|^(SELECT|UNION|UNION ALL)$/i.test(text) && next?.key === 'SELECT';
  if (index > 0 && (/^[,;)]|^END$/i.test(text) || (isBeforeEnd && !opens && text !== '('))) {
    const lineBreak = /\r?\n[ \t]*(?=(?:FROM|WHERE|GROUP|HAVING|ORDER|LIMIT)\b)/i.exec(
      outline.sql.slice(next ? before.to : 0),
    );
    const isOwnLine = STARTS_CLAUSE.test(text) && (!next || gap.includes('\n'));
    const space =
      (isOwnLine && lineBreak?.[0]) ||
      (TAKES_NO_SPACE_BEFORE.test(text) || TAKES_NO_SPACE_AFTER.test(before.key || 'x') ? '' : ' ');
    const tail = next && gap === '' && !TAKES_NO_SPACE_BEFORE.test(next.text) ? ' ' : '';
    return { from: before.to, to: before.to, fix: space + text + tail };
  }
  const from = next?.from ?? 0;
  const lead = index > 0 && gap === '' && !isCall && !TAKES_NO_SPACE_AFTER.test(before.text) ? ' ' : '';
  return { from, to: from, fix: lead + text + (TAKES_NO_SPACE_AFTER.test(text) ? '' : ' ') };
}

/** A removal takes one of the gaps beside it along. */
function removal(outline: Outline, edit: Edit): Typed {
  const { from, to } = outline.place(edit);
  const [before, next] = [outline.tokens[edit.start - 1], outline.tokens[edit.end]];
  const gapBefore = before ? outline.sql.slice(before.to, from) : '';
  const gapAfter = next ? outline.sql.slice(to, next.from) : '';
  const closes = !next || TAKES_NO_SPACE_BEFORE.test(next.text);
  const startsLine = gapBefore.includes('\n') && !gapAfter.includes('\n') && !closes;
  if (gapBefore && gapBefore.trim() === '' && (gapAfter || closes) && !startsLine)
    return { from: from - gapBefore.length, to, fix: '' };
  const opens = !before || gapBefore !== '' || before.key === '(';
  if (opens && gapAfter.trim() === '') return { from, to: to + gapAfter.length, fix: '' };
  return { from, to, fix: opens || closes || gapAfter ? '' : ' ' };
}

function replacement(outline: Outline, edit: Edit, text: string): Typed {
  const { from, to } = outline.place(edit);
  const [before, after] = [outline.sql.slice(0, from), outline.sql.slice(to)];
  const previous = outline.token(edit.start - 1);
  if (/^[,)]/.test(text) && edit.start > 0 && before.slice(previous.to).trim() === '') {
    return { from: previous.to, to, fix: text + (TAKES_NO_SPACE_BEFORE.test(after) ? '' : ' ') };
  }
  const wasWord = (index: number): boolean => outline.token(index).kind !== 'symbol';
  const lead = /^\w/.test(text) && !wasWord(edit.start) && !TAKES_NO_SPACE_AFTER.test(before);
  const tail = /\w$/.test(text) && !wasWord(edit.end - 1) && !TAKES_NO_SPACE_BEFORE.test(after);
  return { from, to, fix: `${lead ? ' ' : ''}${text}${tail ? ' ' : ''}` };
}

function typedEdit(outline: Outline, edit: Edit): Typed {
  if (edit.text === '') return removal(outline, edit);
  const text = inReadersCase(outline, edit);
  return edit.start === edit.end ? insertion(outline, edit.start, text) : replacement(outline, edit, text);
}

export function typed(outline: Outline, repair: Repair): Patch[] {
  let reached = -Infinity;
  return repair.edits
    .map((edit) => ({
      ...('start' in edit ? typedEdit(outline, edit) : { from: edit.from, to: edit.to, fix: edit.text }),
      says: [edit.says ?? repair.says],
      repairs: [repair],
    }))
    .sort((a, b) => a.from - b.from || a.to - b.to)
    .map((patch) => {
      // Two edits may claim the gap between them.
      const from = Math.max(patch.from, reached);
      reached = Math.max(patch.to, from);
      return { ...patch, from, to: reached };
    });
}

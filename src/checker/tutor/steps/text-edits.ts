import type { RepairStep } from '../../../core/tutoring.ts';
import { RESERVED } from '../../../sql/keywords.ts';
import type { Correction, Piece } from './correction.ts';
import type { Word } from './tidy.ts';

type TextEdit = Pick<RepairStep, 'from' | 'to' | 'fix'>;

/** They belong to the word after them, which may be on another line. */
const PREFIXES = ['.', '(', 'LEFT', 'RIGHT', 'FULL', 'NOT'];

const isOperator = (word: Word | undefined): boolean => word?.kind === 'symbol' && !'().,;[]'.includes(word.key);

function wantsSpace(earlier: Word | undefined, left: Word | undefined, right: Word | undefined): boolean {
  if (!left || !right) return false;
  if (['(', '.', '::', '['].includes(left.key) || [')', ',', '.', ';', '::', '[', ']'].includes(right.key))
    return false;
  const isKeyword = (word: Word): boolean => RESERVED.has(word.key) && !['CAST', 'LEFT', 'RIGHT'].includes(word.key);
  if (right.key === '(') return left.kind !== 'word' || isKeyword(left);
  const isSign =
    left.key === '-' && (!earlier || isKeyword(earlier) || (earlier.kind === 'symbol' && earlier.key !== ')'));
  return !(isSign && right.kind === 'number');
}

/** Turns the pieces of a correction into edits of the text, with the reader's own spacing wherever their words stay. */
class Writer {
  private readonly correction: Correction;
  /** What the reader puts before a clause. */
  private readonly clauseBreak: string;

  constructor(correction: Correction) {
    this.correction = correction;
    const { answer } = correction;
    const from = answer.queries[0]?.cores[0]?.from?.keyword;
    this.clauseBreak = /\r?\n[ \t]*$/.exec(from === undefined ? '' : this.gapBefore(from))?.[0] ?? ' ';
  }

  private gapBefore(index: number): string {
    const { answer } = this.correction;
    return answer.sql.slice(
      answer.token(index - 1).to,
      index < answer.whole.end ? answer.token(index).from : undefined,
    );
  }

  private spaceBefore(index: number): string {
    const { words } = this.correction;
    const [left, right] = [words[index - 1], words[index]];
    if (right?.source !== undefined && left?.source === right.source - 1) return this.gapBefore(right.source);
    return wantsSpace(words[index - 2], left, right) ? ' ' : '';
  }

  /** What parts new words from the reader's own, where the reader typed no space. `side` is where the reader's word stands. */
  private joint(index: number, side: 'left' | 'right'): string {
    const { words } = this.correction;
    const [own, added] = side === 'left' ? [words[index - 1], words[index]] : [words[index], words[index - 1]];
    const isTight = isOperator(own) && !isOperator(added) && !RESERVED.has(added?.key ?? '');
    // Another step's words bring their own space.
    const isOthers = side === 'right' && own?.source === undefined;
    return isTight || isOthers ? '' : this.spaceBefore(index);
  }

  private body({ after }: Piece): string {
    const { corrected, words } = this.correction;
    return corrected
      .all(after)
      .map((index) => (index > after.start ? this.spaceBefore(index) : '') + (words[index]?.text ?? ''))
      .join('');
  }

  private insertion(piece: Piece): TextEdit {
    const { answer, corrected, words, pieces } = this.correction;
    const { start } = piece.before;
    const { after } = piece;
    const [last, next] = [words[after.end - 1], words[after.end]];
    const isTouching = start > 0 && this.gapBefore(start) === '';
    const isPrefix = PREFIXES.includes(last?.key ?? '') || (isOperator(last) && last?.key !== '*');
    // An edit may write the reader's word again, as one from JOIN to LEFT JOIN does.
    const isRewritten =
      next?.key === answer.key(start) && pieces.every((other) => other === piece || other.before.start !== start);
    if (start === 0 || (isPrefix && (next?.source !== undefined || isRewritten))) {
      const { from } = answer.token(start);
      const leading = isTouching ? this.joint(after.start, 'left') : '';
      return { from, to: from, fix: leading + this.body(piece) + this.spaceBefore(after.end) };
    }
    const isOutermost = corrected.around(after.start).filter(({ kind }) => kind === 'query').length === 1;
    const { to } = answer.token(start - 1);
    const leading = isOutermost && this.correction.addsClause(piece) ? this.clauseBreak : this.spaceBefore(after.start);
    return { from: to, to, fix: leading + this.body(piece) + (isTouching ? this.joint(after.end, 'right') : '') };
  }

  private removal({ before, after }: Piece): TextEdit {
    const { from, to } = this.correction.answer.place(before);
    const [leading, trailing] = [before.start === 0 ? '' : this.gapBefore(before.start), this.gapBefore(before.end)];
    const needsSpace = this.spaceBefore(after.end) !== '';
    if (/^\s+$/.test(leading) && (trailing !== '' || !needsSpace)) return { from: from - leading.length, to, fix: '' };
    if (leading === '' && !needsSpace && /^ +$/.test(trailing)) return { from, to: to + trailing.length, fix: '' };
    return { from, to, fix: needsSpace && leading + trailing === '' ? ' ' : '' };
  }

  private replacement(piece: Piece): TextEdit {
    const { answer, corrected } = this.correction;
    const { before, after } = piece;
    const isAlike = (own: number, index: number): boolean =>
      (answer.token(own).kind === 'symbol') === (corrected.token(index).kind === 'symbol') && answer.key(own) !== ',';
    const touchesLeft = before.start > 0 && this.gapBefore(before.start) === '' && !isAlike(before.start, after.start);
    const touchesRight = this.gapBefore(before.end) === '' && !isAlike(before.end - 1, after.end - 1);
    const fix =
      (touchesLeft ? this.joint(after.start, 'left') : '') +
      this.body(piece) +
      (touchesRight ? this.joint(after.end, 'right') : '');
    return { ...answer.place(before), fix };
  }

  edit(piece: Piece): TextEdit {
    if (piece.before.start === piece.before.end) return this.insertion(piece);
    return piece.after.start === piece.after.end ? this.removal(piece) : this.replacement(piece);
  }
}

/** One edit for each piece. Two that would start at one offset are moved apart where they can be, so that any order of applying them works. */
export function textEdits(correction: Correction): TextEdit[] {
  const { answer, pieces } = correction;
  const writer = new Writer(correction);
  const edits = pieces.map((piece) => writer.edit(piece));
  for (const [at, edit] of edits.entries()) {
    const [earlier, next] = [edits[at - 1], edits[at + 1]];
    const start = pieces[at]?.before.start ?? 0;
    edit.from = Math.max(edit.from, earlier?.to ?? 0);
    if (start === 0 && earlier?.from === edit.from && edit.from === edit.to && next?.from !== edit.from) {
      const { from, to } = answer.token(0);
      if ((next?.from ?? to) >= to) Object.assign(edit, { to, fix: edit.fix + answer.sql.slice(from, to) });
    }
    if (start === 0 || next?.from !== edit.from) continue;
    if (next.to > next.from && /\s/.test(answer.sql.charAt(next.from))) {
      next.from++;
      continue;
    }
    const { from } = answer.token(start - 1);
    if ((earlier?.to ?? 0) <= from) Object.assign(edit, { from, fix: answer.sql.slice(from, edit.to) + edit.fix });
  }
  return edits;
}

import { MAX_STEPS } from '../../../core/tutoring.ts';
import { contains, covers, type Edit, type Outline, type Span } from '../../../sql/outline.ts';
import { cteOf } from '../../../sql/queries.ts';
import { REMOVAL_COST } from './align/change.ts';
import { sizeOf, type Reading } from './align/reading.ts';
import { byClause, clauseStarts } from './clauses.ts';
import { newBadHabits } from './habits.ts';
import { correctedWords, textOf, type Word } from './tidy.ts';

/** What one step does: a span of the answer's tokens becomes a span of the corrected text's. */
export interface Piece {
  before: Span;
  after: Span;
}

// Costs are measured in words that the reader must write.
const [STEP_COST, SPANNING_COST, RARE_WORD_COST, HABIT_COST] = [3, 0.2, 4, 30];
/** The most of the reader's own tokens that a step takes in, to be one step where it would be two. */
const MAX_SPANNED = 40;
/** A new query is more than its words, and a test that is itself tested for TRUE is hard to read. */
const RARE_WORDS = ['SELECT', 'TRUE', 'FALSE'];
const NEAR = 3;
const [SMALL, MAX_DISCARDED] = [20, 0.6];
const SEPARATORS = ['(', ')', ',', 'AND', 'OR', 'ON', 'WHEN', 'THEN', 'ELSE', 'BY'];

const depthChange = (key: string): number =>
  Number(key === '(' || key === 'CASE') - Number(key === ')' || key === 'END');

/** The answer with some edits made, and those edits as the steps that a reader would take. */
export class Correction {
  readonly reading: Reading;
  readonly correctedReading: Reading;
  readonly answer: Outline;
  readonly words: readonly Word[];
  readonly corrected: Outline;
  readonly pieces: readonly Piece[];
  /** How much it asks of the reader. Infinite if it takes too many steps, or writes another query. */
  readonly cost: number;
  private readonly ownStarts: Set<number>;
  private readonly newStarts: Set<number>;

  constructor(reading: Reading, edits: readonly Edit[]) {
    const answer = (this.answer = reading.outline);
    this.reading = reading;
    this.words = correctedWords(reading, edits);
    this.correctedReading = reading.read(textOf(this.words));
    this.corrected = this.correctedReading.outline;
    [this.ownStarts, this.newStarts] = [clauseStarts(answer), clauseStarts(this.corrected)];
    const cuts = this.runs().flatMap((run) => this.cutByClause(run));
    const least = cuts
      .map((piece) => this.trimmed(piece))
      .filter((piece) => sizeOf(piece.before) + sizeOf(piece.after) > 0);
    this.pieces = this.merged(least).map((piece, at, all) => this.whole(piece, all[at - 1], all[at + 1]));
    const keys = least.flatMap(({ after }) => this.corrected.all(after)).map((index) => this.corrected.key(index));
    const lengthOf = (pieces: readonly Piece[]): number => pieces.reduce((sum, { before }) => sum + sizeOf(before), 0);
    const written = keys.filter((key) => !['(', ')', '.'].includes(key)).length;
    const discarded = lengthOf(least) + this.abandoned();
    // Steps that throw away most of a query are no fix of it.
    const isRewrite = Math.min(written, discarded) > SMALL && discarded > MAX_DISCARDED * answer.whole.end;
    const cost =
      STEP_COST * this.pieces.length +
      written +
      REMOVAL_COST * discarded +
      SPANNING_COST * (lengthOf(this.pieces) - lengthOf(least)) +
      RARE_WORD_COST * keys.filter((key) => RARE_WORDS.includes(key)).length +
      HABIT_COST * newBadHabits(reading, this.correctedReading);

    this.cost = this.pieces.length > MAX_STEPS || isRewrite ? Infinity : cost;
  }

  /** It writes a query around the reader's. */
  get wraps(): boolean {
    return this.pieces.some(({ before, after }) => before.end === 0 && this.corrected.key(after.end - 1) === '(');
  }

  get sql(): string {
    return this.corrected.sql;
  }

  editOf({ before, after }: Piece): Edit {
    return { ...before, text: this.corrected.text(after) };
  }

  editsWithout(...left: Piece[]): Edit[] {
    return this.pieces.filter((piece) => !left.includes(piece)).map((piece) => this.editOf(piece));
  }

  /** Whether a piece begins with the keyword of a clause that it adds. */
  addsClause({ after }: Piece): boolean {
    return sizeOf(after) > 0 && this.newStarts.has(after.start);
  }

  removesClause({ before }: Piece): boolean {
    return sizeOf(before) > 0 && this.ownStarts.has(before.start);
  }

  /** How many of the reader's tokens are left in a CTE that is no longer read. */
  private abandoned(): number {
    const { corrected, words } = this;
    const unread: Span[] = [];
    for (const cte of corrected.find('cte').toReversed()) {
      const readers = corrected.find('source').filter((source) => cteOf(corrected, source) === cte);
      const isLive = ({ start }: Span): boolean =>
        ![cte, ...unread].some((span) => span.start <= start && start < span.end);
      if (!readers.some(isLive)) unread.push(cte);
    }
    return unread.flatMap((cte) => corrected.all(cte)).filter((index) => words[index]?.source !== undefined).length;
  }

  private runs(): Piece[] {
    const { answer, words } = this;
    const runs: Piece[] = [];
    let [start, from] = [0, 0];
    for (let to = 0; to <= words.length; to++) {
      const end = to === words.length ? answer.whole.end : words[to]?.source;
      if (end === undefined) continue;
      if (end > start || to > from) runs.push({ before: { start, end }, after: { start: from, end: to } });
      [start, from] = [end + 1, to + 1];
    }
    return runs;
  }

  /** Without the words at its ends that stay as they are. */
  private trimmed(piece: Piece): Piece {
    const [before, after] = [{ ...piece.before }, { ...piece.after }];
    const isSame = (own: number, index: number): boolean =>
      sizeOf(before) > 0 &&
      sizeOf(after) > 0 &&
      this.answer.spelling({ start: own, end: own + 1 }) === this.corrected.spelling({ start: index, end: index + 1 });
    const changesClause =
      this.removesClause(piece) !== this.addsClause(piece) ||
      (this.addsClause(piece) && !isSame(before.start, after.start));
    if (changesClause) return piece;
    while (isSame(before.start, after.start)) [before.start, after.start] = [before.start + 1, after.start + 1];
    while (isSame(before.end - 1, after.end - 1)) [before.end, after.end] = [before.end - 1, after.end - 1];
    return { before, after };
  }

  /** A piece is hard to read if it holds only one of a pair of parentheses, or ends one test and begins another. */
  private whole(piece: Piece, previous: Piece | undefined, next: Piece | undefined): Piece {
    const { before, after } = piece;
    const isUnclosed = this.corrected
      .all(after)
      .some((index) => this.corrected.key(index) === '(' && this.corrected.partner(index) === after.end);
    if (isUnclosed && this.answer.key(before.end) === ')' && next?.before.start !== before.end)
      return this.whole(
        { before: { ...before, end: before.end + 1 }, after: { ...after, end: after.end + 1 } },
        previous,
        next,
      );
    const closesEarlier = (outline: Outline, span: Span): boolean =>
      outline.all(span).some((index) => outline.key(index) === ')' && outline.partner(index) === span.start - 1);
    if (
      closesEarlier(this.answer, before) &&
      closesEarlier(this.corrected, after) &&
      previous?.before.end !== before.start
    )
      return this.whole(
        { before: { ...before, start: before.start - 1 }, after: { ...after, start: after.start - 1 } },
        previous,
        next,
      );
    const tests = this.corrected.find('binary').filter((test) => !covers(test, after));
    const first = tests.find((test) => test.start < after.start && contains(test, after.start));
    const last = tests.find((test) => test.end > after.end && contains(test, after.end - 1));
    if (!first || !last || first.start < (previous?.after.end ?? 0) || last.end > (next?.after.start ?? Infinity))
      return piece;
    return {
      before: { start: before.start - (after.start - first.start), end: before.end + (last.end - after.end) },
      after: { start: first.start, end: last.end },
    };
  }

  private cutByClause({ before, after }: Piece): Piece[] {
    // A query or a statement that goes, goes in one step.
    const lost = sizeOf(after) === 0 ? this.answer.find('core', before) : [];
    const cuts = [...this.ownStarts].filter((at) => !lost.some((core) => core.start < at && at < core.end));
    const removed = byClause(this.answer, new Set(cuts), before);
    const added = byClause(this.corrected, this.newStarts, after);
    const keywordOf = (outline: Outline, starts: Set<number>, { start }: Span): string =>
      starts.has(start) ? outline.key(start) : '';
    const pieces: Piece[] = [];
    let [own, index] = [before.start, after.start];
    while (removed.length + added.length > 0) {
      const [gone, come] = [removed[0], added[0]];
      const goneWord = gone && keywordOf(this.answer, this.ownStarts, gone);
      const comeWord = come && keywordOf(this.corrected, this.newStarts, come);
      const isLater = added.some((span) => keywordOf(this.corrected, this.newStarts, span) === goneWord);
      const isPair = goneWord === comeWord || (removed.length === 1 && added.length === 1 && goneWord && comeWord);
      const takesAdded = isPair || !gone || isLater || comeWord === '';
      const piece = {
        before: (isPair || !takesAdded ? removed.shift() : undefined) ?? { start: own, end: own },
        after: (takesAdded ? added.shift() : undefined) ?? { start: index, end: index },
      };
      [own, index] = [piece.before.end, piece.after.end];
      pieces.push(piece);
    }
    return pieces;
  }

  private isOpen({ before, after }: Piece): boolean {
    const depthOf = (outline: Outline, span: Span): number =>
      outline.all(span).reduce((depth, index) => depth + depthChange(outline.key(index)), 0);
    return depthOf(this.answer, before) !== depthOf(this.corrected, after) && this.corrected.key(after.start) !== ')';
  }

  /** Whether a piece is about another condition, column or clause than the one before it. */
  private beginsAnother(piece: Piece, next: Piece): boolean {
    const opens = (outline: Outline, span: Span): boolean =>
      sizeOf(span) > 0 && [',', 'AND', 'OR', 'AS'].includes(outline.key(span.start));
    const replaces = sizeOf(piece.after) === 0 && sizeOf(next.before) === 0 && piece.before.end === next.before.start;
    const isAnother =
      sizeOf(next.before) > 0
        ? opens(this.answer, next.before) && sizeOf(piece.after) > 0
        : opens(this.corrected, next.after);
    const endsOne = sizeOf(piece.after) === 0 && [',', 'AND', 'OR'].includes(this.answer.key(piece.before.end - 1));
    return this.removesClause(next) || ((isAnother || endsOne) && !replaces);
  }

  /** Pieces that belong together become one. So do others in one clause, while there are too many. */
  private merged(pieces: Piece[]): Piece[] {
    const hull = (a: Piece, b: Piece): Piece => ({
      before: { start: a.before.start, end: b.before.end },
      after: { start: a.after.start, end: b.after.end },
    });
    // So many edits to one calculation are another method, and none of them makes sense alone.
    const recalculated = this.answer.find('item').filter((item) => {
      const hasParts = this.answer
        .nodesIn(item)
        .some(({ kind }) => kind === 'case' || kind === 'query' || kind === 'window');
      return !hasParts && pieces.filter(({ before }) => covers(item.expression, before)).length > 2;
    });
    for (;;) {
      const options = pieces.slice(1).flatMap((next, at) => {
        const piece = pieces[at] ?? next;
        const gap = this.answer
          .all({ start: piece.before.end, end: next.before.start })
          .map((index) => this.answer.key(index));
        const whole = hull(piece, next);
        const spansTooMuch = gap.length > MAX_SPANNED || (piece.before.end === 0 && gap.length > 0);
        if (spansTooMuch || byClause(this.corrected, this.newStarts, whole.after).length > 1) return [];
        const isInOneClause = !this.addsClause(next) && byClause(this.answer, this.ownStarts, whole.before).length <= 1;
        const isNear =
          gap.length <= NEAR && !gap.some((key) => SEPARATORS.includes(key)) && !this.beginsAnother(piece, next);
        const call = this.answer.find('call').find(({ start }) => contains(piece.before, start));
        const isSameCall = call !== undefined && covers(call.inside, next.before);
        const isOneThought =
          this.isOpen(piece) ||
          (isInOneClause && (isNear || isSameCall || recalculated.some((item) => covers(item, whole.before))));
        if (!isOneThought && pieces.length <= MAX_STEPS) return [];
        return { at, whole, rank: isOneThought ? -1 : gap.length + (isInOneClause ? 0 : MAX_SPANNED) };
      });
      const [best] = options.sort((a, b) => a.rank - b.rank);
      if (!best) return pieces;
      pieces = pieces.toSpliced(best.at, 2, best.whole);
    }
  }
}

import { withFixes } from '../../../core/tutoring.ts';
import type { Outline } from '../../../sql/outline.ts';
import { codeTokens, nameOf, type Token } from '../../../sql/tokens/tokens.ts';
import type { Patch } from './patches.ts';

type Counts = Map<string, number>;

const LONGEST_PHRASE = 3;
/** Likeness chooses between repairs that are about equally plain. It never makes a guess beat a plain slip. */
const MAX_PULL = 0.9;
const PHRASES_FOR_MOST_PULL = 5;

const tablesByAlias = (outline: Outline): Map<string, string> =>
  new Map(outline.find('source').flatMap(({ alias, table }) => (table ? [[alias, table]] : [])));

/** Tokens in one spelling, with each alias before a dot replaced by its table. */
export function wordsOf(tokens: readonly Token[], tables: Map<string, string> = new Map()): string[] {
  return tokens.map((token, index) => {
    const name = nameOf(token);
    return (tokens[index + 1]?.key === '.' && tables.get(name)) || name || token.text;
  });
}

function phrasesOf(words: string[]): Counts {
  const counts: Counts = new Map();
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= Math.min(start + LONGEST_PHRASE, words.length); end++) {
      const phrase = words.slice(start, end).join(' ');
      counts.set(phrase, (counts.get(phrase) ?? 0) + 1);
    }
  }
  return counts;
}

/** Measures how much nearer to a solution an edit brings a text, by the runs of up to three tokens that they share. */
export class Likeness {
  private readonly wanted: Counts = new Map();

  constructor(solutions: readonly Outline[]) {
    for (const solution of solutions) {
      for (const [phrase, count] of phrasesOf(wordsOf(solution.tokens, tablesByAlias(solution))))
        this.wanted.set(phrase, Math.max(count, this.wanted.get(phrase) ?? 0));
    }
  }

  /** Gives a measure of edits to one statement. It reads only the text around them. */
  pullOn(outline: Outline): (patches: readonly Patch[]) => number {
    const { sql, tokens, dialect } = outline;
    const tables = tablesByAlias(outline);
    const phrases = (text: string): Counts => phrasesOf(wordsOf(codeTokens(text, dialect), tables));
    const had = phrases(sql);
    return (patches) => {
      const [first, last] = [Math.min(...patches.map(({ from }) => from)), Math.max(...patches.map(({ to }) => to))];
      if (first < 0 || last > sql.length) return 0;
      const from = tokens[tokens.findLastIndex(({ to }) => to <= first) - LONGEST_PHRASE]?.from ?? 0;
      const to = tokens.filter((token) => token.from >= last)[LONGEST_PHRASE]?.to ?? sql.length;
      const shifted = patches.map((patch) => ({ ...patch, from: patch.from - from, to: patch.to - from }));
      const [before, after] = [phrases(sql.slice(from, to)), phrases(withFixes(sql.slice(from, to), shifted))];
      let gain = 0;
      for (const phrase of new Set([...before.keys(), ...after.keys()])) {
        const [wanted, count] = [this.wanted.get(phrase) ?? 0, had.get(phrase) ?? 0];
        const changed = count + (after.get(phrase) ?? 0) - (before.get(phrase) ?? 0);
        gain += Math.min(changed, wanted) - Math.min(count, wanted);
      }
      return MAX_PULL * Math.tanh(gain / PHRASES_FOR_MOST_PULL);
    };
  }
}

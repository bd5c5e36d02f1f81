import type { ExerciseOf, Topic } from '../../core/exercise.ts';
import { nameParts, type Schema, type Table } from '../../core/schema.ts';

/** A prompt with none of a topic's words asks for no rule of that kind, even if the solution has one. */
const WORDS: Record<Exclude<Topic, 'rows'>, RegExp> = {
  nulls:
    /null|requir|mandatory|compulsory|optional|missing|without|blank|left out|always|\bneeds?\b|must (all |both |each )?(have|be (given|present|filled|set|known))|(every|each) [\w ]+ (has|have)\b/i,
  values:
    /\d|negative|positive|zero|empty|blank|than|least|most|between|before|after|above|below|must|can't|cannot|may not|never|only|either|one of|refus|reject|check|allow|\bor\b/i,
  duplicates:
    /unique|twice|same|once|share|\bkey|\bone\b|duplicate|repeat|differ|distinct|identif|\btwo\b|overlap|most/i,
  references: /exist|refer|real|foreign|\bids? of\b|belong|point|link|\b(row|one) (in|of)\b|valid|delet/i,
  actions: /delet|remov|cascad|restrict|\bgo(es)?\b/i,
  defaults:
    /default|left out|leaves? out|omit|unless|not (given|stated|supplied)|\bif no|when no|\bstart(s|ed|ing)?\b|automatic/i,
};

const DECLARATIONS: Partial<Record<Topic, RegExp>> = {
  nulls: /\bNOT\s+NULL\b/i,
  values: /\bCHECK\b/i,
  duplicates: /\b(UNIQUE|PRIMARY)\b/i,
  references: /\bREFERENCES\b/i,
  actions: /\bON\s+DELETE\b/i,
  defaults: /\bDEFAULT\b/i,
};

/** Between paragraphs, list items and table rows. */
const PASSAGE_BREAK = /\n\s*(?:\n|[-*|]|\d+\.)/;
const OF_THE_REST = /\b(only|all|none|others?|rest|except|(no|every|each) column)\b/i;
const SENTENCE_BREAK = /[.;]\s+/;
/** These have a topic's words, but say what a value or a row means. */
const NO_RULE = /\bNULL (if|until|when|means)\b|\b(one|each|every)\s+row\s+(of\s+\S+\s+)?is\s+(to be\s+)?(one\b)?/gi;
/** "12 if it is left out" neither limits the values nor rules out NULL. */
const DEFAULT_VALUE =
  /(?<!\S)(?!refused|rejected)\S+\s+(by default|(if|when)\s+(it is\s+)?(left out|omitted|not given))|\bdefaults?\s+(to|is|of)\s+\S+/gi;

const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/[\p{L}\d_]+/gu));
const isAmong = (words: Set<string>, name: string): boolean => [...wordsOf(name)].every((word) => words.has(word));

/** Prose calls `price_cents` "the price", and a row of `orders` "an order". */
const hintsAt = (passage: string, names: string): boolean =>
  names
    .toLowerCase()
    .split(/[ _.]/)
    .some((part) => part.length > 2 && passage.toLowerCase().includes(part.replace(/(ie)?s$/, '')));

/** What the reader was told. An answer can fail only on that. */
export class Brief {
  private readonly exercise: ExerciseOf<'schema'>;
  private readonly before: Schema;
  private readonly inCode: Set<string>;
  private readonly inProse: Set<string>;
  private readonly inScripts: Set<string>;

  /** `before` is the dataset's schema. */
  constructor(exercise: ExerciseOf<'schema'>, before: Schema) {
    const { prompt, starter, probes } = exercise;
    this.exercise = exercise;
    this.before = before;
    this.inProse = wordsOf(prompt);
    this.inCode = wordsOf(prompt.match(/`[^`]+`/g)?.join(' ') ?? '');
    this.inScripts = wordsOf([starter, ...probes.flatMap(({ given = '', sql }) => [given, sql])].join(' '));
  }

  names(name: string): boolean {
    return isAmong(this.inProse, name) || isAmong(this.inScripts, name);
  }

  namesTable(table: Table): boolean {
    return this.isOld(table) || this.names(nameParts(table).at(-1) ?? '');
  }

  /** Whether the dataset has the table, or that column of it. */
  isOld(table: Table, column?: string): boolean {
    const old = this.before.tables.find(({ name }) => name === table.name);
    return old !== undefined && (column === undefined || old.columns.some(({ name }) => name === column));
  }

  /** Whether the name stands as code, so that an answer cannot have called it something else. */
  spells(name: string): boolean {
    return isAmong(this.inCode, name) || isAmong(this.inScripts, name);
  }

  /** "id" is a common word, and the reader is free to choose a surrogate key, so such a key must be named as code. */
  namesColumn(table: Table, column: string): boolean {
    if (this.isOld(table, column)) return true;
    return column === table.generatedKey ? this.spells(column) : this.names(column);
  }

  /** Whether the solution's rules of this kind were asked for, or were there already. */
  asks(topic: keyof typeof WORDS, table: Table, column?: string): boolean {
    const { prompt, starter } = this.exercise;
    const declared = starter.split('\n').filter((line) => DECLARATIONS[topic]?.test(line));
    if (this.isOld(table, column) || declared.some((line) => isAmong(wordsOf(line), column ?? ''))) return true;
    const isOnTopic = (sentence: string): boolean =>
      WORDS[topic].test((topic === 'defaults' ? sentence : sentence.replace(DEFAULT_VALUE, '')).replace(NO_RULE, ''));
    if (column === undefined) return isOnTopic(prompt);
    // What is said of one column does not count for another.
    const parentOf = (name: string): string =>
      table.foreignKeys.find(({ columns }) => columns.includes(name))?.table ?? '';
    const columns = table.columns.map(({ name }) => name).filter((name) => topic !== 'actions' || parentOf(name));
    const namedIn = (text: string): string[] =>
      columns.filter((name) => text.includes(`\`${name}\``) || hintsAt(text, `${name} ${parentOf(name)}`));
    return prompt.split(PASSAGE_BREAK).some((passage) => {
      // A sentence that names no column is about those named last.
      let named = namedIn(passage);
      return passage.split(SENTENCE_BREAK).some((sentence) => {
        if (namedIn(sentence).length > 0) named = namedIn(sentence);
        return isOnTopic(sentence) && (named.length === 0 || named.includes(column) || OF_THE_REST.test(sentence));
      });
    });
  }

  /** Whether the prompt says, just after naming a column, that it may be NULL. */
  allowsNull(column: string): boolean {
    const [prompt, name] = [this.exercise.prompt.toLowerCase().replace(/\s+/g, ' '), column.toLowerCase()];
    const [, ...after] = prompt.split(`\`${name}\``);
    return (
      after.some((text) => /^[^.;`]*?((may|can)( still)? be null|\bor null|(?<!not )optional)/.test(text)) ||
      ['is optional', 'may be null', 'can be null'].some((words) => prompt.includes(`the ${name} ${words}`))
    );
  }

  hasView(view: string): boolean {
    return this.before.views.some(({ name }) => name === view);
  }

  get speaksOfUpdates(): boolean {
    return /updat|chang|renam|renumber/i.test(this.exercise.prompt);
  }

  leavesOpen(matter: string): boolean {
    const lower = matter.toLowerCase();
    return this.exercise.open.some((entry) => `${lower}.`.startsWith(`${entry.toLowerCase()}.`));
  }
}

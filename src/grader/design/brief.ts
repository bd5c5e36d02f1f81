import type { ExerciseOf, Topic } from '../../model/exercise.ts';
import { nameParts, type Schema, type Table } from '../../model/schema.ts';

/** A prompt with none of a topic's words asks for no rule of that kind, whatever habits the solution has. */
const WORDS: Record<Exclude<Topic, 'rows'>, RegExp> = {
  nulls:
    /null|requir|mandatory|compulsory|optional|missing|without|blank|left out|always|\bneeds?\b|must (all |both |each )?(have|be (given|present|filled|set|known))|(every|each) [\w ]+ (has|have)\b/i,
  values:
    /\d|negative|positive|zero|empty|blank|than|least|most|between|before|after|above|below|must|can't|cannot|may not|never|only|either|one of|refus|reject|check|allow|\bor\b/i,
  duplicates:
    /unique|twice|same|once|share|\bkey|\bone\b|duplicate|repeat|differ|distinct|identif|\btwo\b|overlap|most/i,
  references: /exist|refer|real|foreign|\bids? of\b|belong|point|link|\b(row|one) (in|of)\b|valid|delet/i,
  actions: /delet|remov|cascad|restrict|\bgo(es)?\b/i,
  defaults: /default|left out|leaves? out|omit|unless|not (given|stated|supplied)|\bif no|when no|start|automatic/i,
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
const NULL_AS_VALUE = /\bNULL (if|until|when|means)\b/gi;

const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/[\p{L}\d_]+/gu));
const isAmong = (words: Set<string>, name: string): boolean => [...wordsOf(name)].every((word) => words.has(word));

/** Prose calls `price_cents` "the price", and a row of `orders` "an order". */
const hintsAt = (passage: string, names: string): boolean =>
  names
    .toLowerCase()
    .split(/[ _.]/)
    .some((part) => part.length > 2 && passage.toLowerCase().includes(part.replace(/(ie)?s$/, '')));

/** What the reader was told. Only that can be held against an answer. */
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

  /** "id" is a common word, and a surrogate key is the designer's own affair, so it takes more to name one. */
  namesColumn(table: Table, column: string): boolean {
    if (this.isOld(table, column)) return true;
    return column === table.generatedKey ? this.spells(column) : this.names(column);
  }

  /** Whether the solution's rules of this kind were asked for, or were there already. */
  asks(topic: keyof typeof WORDS, table: Table, column?: string): boolean {
    const { prompt, starter } = this.exercise;
    if (this.isOld(table, column) || DECLARATIONS[topic]?.test(starter)) return true;
    if (column === undefined) return WORDS[topic].test(prompt);
    // What is said of one column does not count for another.
    const isOnDelete = topic === 'actions';
    const parentOf = (name: string): string =>
      table.foreignKeys.find(({ columns }) => columns.includes(name))?.table ?? '';
    const columns = table.columns.map(({ name }) => name).filter((name) => !isOnDelete || parentOf(name));
    const isAbout = (passage: string): boolean => {
      const named = columns.filter((name) => hintsAt(passage, `${name} ${parentOf(name)}`));
      return named.length === 0 || named.includes(column) || OF_THE_REST.test(passage);
    };
    return prompt
      .split(PASSAGE_BREAK)
      .flatMap((passage) => (isOnDelete ? passage.split('. ') : passage))
      .some((passage) => WORDS[topic].test(passage.replace(NULL_AS_VALUE, '')) && isAbout(passage));
  }

  /** Whether the prompt says, just after naming a column, that it may be NULL. */
  allowsNull(column: string): boolean {
    const [, ...after] = this.exercise.prompt.toLowerCase().split(`\`${column.toLowerCase()}\``);
    return after.some((text) => /^[^.;`]*?((may|can)( still)? be null|\bor null|optional)/.test(text));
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

import type { FailureError } from '../../../core/failure.ts';
import { code, counted } from '../../../core/words.ts';
import { quoteText } from '../../../sql/quote.ts';
import type { Bindings } from '../model/local-database.ts';
import type { StoredRows } from '../model/stored-rows.ts';
import { literalText, readLiteral, type Literal, type Scalar } from '../syntax/literals.ts';
import { isName, NAME } from '../syntax/python.ts';
import { HIDDEN, isPasswordName, passwordVariables, scrubUrls } from '../syntax/passwords.ts';
import { refused } from '../model/refusal.ts';

export interface Variable {
  name: string;
  /** As it would be typed, or for a kept result its size. */
  text: string;
  /** Only a kept result has them. */
  rows?: StoredRows;
}

export interface Held {
  value?: Literal;
  rows?: StoredRows;
  /** It was set outside any cell, so running the notebook would not bring it back. */
  byHand?: boolean;
  /** The value that was set outside any cell, which a cell has since replaced. */
  handValue?: Literal;
  /** Python that was not run would have set it. */
  isUnknown?: boolean;
}

export const valueByHand = (held: Held): Literal | undefined => (held.byHand ? held.value : held.handValue);

export const unknownVariable = (name: string, example = `${name} = 42`): FailureError =>
  refused(
    `The value of ${code(name)} is not known, because Python that would set it was not run.`,
    `After that Python, give it a value, as in ${code(example)}.`,
  );

/** As in IPython, the latest result. */
export const LAST_RESULT = '_';

const PARAMETER = new RegExp(`(?<!:):(${NAME})`, 'gu');

const sqlText = (value: Scalar): string => (value === null ? 'NULL' : literalText(value));

export class Variables {
  private readonly held: Map<string, Held>;
  private readonly passwords = new Set<string>();

  constructor(saved: readonly [string, Held][] = []) {
    this.held = new Map(saved);
  }

  get(name: string): Held | undefined {
    return this.held.get(name);
  }

  set(name: string, held: Held): void {
    const handValue = held.byHand ? undefined : valueByHand(this.get(name) ?? {});
    this.held.set(name, handValue === undefined ? held : { ...held, handValue });
  }

  /** True if it had a value. */
  makeUnknown(name: string): boolean {
    const { value, rows } = this.get(name) ?? {};
    this.set(name, { isUnknown: true });
    return name !== LAST_RESULT && (value !== undefined || rows !== undefined);
  }

  names(): string[] {
    return [...this.held.keys()];
  }

  /** The names of the list or the result that this one holds. A change in place reaches them all. */
  sharing(name: string): string[] {
    const { value, rows } = this.get(name) ?? {};
    // A result's DataFrame is a copy of it.
    if (!Array.isArray(value)) return rows ? [name] : [];
    return this.names().filter((other) => this.get(other)?.value === value);
  }

  /** Leaves those that were set outside any cell, with those values, and kept results. */
  rewind(): void {
    for (const [name, held] of this.held) {
      const value = valueByHand(held);
      if (value !== undefined) this.held.set(name, { value, byHand: true });
      else if (!held.rows) this.held.delete(name);
    }
  }

  delete(name: string): void {
    this.held.delete(name);
  }

  setByHand(name: string, literal: string): void {
    if (!isName(name) || name === LAST_RESULT)
      throw refused(
        `${code(name)} cannot name a variable. Start with a letter, then use letters, digits and underscores.`,
      );
    const value = readLiteral(literal);
    if (value === undefined)
      throw refused(
        `That is not a value. Write a number, text in quotes such as ${code("'Ann'")}, True, False or None.`,
      );
    this.set(name, { value, byHand: true });
  }

  list(): Variable[] {
    return this.named()
      .filter(([, { isUnknown }]) => !isUnknown)
      .map(([name, { value = null, rows }]) =>
        rows
          ? { name, text: `${counted(rows.rowCount, 'row')}, ${counted(rows.columns.length, 'column')}`, rows }
          : { name, text: literalText(value) },
      );
  }

  /** What `{name}` stands for. Text goes in as it is, and a list as one that can follow IN. */
  textOf(name: string): string | undefined {
    const value = this.get(name)?.value;
    if (value === undefined || typeof value === 'string') return value;
    if (!Array.isArray(value)) return sqlText(value);
    return `(${value.map((item) => (typeof item === 'string' ? quoteText(item) : sqlText(item))).join(', ')})`;
  }

  /** Only those that the SQL names, since they are kept with its result. */
  bindingsFor(sql: string): Bindings {
    return Object.fromEntries(
      [...sql.matchAll(PARAMETER)].flatMap(([, name = '']) => {
        const value = this.get(name)?.value;
        return value === undefined || Array.isArray(value) ? [] : [[name, value]];
      }),
    );
  }

  /** Whatever a variable is called, it holds a password if a URL or a call uses it as one. */
  notePasswordsIn(source: string): void {
    for (const name of passwordVariables(source)) this.passwords.add(name);
  }

  withoutPassword(name: string, value: Literal): Literal {
    if (this.passwords.has(name)) return HIDDEN;
    // A number is more likely a mark or a count, as in `min_pass = 50`.
    if (typeof value !== 'string') return value;
    return isPasswordName(name) ? HIDDEN : scrubUrls(value);
  }

  saved(): [string, Held][] {
    return this.named().map(([name, held]) => {
      const [value, handValue] = [held.value, held.handValue].map((one) =>
        one === undefined ? one : this.withoutPassword(name, one),
      );
      return [name, { ...held, value, handValue }];
    });
  }

  private named(): [string, Held][] {
    return [...this.held].filter(([name]) => name !== LAST_RESULT);
  }
}

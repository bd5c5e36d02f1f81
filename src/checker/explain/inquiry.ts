import type { Database } from '../../engine/engine.ts';
import { messageOf } from '../../core/failure.ts';
import type { Failure, Place } from '../../core/outcome.ts';
import type { Schema } from '../../core/schema.ts';
import { Outline, type Span } from '../../sql/outline.ts';
import { Resolver } from '../../sql/resolver.ts';
import type { Cause } from './causes.ts';
import { shown } from './shown.ts';

export interface Finding {
  /** Its first sentence says what is wrong, and any advice comes after. */
  explanation?: string;
  /** Tokens, or characters where a token is too much. */
  mark?: Span | Place;
  cause?: Cause;
  /** What this engine writes for another dialect's wording. See `Foreign`. */
  rewrite?: string;
}

export type Compiler = Pick<Database, 'dialect' | 'compile'>;

/** A rule for the engines' messages that match a pattern. It is given the pattern's groups that took part. */
export type Rule = [RegExp, (inquiry: Inquiry, ...groups: string[]) => Finding | undefined];

/** Only a message that quotes a huge name is longer, and the patterns would be slow on it. */
const MAX_MESSAGE = 1000;

/** Explains an error by the first rule that matches its message. */
export function byMessage(rules: Rule[]): (inquiry: Inquiry) => Finding | undefined {
  return (inquiry) => {
    for (const [pattern, explain] of rules) {
      const match = pattern.exec(inquiry.message.slice(0, MAX_MESSAGE));
      if (match) return explain(inquiry, ...match.slice(1).filter((group) => group !== undefined));
    }
    return undefined;
  };
}

export const words = (text: string): string[] => text.split(/\s+/);

/** All that is known of one failed statement. */
export class Inquiry {
  readonly outline: Outline;
  readonly resolver: Resolver;
  readonly message: string;
  readonly schema: Schema;
  readonly engine: 'SQLite' | 'PostgreSQL';
  /** The token that the engine pointed at, if it did. */
  readonly pointed: number | undefined;
  private readonly database: Compiler;

  constructor(database: Compiler, sql: string, { message, place }: Failure, schema: Schema) {
    this.database = database;
    this.outline = new Outline(sql, database.dialect);
    this.resolver = new Resolver(this.outline, schema);
    this.message = message;
    this.schema = schema;
    this.engine = database.dialect === 'sqlite' ? 'SQLite' : 'PostgreSQL';
    const index = place ? this.outline.tokens.findIndex(({ to }) => to > place.from) : -1;
    this.pointed = index < 0 ? undefined : index;
  }

  /** The engine's complaint about some other text, or '' if it has none. */
  async complaint(sql: string): Promise<string> {
    // SQLite acts on a PRAGMA as it compiles it, and a repair could turn a typo into one that was never vetted.
    if (/\bpragma\b/i.test(sql)) return this.message;
    return this.database.compile(sql).then(() => '', messageOf);
  }

  /** A token as code in a sentence. */
  show(index: number): string {
    return shown(this.outline.token(index).text);
  }

  /** The keywords of the clause that holds a token, in its innermost query; '' if there is none. */
  clauseAt(index: number): string {
    const nodes = this.outline.around(index);
    const outside = nodes.findIndex(({ kind }) => kind === 'core' || kind === 'query');
    const clause = nodes[outside - 1];
    return clause?.kind === 'clause' ? clause.name : '';
  }

  /** The indexes that pass a test. */
  where(test: (index: number) => boolean): number[] {
    return this.outline.all().filter(test);
  }
}

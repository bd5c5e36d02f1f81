import { code, listed } from '../../../../core/words.ts';
import { excerpts } from '../parts/excerpt.ts';

const NOT_AVAILABLE = /^extension "(.+)" is not available/;
const NOT_MADE = /^(?:required )?extension "(.+)" (?:does not exist|is not installed)/;
const AVAILABLE = listed(['citext', 'hstore', 'ltree', 'pgcrypto', 'pg_trgm', 'unaccent', 'uuid-ossp'].map(code));

/** A dump names every extension of its database, also those that none of its tables uses. So it goes on without them. */
export class MissingExtensions {
  private readonly names = new Set<string>();

  /** Whether a statement about an extension failed only because that one is missing. */
  excuses(message: string): boolean {
    const name = NOT_AVAILABLE.exec(message)?.[1];
    if (name) this.names.add(name);
    return this.names.has(name ?? NOT_MADE.exec(message)?.[1] ?? '');
  }

  private get fault(): string {
    const names = excerpts([...this.names]);
    return `The script asks for the extension${this.names.size > 1 ? 's' : ''} ${names}, which Rowcraft does not have. It has most of those that come with PostgreSQL, such as ${AVAILABLE}.`;
  }

  /** For a later statement that fails with this message. */
  adviceOn(message: string): string | undefined {
    if (!this.excuses(message) && (this.names.size === 0 || !/does not exist/.test(message))) return undefined;
    return `${this.fault} Remove what uses it from the script, or give those columns the type ${code('text')}. Or export the tables as CSV, and open those.`;
  }

  get notes(): string[] {
    return this.names.size === 0
      ? []
      : [`${this.fault} The rest was loaded. Remove or rewrite any query or function that uses what is missing.`];
  }
}

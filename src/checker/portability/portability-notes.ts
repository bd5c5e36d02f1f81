import type { Database } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Note } from '../../core/outcome.ts';
import type { Schema } from '../../core/schema.ts';
import { replace, single, type Outline } from '../../sql/outline.ts';
import { quoteText } from '../../sql/quote.ts';
import { Resolver } from '../../sql/resolver.ts';
import { unquoted } from '../../sql/tokens/tokens.ts';
import { shown } from '../explain/shown.ts';
import { aliasInCondition, bareColumn, joinWithoutOn, mayNeedSchema } from './core-notes.ts';

/** A huge statement is looked at only in part, since notes must not slow a run. */
const MAX_CORES = 100;
const MAX_COMPILES = 8;

/** In backticks a name is never taken for text, so the engine objects to those that were. */
async function doubleQuotedText(database: Database, outline: Outline): Promise<Note | undefined> {
  const quoted = outline.all().filter((index) => outline.token(index).text.startsWith('"'));
  const objection = async (count: number): Promise<string> => {
    const edits = quoted
      .slice(0, count)
      .map((index) => replace(single(index), `\`${unquoted(outline.token(index)).replaceAll('`', '``')}\``));
    const outcome = await attempt(database.compile(outline.edited(edits)));
    return outcome instanceof FailureError ? outcome.message : '';
  };
  const message = quoted.length > 0 ? await objection(quoted.length) : '';
  const suspects = quoted.filter((index) => message === `no such column: ${unquoted(outline.token(index))}`);
  for (const index of suspects.slice(0, MAX_COMPILES)) {
    // The same word may be a name in one place and text in another.
    if (suspects.length > 1 && (await objection(quoted.indexOf(index) + 1)) !== message) continue;
    const token = outline.token(index);
    return {
      name: 'double-quoted-text',
      message: `Double quotes mark a name. There is no column ${shown(token.text)} here, so SQLite took it for text, where PostgreSQL would refuse it. If you mean text, write ${shown(quoteText(unquoted(token)))}.`,
      place: outline.place(single(index)),
    };
  }
  return undefined;
}

/**
 * What SQLite tolerated in one valid statement and PostgreSQL would refuse: at most one note of each name.
 * Places count from the statement's start.
 */
export async function portabilityNotes(database: Database, outline: Outline): Promise<Note[]> {
  if (database.dialect !== 'sqlite') return [];
  const cores = outline.cores.slice(0, MAX_CORES);
  const doubtful = cores.filter((core) => mayNeedSchema(outline, core));
  const schema: Schema = doubtful.length > 0 ? await database.schema() : { tables: [], views: [] };
  const resolver = new Resolver(outline, schema);
  const notes = [
    await doubleQuotedText(database, outline),
    ...doubtful.flatMap((core) => [bareColumn(resolver, core), ...aliasInCondition(resolver, core)]),
    ...cores.map((core) => joinWithoutOn(outline, core)),
  ].filter((note) => note !== undefined);
  return notes.filter((note, index) => notes.findIndex(({ name }) => name === note.name) === index);
}

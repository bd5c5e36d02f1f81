import { attempt, FailureError } from '../../core/failure.ts';
import type { Note } from '../../core/outcome.ts';
import type { Row } from '../../core/result.ts';
import type { Schema } from '../../core/schema.ts';
import type { Database } from '../../engine/engine.ts';
import type { Outline } from '../../sql/outline.ts';
import { Resolver } from '../../sql/resolver.ts';
import * as conditions from './condition-pitfalls.ts';
import * as dates from './date-pitfalls.ts';
import type { Pitfall, Scene } from './pitfall.ts';
import * as subqueries from './subquery-pitfalls.ts';

/** By the name of the note, which is that of the mistake where the catalogue has one. */
const IN_BOTH_ENGINES: Record<string, Pitfall> = {
  'equals-null': conditions.equalsNull,
  'not-in-with-null': conditions.notInWithNull,
  'chained-comparison': conditions.chainedComparison,
  'count-of-condition': conditions.countOfCondition,
  'incomplete-or': conditions.incompleteOr,
  'and-or-swapped': conditions.andOrSwapped,
  'and-in-set': conditions.andInSet,
  'reversed-range': conditions.reversedRange,
  'self-comparison': conditions.selfComparison,
  'uncorrelated-subquery': subqueries.uncorrelatedSubquery,
  'outer-column-selected': subqueries.outerColumnSelected,
  'unquoted-date': dates.unquotedDate,
};
const IN_SQLITE: Record<string, Pitfall> = {
  ...IN_BOTH_ENGINES,
  'many-row-subquery': subqueries.manyRowSubquery,
  'date-arithmetic': dates.dateArithmetic,
  'date-format': dates.dateFormat,
  'text-compared-with-number': dates.textComparedWithNumber,
};

/** Notes must not slow a run, so a huge statement gets none, and only so many questions go to the data. */
const MAX_TOKENS = 5000;
const MAX_QUERIES = 24;
const NO_SCHEMA: Schema = { tables: [], views: [] };

function sceneOf(outline: Outline, databases: readonly Database[], schema?: Schema): Scene {
  const [database] = databases;
  const rows = new Map<string, Row | undefined>();
  let resolver: Resolver | undefined;
  return {
    outline,
    async names() {
      // PostgreSQL is asked nothing, since our queries would show in the reader's statistics and could fail their transaction.
      schema ??= database?.dialect === 'sqlite' ? await database.schema() : NO_SCHEMA;
      return (resolver ??= new Resolver(outline, schema));
    },
    async firstRow(query) {
      if (rows.has(query) || rows.size >= MAX_QUERIES) return rows.get(query);
      for (const data of databases) {
        const result = await attempt(data.execute(`SELECT * FROM (${query}) LIMIT 1`));
        rows.set(query, result instanceof FailureError ? undefined : result.rows[0]);
        if (rows.get(query)) break;
      }
      return rows.get(query);
    },
  };
}

/**
 * What is wrong in valid SQL whatever the question was: at most one note of each name, in the order of the text.
 * `databases` have one schema, and hold the data at hand.
 */
export async function pitfallNotes(outline: Outline, databases: readonly Database[], schema?: Schema): Promise<Note[]> {
  if (outline.tokens.length > MAX_TOKENS) return [];
  const scene = sceneOf(outline, databases, schema);
  const notes: Required<Note>[] = [];
  for (const [name, find] of Object.entries(outline.dialect === 'sqlite' ? IN_SQLITE : IN_BOTH_ENGINES)) {
    const found = await find(scene);
    const place = found && outline.place(found.at);
    const isSaid = notes.some((note) => note.place.from === place?.from && note.place.to === place.to);
    if (found && place && !isSaid) notes.push({ name, message: found.message, place, isPitfall: true });
  }
  return notes.sort((a, b) => a.place.from - b.place.from);
}

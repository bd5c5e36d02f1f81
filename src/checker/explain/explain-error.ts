import type { Database } from '../../engine/engine.ts';
import type { Failure } from '../../core/outcome.ts';
import { explainConstraint } from './constraints.ts';
import { Inquiry, type Finding } from './inquiry.ts';
import { explainMisuse } from './misuse.ts';
import { explainName } from './names.ts';
import { explainSession } from './session.ts';
import { explainShape } from './shapes.ts';
import { explainSyntax, isSyntaxError } from './syntax.ts';
import { unclosedComment } from './unclosed.ts';
import { explainValuesAlias } from './values-alias.ts';
import { explainWrite } from './writes.ts';

async function investigate(inquiry: Inquiry): Promise<Finding | undefined> {
  const comment = unclosedComment(inquiry);
  const plain = comment ?? explainSession(inquiry) ?? explainWrite(inquiry) ?? explainValuesAlias(inquiry);
  if (plain) return plain;
  if (isSyntaxError(inquiry.message)) return explainSyntax(inquiry);
  return explainName(inquiry) ?? explainMisuse(inquiry) ?? explainShape(inquiry) ?? explainConstraint(inquiry);
}

/**
 * Adds to an engine's error what went wrong in a learner's words, and where. `sql` is the one
 * statement that failed on `database`, and places count from its start. It never throws.
 */
export async function explainError(database: Database, sql: string, failure: Failure): Promise<Failure> {
  const placed = { ...failure, place: failure.place ?? { from: 0, to: sql.length } };
  try {
    // An aborted transaction answers no questions, but much can be explained without the schema.
    const schema = await database.schema().catch(() => ({ tables: [], views: [] }));
    const inquiry = new Inquiry(database, sql, failure, schema);
    const { explanation, mark } = (await investigate(inquiry)) ?? {};
    const place = mark && 'start' in mark ? inquiry.outline.place(mark) : mark;
    return { ...placed, ...(explanation && { explanation }), ...(place && { place }) };
  } catch {
    // The engine's own words are worth more to the reader than a fault of ours.
    return placed;
  }
}

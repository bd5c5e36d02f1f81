import type { Database } from '../../engine/engine.ts';
import type { Failure } from '../../core/outcome.ts';
import { explainConstraint } from './constraints.ts';
import { Inquiry, type Finding } from './inquiry.ts';
import { explainMisuse } from './misuse.ts';
import { explainName } from './names.ts';
import { explainSession } from './session.ts';
import { explainShape } from './shapes.ts';
import { explainSyntax, isSyntaxError } from './syntax.ts';
import { explainType } from './types.ts';
import { unclosedComment } from './unclosed.ts';
import { explainValuesAlias } from './values-alias.ts';
import { explainWrite } from './writes.ts';

/** What the engine's message shows, with no further question to the engine. */
export function evidentFinding(inquiry: Inquiry): Finding | undefined {
  const comment = unclosedComment(inquiry);
  const plain = comment ?? explainSession(inquiry) ?? explainWrite(inquiry) ?? explainValuesAlias(inquiry);
  if (plain || isSyntaxError(inquiry.message)) return plain;
  return (
    explainName(inquiry) ??
    explainMisuse(inquiry) ??
    explainShape(inquiry) ??
    explainType(inquiry) ??
    explainConstraint(inquiry)
  );
}

const investigate = async (inquiry: Inquiry): Promise<Finding | undefined> =>
  evidentFinding(inquiry) ?? (isSyntaxError(inquiry.message) ? explainSyntax(inquiry) : undefined);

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
    // If the explainer fails, the reader still gets the engine's message.
    return placed;
  }
}

import { hasColumn } from '../../../sql/resolver.ts';
import { Inquiry } from '../../explain/inquiry.ts';
import { isSyntaxError, locate } from '../../explain/syntax.ts';
import type { Fault, Trials } from './trials.ts';

/** An engine finds faults in this order. */
export const STAGES = { quotes: 0, syntax: 1, meaning: 2 } as const;

export interface Diagnosis extends Fault {
  inquiry: Inquiry;
  stage: (typeof STAGES)[keyof typeof STAGES];
  /** The token at which the engine stopped, in text that does not parse. */
  stop: number | undefined;
  /** How many characters follow the statement, and the stop. Counted from the end, an earlier edit does not change them. */
  afterStatement: number;
  afterStop: number;
}

export async function diagnose(trials: Trials, text: string, fault: Fault): Promise<Diagnosis> {
  const { statement, failure } = fault;
  const schema = await trials.schemaBefore(fault);
  const inquiry = new Inquiry(trials, statement.withOpenComment ?? statement.sql, failure, schema);
  const parses = !isSyntaxError(failure.message);
  const stop = parses ? undefined : await locate(inquiry);
  const stopsAt = inquiry.outline.tokens[stop ?? 0]?.from ?? statement.sql.length;
  return {
    ...fault,
    inquiry,
    stage: statement.tokens.at(-1)?.unclosed ? STAGES.quotes : parses ? STAGES.meaning : STAGES.syntax,
    stop,
    afterStatement: text.length - statement.from - statement.sql.length,
    afterStop: text.length - statement.from - stopsAt,
  };
}

/** Whether an edit has carried the engine past a fault. Of two faults of meaning, it does not say which comes first. */
export function isFurther(next: Diagnosis, last: Diagnosis): boolean {
  if (next.afterStatement < last.afterStatement && last.stage !== STAGES.quotes) return true;
  if (next.stage !== last.stage) return next.stage > last.stage;
  return next.stage === STAGES.meaning || (next.stage === STAGES.syntax && next.afterStop < last.afterStop);
}

/** About how many faults the statement still has. */
export function faultsLeft({ inquiry: { outline, resolver }, stage }: Diagnosis): number {
  const unknown = outline.find('column').filter((column) => {
    const { owners, item } = resolver.meaningOf(column);
    return !item && !owners.some((owner) => !owner.isComplete || hasColumn(owner, column.name));
  });
  const names = new Set(unknown.map(({ name }) => name)).size;
  return stage === STAGES.meaning ? Math.max(names, 1) : names + Math.max(outline.find('error').length / 2, 1);
}

import { FailureError } from '../../core/failure.ts';
import type { Place } from '../../core/outcome.ts';
import { valueFromJson, type Value } from '../../core/value.ts';
import { readToken } from '../../sql/tokens/tokens.ts';
import { endlessRecursion, outOfMemory } from '../limits.ts';

/** The SQLSTATE that the step guard raises. */
export const STEP_GUARD_CODE = 'RC001';

/** By the oid of the type. Every other type stays as PostgreSQL writes it. */
const READERS: Record<number, (text: string) => Value> = {
  16: (text) => text === 't',
  17: (text) => (text.startsWith('\\x') ? valueFromJson({ blob: text.slice(2) }) : text),
  20: BigInt,
  21: BigInt,
  23: BigInt,
  700: Number,
  701: Number,
  1700: (decimal) => ({ decimal }),
};

export const valueFrom = (text: string | null, type = 0): Value =>
  text === null ? null : (READERS[type]?.(text) ?? text);

/** PostgreSQL counts characters from 1, and JavaScript counts UTF-16 units from 0. */
function placeAt(sql: string, position: number): Place {
  const from = [...sql].slice(0, position - 1).join('').length;
  return from < sql.length
    ? { from, to: readToken(sql, from, 'postgres').to }
    : { from: Math.max(sql.length - 1, 0), to: sql.length };
}

export function failureFrom(
  { code = '', message, position }: { code?: string; message: string; position?: string },
  sql: string,
): FailureError {
  if (code === STEP_GUARD_CODE) return endlessRecursion();
  // Class 53 is "insufficient resources", and 54000 is a value past a size limit.
  if (code.startsWith('53') || code === '54000' || message.startsWith('invalid memory alloc')) return outOfMemory();
  return new FailureError({ reason: 'sql', message, place: position ? placeAt(sql, Number(position)) : undefined });
}

import { errorVerdict, type Verdict } from '../core/verdict.ts';
import type { VerdictFields } from '../library/fields.ts';

export const badInput = (message: string): Verdict => errorVerdict({ reason: 'refused', message });

export function printVerdict(label: unknown, { verdict, message, mistake, counterexample }: VerdictFields): void {
  const name = label && typeof label === 'object' ? JSON.stringify(label) : (label ?? '?');
  console.log(`${name}: ${verdict}${mistake ? ` (${mistake})` : ''}`);
  if (verdict === 'correct') return;
  console.log([message, counterexample].filter(Boolean).join('\n').replace(/^/gm, '  '));
}

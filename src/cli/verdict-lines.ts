import { errorVerdict, type Verdict } from '../core/verdict.ts';
import { POOL_SIZE } from '../runtime/node/node-pool.ts';

export interface VerdictFields extends Pick<Verdict, 'verdict' | 'reason' | 'message'> {
  mistake: string | null;
  counterexample: string | null;
}

export function verdictFields({ verdict, reason, message, mistake, counterexample, notes }: Verdict): VerdictFields {
  const remarks = notes.filter(({ name }) => name !== mistake?.name).map((note) => `Note: ${note.message}`);
  return {
    verdict,
    reason,
    message: [message, mistake?.explanation, ...remarks].filter(Boolean).join(' '),
    mistake: mistake?.name ?? null,
    // Rows that show only what an answer may do would not replay, so they are no evidence for a script.
    counterexample: counterexample && !counterexample.byChance ? counterexample.script : null,
  };
}

export const badInput = (message: string): Verdict => errorVerdict({ reason: 'refused', message });

export function printVerdict(label: unknown, { verdict, message, mistake, counterexample }: VerdictFields): void {
  const name = label && typeof label === 'object' ? JSON.stringify(label) : (label ?? '?');
  console.log(`${name}: ${verdict}${mistake ? ` (${mistake})` : ''}`);
  if (verdict === 'correct') return;
  console.log([message, counterexample].filter(Boolean).join('\n').replace(/^/gm, '  '));
}

/** Works on a few items at a time, and gives the outcomes in the items' order. */
export async function* inOrder<Item, Outcome>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Outcome>,
): AsyncGenerator<Outcome> {
  const started: Promise<Outcome>[] = [];
  for (const item of items) {
    started.push(work(item));
    if (started.length > POOL_SIZE * 4) yield* started.splice(0, 1);
  }
  yield* started;
}

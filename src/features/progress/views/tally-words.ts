import { counted } from '../../../core/words.ts';
import type { Tally } from '../standing.ts';

export function tallyWords({ lessons, read, exercises, solved, started }: Tally): string {
  const reading = lessons === 1 ? (read ? 'read' : 'not read') : `${read} of ${lessons} lessons read`;
  const solving = exercises > 0 && `${solved} of ${counted(exercises, 'exercise')} solved`;
  return [reading, solving, started > 0 && `${started} started`].filter(Boolean).join(', ');
}

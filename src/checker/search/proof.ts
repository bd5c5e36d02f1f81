import type { SmallDatabase } from '../../core/schema.ts';
import type { Difference } from './comparator.ts';
import type { Trial } from './sandbox.ts';

export interface Proof {
  database: SmallDatabase;
  difference: Difference;
}

export const proofOf = ({ database, difference }: Trial): Proof | undefined => difference && { database, difference };

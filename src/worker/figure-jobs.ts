import { indexTree } from '../figures/btree/tree.ts';
import { figure } from '../figures/figure.ts';
import type { Jobs } from './protocol.ts';

/** A page's worker fetches these when it is first asked for one. */
export const figureJobs = { figure, indexTree } satisfies Jobs;

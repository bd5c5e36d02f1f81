import { scopedStore } from '../progress/scoped-store.ts';
import { scratchWork, type ScratchWork } from './scratch-work.ts';

export const savedScratch = (scope: 'placement' | 'review'): ScratchWork => scratchWork(scopedStore(scope));

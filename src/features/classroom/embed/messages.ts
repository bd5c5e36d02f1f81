import type { Verdict } from '../../../core/verdict.ts';

/** What an embedded exercise posts to its parent. Course pages rely on it: a field may be added, but not changed. */
export type FrameMessage = { version: 1; exercise: string } & (
  | { type: 'rowcraft:height'; height: number }
  | ({ type: 'rowcraft:verdict'; mistake: string | null } & Pick<Verdict, 'verdict' | 'reason'>)
);

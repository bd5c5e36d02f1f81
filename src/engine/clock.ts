/** What `now` is in every query, so that a result is the same on every day. */
export const FIXED_NOW = '2025-07-01T12:00:00Z';

const NOW = Date.parse(FIXED_NOW);
const fixedClock = (): number => NOW;

/** Does some work with `now` as this clock has it. */
export type Clock = <T>(work: () => T) => T;

export const onRealClock: Clock = (work) => work();

/** Both engines ask `Date.now` for the time. `work` must not wait for anything. */
export function onFixedClock<T>(work: () => T): T {
  const realClock = Date.now;
  Date.now = fixedClock;
  try {
    return work();
  } finally {
    Date.now = realClock;
  }
}

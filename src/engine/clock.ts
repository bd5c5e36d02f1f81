/** What `now` is in every query, so that a result is the same on every day. */
export const FIXED_NOW = '2025-07-01T12:00:00Z';

const NOW = Date.parse(FIXED_NOW);

/** A `Date` for which it is always `FIXED_NOW`, and local time is UTC. */
class FixedDate extends Date {
  static override now = (): number => NOW;
}
for (const part of ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds'] as const)
  FixedDate.prototype[`get${part}`] = Date.prototype[`getUTC${part}`];
FixedDate.prototype.getTimezoneOffset = (): number => 0;

/** Does some work with `now` as this clock has it. */
export type Clock = <T>(work: () => T) => T;

export const onRealClock: Clock = (work) => work();

/** Both engines ask `Date` for the time and the time zone. `work` must not wait for anything. */
export function onFixedClock<T>(work: () => T): T {
  const RealDate = Date;
  globalThis.Date = FixedDate as DateConstructor;
  try {
    return work();
  } finally {
    globalThis.Date = RealDate;
  }
}

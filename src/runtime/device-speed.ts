const STEPS = 1_000_000;
/** What `STEPS` take on an idle core of a recent computer, the device that the time limits are written for. */
const USUAL_MS = 3.5;
const ROUNDS = 25;
/** This holds up the page, so a slow device does fewer rounds. */
const MAX_MS = 400;
const MAX_SLOWDOWN = 30;

/** How many times slower than usual this device is just now, whether it is old or busy. Never less than 1. */
export function slowdown(): number {
  const cells = new Int32Array(1 << 10);
  const start = performance.now();
  let rounds = 0;
  for (let state = 1; rounds < ROUNDS && performance.now() - start < MAX_MS; rounds++) {
    for (let step = 0; step < STEPS; step++) {
      state = (Math.imul(state, 1_103_515_245) + (cells[state >>> 22] ?? 0) + step) | 0;
      cells[step & 0x3ff] = state;
    }
  }
  return Math.min(Math.max((performance.now() - start) / (Math.max(rounds, 1) * USUAL_MS), 1), MAX_SLOWDOWN);
}

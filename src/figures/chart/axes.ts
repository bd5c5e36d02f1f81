/** Round numbers that span the values in about four steps. They span zero too, unless a line would be flattened. */
export function valueTicks(values: number[], needsZero: boolean): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const isFarFromZero = !needsZero && least < most && least > most / 2;
  const [low, high] = [isFarFromZero ? least : Math.min(0, least), Math.max(0, most)];
  const rough = high / 4 - low / 4 || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const round = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.8) ?? 10);
  const step = values.every(Number.isInteger) ? Math.max(round, 1) : round;
  const first = Math.floor(low / step);
  const length = Math.max(Math.ceil(high / step) - first, 1) + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

export function tickText(tick: number, ticks: number[]): string {
  const largest = Math.max(...ticks.map(Math.abs));
  const notation = largest >= 1e15 || largest < 1e-4 ? 'scientific' : largest >= 1e6 ? 'compact' : 'standard';
  return tick === 0 ? '0' : tick.toLocaleString('en', { notation, maximumSignificantDigits: 12 });
}

/** Where each point lies from 0 to 1, with half a `slot` spare at each end. A slot is the least gap between two. */
export function spread(positions: number[]): { at: number[]; slot: number } {
  const [first = 0] = positions;
  const gaps = positions.slice(1).map((position, index) => position - (positions[index] ?? 0));
  const gap = gaps.length > 0 ? Math.min(...gaps) : 1;
  const span = (positions.at(-1) ?? 0) - first + gap;
  return { at: positions.map((position) => (position - first + gap / 2) / span), slot: gap / span };
}

const CHARACTER_WIDTH = 7;

/** The points whose labels fit side by side under a plot `width` pixels wide. */
export function labelledPoints(labels: string[], at: number[], width: number): number[] {
  const room = (Math.max(...labels.map(({ length }) => length)) * CHARACTER_WIDTH + 18) / width;
  const chosen: number[] = [];
  let free = -Infinity;
  for (const [index, place] of at.entries()) {
    const overhangs = chosen.length > 0 && place + room / 2 > 1 + 20 / width;
    if (place < free || overhangs) continue;
    chosen.push(index);
    free = place + room;
  }
  return chosen;
}

export const percentile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;

export const spread = (values: readonly number[], digits: number): string =>
  Object.entries({ median: 0.5, '95th percentile': 0.95, most: 1 })
    .map(([name, share]) => `${name} ${percentile(values, share).toFixed(digits)}`)
    .join(', ');

export async function secondsFor(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

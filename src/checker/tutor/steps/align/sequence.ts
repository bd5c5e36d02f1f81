interface Costs<T> {
  removing(item: T): number;
  adding(item: T): number;
  pairing(own: T, wanted: T): number;
}

/** What is removed and added before two items that pair, or before the end. */
export interface Run<T> {
  removed: T[];
  added: T[];
  pair?: [T, T];
}

/** The cheapest way to turn one sequence into another, by edit distance. */
export function alignedRuns<T>(own: readonly T[], wanted: readonly T[], costs: Costs<T>): Run<T>[] {
  const width = wanted.length + 1;
  const rest = new Float64Array((own.length + 1) * width);
  const choices = (i: number, j: number): number[] => {
    const [a, b] = [own[i], wanted[j]];
    const then = (down: number, across: number): number => rest[(i + down) * width + j + across] ?? 0;
    return [
      a === undefined || b === undefined ? Infinity : costs.pairing(a, b) + then(1, 1),
      a === undefined ? Infinity : costs.removing(a) + then(1, 0),
      b === undefined ? Infinity : costs.adding(b) + then(0, 1),
    ];
  };
  for (let i = own.length; i >= 0; i--) {
    for (let j = wanted.length - Number(i === own.length); j >= 0; j--)
      rest[i * width + j] = Math.min(...choices(i, j));
  }
  const runs: Run<T>[] = [];
  let run: Run<T> = { removed: [], added: [] };
  for (let [i, j] = [0, 0]; i < own.length || j < wanted.length;) {
    const choice = choices(i, j).indexOf(rest[i * width + j] ?? 0);
    if (choice === 1) run.removed.push(own[i++] as T);
    else if (choice === 2) run.added.push(wanted[j++] as T);
    else {
      runs.push({ ...run, pair: [own[i++] as T, wanted[j++] as T] });
      run = { removed: [], added: [] };
    }
  }
  return [...runs, run];
}

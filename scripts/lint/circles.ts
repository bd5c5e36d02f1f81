/** An import, as the two neighbours in one folder that it joins. A folder's name ends with a slash. */
function neighboursOf(from: string, to: string): [string, string] {
  const [a, b] = [from.split(/(?<=\/)/), to.split(/(?<=\/)/)];
  const depth = a.findIndex((part, at) => part !== b[at]) + 1;
  return [a.slice(0, depth).join(''), b.slice(0, depth).join('')];
}

/** Which folders and files import which of their neighbours, at every depth. */
export class FolderGraph {
  private readonly edges = new Map<string, Set<string>>();

  add(from: string, to: string): void {
    const [source, target] = neighboursOf(from, to);
    this.edges.set(source, (this.edges.get(source) ?? new Set<string>()).add(target));
  }

  /** The shortest circle that this import closes, if it joins two folders or more. It may pass through files beside them. */
  circleOf(from: string, to: string): string[] | undefined {
    const [source, target] = neighboursOf(from, to);
    const routes = new Map([[target, [source, target]]]);
    for (const [last, route] of routes) {
      for (const next of this.edges.get(last) ?? []) {
        if (next === source && route.filter((stop) => stop.endsWith('/')).length > 1) return [...route, source];
        if (next !== source && !routes.has(next)) routes.set(next, [...route, next]);
      }
    }
    return undefined;
  }
}

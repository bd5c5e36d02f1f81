import type { Tree, TreePage } from './tree.ts';

export interface Entry {
  key: number;
  rowid: number;
}

/** A page that a search read. */
export interface Visit {
  page: TreePage;
  depth: number;
  /** Its entries from `from` up to `to` match. On an interior page, the search goes down at `from`. */
  from: number;
  to: number;
}

export interface Search {
  /** In the order of reading. */
  visits: Visit[];
  matches: Entry[];
  /** The first entry past the range. There is none at the end of the index. */
  stop?: Entry & { page: number };
}

/** Goes down to the first key that is at least `low`, then reads on in order until a key is past `high`. */
export function search({ levels }: Tree, low: number, high: number): Search {
  const found: Search = { visits: [], matches: [] };
  const read = (page: TreePage | undefined, depth: number): void => {
    if (!page) return;
    const first = page.keys.findIndex((key) => key >= low);
    const from = first < 0 ? page.keys.length : first;
    const visit = { page, depth, from, to: from };
    found.visits.push(visit);
    for (; ; visit.to++) {
      const child = page.children[visit.to];
      if (child)
        read(
          levels[depth + 1]?.find(({ number }) => number === child),
          depth + 1,
        );
      const [key, rowid] = [page.keys[visit.to], page.rowids[visit.to]];
      if (found.stop || key === undefined || rowid === undefined) return;
      if (key > high) {
        found.stop = { key, rowid, page: page.number };
        return;
      }
      found.matches.push({ key, rowid });
    }
  };
  read(levels[0]?.[0], 0);
  return found;
}

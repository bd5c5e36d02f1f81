import { search, type Entry, type Search, type Visit } from './search.ts';
import type { Tree } from './tree.ts';

/** How many matches are drawn at each end of a long run of them. */
const RUN_END = 3;

export type Slot =
  | ({ kind: 'entry'; role: 'passed' | 'match' | 'stop' } & Entry)
  | { kind: 'pointer'; page: number }
  /** Entries that are not drawn. */
  | { kind: 'gap'; count: number; areMatches: boolean };

/** The part of a page that matters to a search. */
export interface OpenPage {
  number: number;
  /** Its place among the pages of its level. */
  position: number;
  entries: number;
  matches: number;
  slots: Slot[];
  /** On an interior page, the pointer that the search follows first, and the keys on each side of it. */
  turn?: { page: number; after?: number; upTo?: number };
}

export interface Level {
  pages: number;
  /** The pages that are read lie side by side, starting with the first that is opened. */
  read: number;
  /** The first page that is read and, among the leaves, the last too. */
  opened: OpenPage[];
}

/** One search, small enough to be sent with a page. */
export interface Path {
  low: number;
  high: number;
  levels: Level[];
  matches: number;
  stop?: Search['stop'];
  index: { pageSize: number; pages: number; entries: number; lastKey: number };
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function slotsOf({ page, from, to }: Visit, stop: Search['stop']): Slot[] {
  const { keys, rowids, children } = page;
  const entries = (start: number, end: number): Slot[] =>
    keys.slice(start, end).map((key, nth) => {
      const [at, rowid = 0] = [start + nth, rowids[start + nth]];
      return {
        kind: 'entry',
        key,
        rowid,
        role: at >= from && at < to ? 'match' : rowid === stop?.rowid ? 'stop' : 'passed',
      };
    });
  const gap = (count: number, areMatches = false): Slot[] => (count > 0 ? [{ kind: 'gap', count, areMatches }] : []);
  const before = [...gap(from - 1), ...entries(Math.max(from - 1, 0), from)];
  const run =
    to - from > RUN_END * 2 + 1
      ? [...entries(from, from + RUN_END), ...gap(to - from - RUN_END * 2, true), ...entries(to - RUN_END, to)]
      : entries(from, to);
  const child = children[from];
  if (child === undefined) return [...before, ...run, ...entries(to, to + 1), ...gap(keys.length - to - 1)];
  const matchesAfter = Math.max(to - from - 1, 0);
  return [
    ...before,
    { kind: 'pointer', page: child },
    ...entries(from, from + 1),
    ...gap(matchesAfter, true),
    ...gap(keys.length - from - 1 - matchesAfter),
  ];
}

export function pathOf(tree: Tree, low: number, high: number): Path {
  const { visits, matches, stop } = search(tree, low, high);
  const levels = tree.levels.map((pages, depth): Level => {
    const read = visits.filter((visit) => visit.depth === depth);
    const isLeaves = depth === tree.levels.length - 1;
    const opened = read
      .filter((_, nth) => nth === 0 || (isLeaves && nth === read.length - 1))
      .map((visit): OpenPage => {
        const { page, from, to } = visit;
        const child = page.children[from];
        return {
          number: page.number,
          position: pages.indexOf(page),
          entries: page.keys.length,
          matches: to - from,
          slots: slotsOf(visit, stop),
          turn: child === undefined ? undefined : { page: child, after: page.keys[from - 1], upTo: page.keys[from] },
        };
      });
    return { pages: pages.length, read: read.length, opened };
  });
  const pages = tree.levels.flat();
  const index = {
    pageSize: tree.pageSize,
    pages: pages.length,
    entries: sum(pages.map(({ keys }) => keys.length)),
    lastKey: pages.at(-1)?.keys.at(-1) ?? 0,
  };
  return { low, high, levels, matches: matches.length, stop, index };
}

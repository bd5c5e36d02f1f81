import type { JoinKeys } from './join.ts';

/** Each remainder of `key % 4` fills whole pages, so that partitions cost exactly what the textbook says. */
export const JOIN_SAMPLE: JoinKeys = {
  customers: [7, 2, 11, 4, 9, 1, 12, 6, 3, 10, 5, 8],
  orders: [5, 3, 10, 1, 12, 6, 4, 11, 1, 2, 8, 3, 9, 4, 10, 3, 1, 6, 12, 5, 11, 2, 4, 3],
};
export const JOIN_MEMORIES = [3, 4, 5, 6];

export const SORT_SAMPLE = [
  23, 7, 31, 14, 2, 35, 19, 28, 10, 5, 33, 17, 26, 1, 12, 36, 21, 8, 30, 15, 3, 24, 11, 34, 6, 27, 18, 32, 13, 22, 4,
  29, 16, 25, 9, 20,
];
export const SORT_MEMORIES = [3, 4, 6, 12];

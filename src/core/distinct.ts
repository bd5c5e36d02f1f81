/** Each item once, in the order in which they first appear. */
export const distinct = <T>(items: readonly T[]): T[] => [...new Set(items)];

export const JOIN_TYPES = ['INNER', 'LEFT', 'RIGHT', 'FULL', 'CROSS'] as const;

export type JoinType = (typeof JOIN_TYPES)[number];

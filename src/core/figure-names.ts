/** The figures that are drawn from a query. Each name is also its `data-figure`. */
export const QUERY_FIGURES = ['stages', 'join', 'window', 'recursion', 'chart', 'plan'] as const;

export type QueryFigure = (typeof QUERY_FIGURES)[number];

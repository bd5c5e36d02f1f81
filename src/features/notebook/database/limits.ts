export const MAX_CELL_BYTES = 5_000_000;
export const MAX_RESULT_ROWS = 5_000_000;
export const MAX_RESULT_BYTES = 250_000_000;

import Papa from 'papaparse';

/** Starts a CSV file. Without it, Excel takes UTF-8 for the local code page. */
export const BOM = '\ufeff';

/** Rows as CSV, each with its line end. Text that a spreadsheet would take for a formula gets a `'` before it. */
export const csvLines = (rows: readonly (readonly unknown[])[]): string =>
  rows.length === 0 ? '' : `${Papa.unparse(rows as unknown[][], { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;

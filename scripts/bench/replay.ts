import initSqlJs, { type SqlValue } from 'sql.js';

const SQL = await initSqlJs({ useOldExtensionFunctions: false });

const cellText = (value: SqlValue): string =>
  typeof value === 'number' ? String(Number(value.toPrecision(10))) : JSON.stringify(value);

export interface Replayed {
  schema: string;
  reference: string;
  answer: string;
  ordered?: boolean;
}

/** Whether a counterexample loads and separates two queries. It uses bare sql.js and none of the checker, so that it can doubt it. */
export function replays({ schema, reference, answer, ordered }: Replayed, counterexample: string): boolean {
  const database = new SQL.Database();
  try {
    database.run(`PRAGMA foreign_keys = ON; ${schema}; ${counterexample}`);
    const rowsOf = (sql: string): string => {
      const rows = (database.exec(sql).at(-1)?.values ?? []).map((row) => row.map(cellText).join());
      return (ordered ? rows : rows.sort()).join('\n') + rows.length;
    };
    return rowsOf(reference) !== rowsOf(answer);
  } catch {
    return false;
  } finally {
    database.close();
  }
}

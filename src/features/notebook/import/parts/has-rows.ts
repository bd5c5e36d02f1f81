import type { Row } from '../../../../core/result.ts';
import type { Table } from '../../../../core/schema.ts';
import { tableSql } from '../../../../sql/quote.ts';

/** `ask` runs a query and gives its rows. */
export const hasRows = async (table: Table, ask: (query: string) => Promise<readonly Row[]>): Promise<boolean> =>
  (await ask(`SELECT 1 FROM ${tableSql(table)} LIMIT 1`)).length > 0;

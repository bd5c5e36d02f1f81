import type { Result, Row } from '../../core/result.ts';
import type { Table } from '../../core/schema.ts';
import type { RowMark } from '../results/ResultTable.tsx';
import { arePicked, rowKey } from '../results/row-marks.ts';

export interface TableChange {
  table: string;
  /** The rows that were added, removed or changed. A changed row is there twice, as it was and as it is. */
  rows: Result;
  marks: RowMark[];
}

function withoutAny(rows: readonly Row[], others: readonly Row[]): Row[] {
  const isShared = arePicked(rows, others);
  return rows.filter((_, index) => !isShared[index]);
}

export function tableChange({ name, primaryKey }: Table, before: Result, after: Result): TableChange {
  const keyColumns = primaryKey.map((column) => after.columns.indexOf(column));
  const identity = (row: Row): string =>
    rowKey(keyColumns.length > 0 ? keyColumns.map((index) => row[index] ?? null) : row);
  const gone = withoutAny(before.rows, after.rows);
  const come = withoutAny(after.rows, before.rows);
  const successors = new Map(come.map((row) => [identity(row), row]));
  const goneIdentities = new Set(gone.map(identity));

  const marked = gone.flatMap((row): [Row, RowMark][] => {
    const successor = successors.get(identity(row));
    if (!successor) return [[row, { tone: 'minus', word: 'removed' }]];
    return [
      [row, { tone: 'minus', word: 'was' }],
      [successor, { tone: 'plus', word: 'now' }],
    ];
  });
  for (const row of come) if (!goneIdentities.has(identity(row))) marked.push([row, { tone: 'plus', word: 'added' }]);
  return {
    table: name,
    rows: { columns: after.columns, rows: marked.map(([row]) => row) },
    marks: marked.map(([, mark]) => mark),
  };
}

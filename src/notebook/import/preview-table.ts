import Papa from 'papaparse';
import { decodeText } from '../../model/encoding.ts';
import type { NamedFile } from '../database/workspace.ts';
import { columnNames, tableNameOf } from './names.ts';
import type { TablePreview } from './table-file.ts';

export async function readRows({ blob }: NamedFile): Promise<(string | null)[][]> {
  const { data } = Papa.parse<string[]>(decodeText(new Uint8Array(await blob.arrayBuffer())), { skipEmptyLines: true });
  return data.map((row) => row.map((cell) => cell || null));
}

export async function previewTable(file: NamedFile, onProgress: (share: number) => void): Promise<TablePreview> {
  const [header = [], ...rows] = await readRows(file);
  const columns = columnNames(header.map((cell) => cell ?? '')).map((name, at): TablePreview['columns'][number] =>
    rows.every((row) => /^(0|[1-9]\d{0,14})?$/.test(row[at] ?? ''))
      ? { name, type: 'integer', fits: ['text', 'integer', 'real'] }
      : { name, type: 'text', fits: ['text'] },
  );
  onProgress(1);
  return { table: tableNameOf(file.name), columns, firstRows: rows.slice(0, 10), rowCount: rows.length, notes: [] };
}

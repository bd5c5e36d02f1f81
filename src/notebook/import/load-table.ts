import { code, counted } from '../../model/words.ts';
import { quoteName } from '../../sql/quote.ts';
import type { NamedFile, Workspace } from '../database/workspace.ts';
import { previewTable, readRows } from './preview-table.ts';
import type { Loaded, TableChoices } from './table-file.ts';

export async function loadTable(
  workspace: Workspace,
  file: NamedFile,
  choices: TableChoices,
  onProgress: (share: number) => void,
): Promise<Loaded> {
  const preview = await previewTable(file, onProgress);
  const table = choices.table ?? preview.table;
  const columns = preview.columns.map(({ name, type }, at) => `${quoteName(name)} ${choices.types?.[at] ?? type}`);
  if (choices.replace) await workspace.execute(`DROP TABLE IF EXISTS ${quoteName(table)}`);
  await workspace.execute(`CREATE TABLE ${quoteName(table)} (${columns.join(', ')})`);
  const names = preview.columns.map(({ name }) => name);
  await workspace.insertRows(table, names, (await readRows(file)).slice(1));
  return { summary: `Made the table ${code(table)}, with ${counted(preview.rowCount, 'row')}.`, notes: [] };
}

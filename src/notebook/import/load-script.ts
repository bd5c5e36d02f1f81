import { decodeText } from '../../model/encoding.ts';
import { code, counted } from '../../model/words.ts';
import { splitStatements } from '../../sql/statements.ts';
import type { NamedFile, Workspace } from '../database/workspace.ts';
import type { Loaded } from './table-file.ts';

export async function loadScript(
  workspace: Workspace,
  file: NamedFile,
  onProgress: (share: number) => void,
): Promise<Loaded> {
  const statements = splitStatements(decodeText(new Uint8Array(await file.blob.arrayBuffer())), workspace.dialect);
  for (const { sql } of statements) await workspace.execute(sql);
  onProgress(1);
  return { summary: `Ran ${counted(statements.length, 'statement')} from ${code(file.name)}.`, notes: [] };
}

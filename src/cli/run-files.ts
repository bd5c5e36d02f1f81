import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, resolve, sep } from 'node:path';
import { decodeText } from '../core/encoding.ts';
import type { NamedFile } from '../features/notebook/model/workspace.ts';
import { kindOfFile, refuseLarge } from '../features/notebook/import/parts/kind-of-file.ts';
import type { Notebook } from '../features/notebook/model/notebook.ts';
import { parseIpynb } from '../features/notebook/files/read-ipynb.ts';
import { readSqlFile } from '../features/notebook/files/sql-file.ts';
import { UsageError, userPath } from './command.ts';
import { causeOf } from '../course/file-fault.ts';

/** In memory, because Node cannot pass a thread a Blob that is backed by a file. `-` is standard input. */
export function openFile(path: string): NamedFile {
  const name = basename(path);
  const source = path === '-' ? 0 : userPath(path);
  const onDisk = <T>(read: () => T): T => {
    try {
      return read();
    } catch (error) {
      throw new UsageError(`Cannot read ${path}: ${causeOf(error)}.`);
    }
  };
  if (source !== 0) refuseLarge(name, onDisk(() => statSync(source)).size);
  return { name, blob: new Blob([onDisk(() => readFileSync(source))]) };
}

/** `firstCell` is the number, in the file, of the notebook's first cell. */
export async function openNotebook(path: string): Promise<{ notebook: Notebook; firstCell: number }> {
  const file = openFile(path);
  const { kind } = await kindOfFile(file);
  const text = decodeText(new Uint8Array(await file.blob.arrayBuffer()));
  if (kind === 'notebook') return parseIpynb(text, file.name);
  if (kind === 'script' || path === '-') return { notebook: readSqlFile(text, file.name), firstCell: 0 };
  throw new UsageError(
    `Cannot run ${path}: it is not an .ipynb or .sql file. To load it as data, put --load before it.`,
  );
}

/** Finds the files that cells name. A notebook may be a stranger's, so it reads nothing outside its own folder. */
export const filesIn =
  (folder: string) =>
  async (path: string): Promise<NamedFile | undefined> => {
    try {
      const real = realpathSync(resolve(folder, path));
      return real.startsWith(realpathSync(folder) + sep) ? openFile(real) : undefined;
    } catch {
      return undefined;
    }
  };

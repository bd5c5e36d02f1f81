import { stemOf } from '../model/connection-url.ts';
import { newCell, type Notebook } from '../model/notebook.ts';

/** As editors mark the cells of a script. */
const CELL_MARK = /^--[ \t]*%%(?![a-z]).*\n?/im;

/** A script as a notebook: one cell, unless lines that start with `-- %%` divide it. */
export function readSqlFile(text: string, fileName: string): Notebook {
  const sources = text.replace(/\r\n?/g, '\n').split(CELL_MARK);
  const cells = sources.filter((source) => source.trim() !== '').map((source) => newCell('code', source.trimEnd()));
  return { title: stemOf(fileName), cells };
}

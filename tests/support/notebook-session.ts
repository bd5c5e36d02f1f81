import { onTestFinished } from 'vitest';
import { valueToJson } from '../../src/core/value.ts';
import { eachPage } from '../../src/features/notebook/model/stored-rows.ts';
import { show, tableText } from '../../src/features/notebook/model/output-text.ts';
import { failureIn, lastResultIn } from '../../src/features/notebook/model/output.ts';
import { Session } from '../../src/features/notebook/workbook/session.ts';
import { openTestDatabase } from './notebook-databases.ts';

export const fileOf = (name, contents) => ({ name, blob: new Blob([contents]) });

/** A session, with short ways to ask what a cell gives. */
export function notebookOn(session = new Session(openTestDatabase)) {
  const result = async (source) => {
    const outputs = await session.runCell(source);
    if (failureIn(outputs)) throw new Error(failureIn(outputs).message);
    const stored = lastResultIn(outputs);
    const rows = (await Array.fromAsync(eachPage(stored))).flat().map((row) => row.map(valueToJson));
    return { columns: stored.columns, rows };
  };
  const text = async (source) => {
    const shown = await Promise.all((await session.runCell(source)).map((output) => show(output, 100)));
    return shown
      .flat()
      .map((item) => (item.kind === 'table' ? tableText(item) : item.text))
      .join('\n');
  };
  return { session, result, text, rows: async (source) => (await result(source)).rows };
}

export function newNotebook() {
  const notebook = notebookOn();
  onTestFinished(() => notebook.session.close());
  return notebook;
}

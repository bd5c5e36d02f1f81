import type { NamedFile } from '../model/workspace.ts';
import { tableNameOf } from './parts/names.ts';
import type { ColumnType, PreviewColumn, TablePreview } from '../model/table-file.ts';
import { columnNote } from './table/column-notes.ts';
import { chosenReading, guessedReading } from './table/column-plan.ts';
import type { Cells } from './table/source.ts';
import { openSource, TableSurvey, type SurveyedColumn } from './table/table-survey.ts';

const FIRST_ROWS = 10;
const TYPES: ColumnType[] = ['text', 'integer', 'real', 'boolean', 'date', 'timestamp'];

function previewOf({ name, survey, context }: SurveyedColumn): PreviewColumn {
  const reading = guessedReading(survey, context);
  const note = columnNote(survey, context, reading);
  const fits = TYPES.filter((type) => chosenReading(survey, context, type));
  return { name, type: reading.type, fits, ...(note && { note }) };
}

/** Reads the whole file, as its last value can change a column's type. */
export async function previewTable(file: NamedFile, onProgress: (share: number) => void): Promise<TablePreview> {
  const survey = new TableSurvey(file, await openSource(file));
  const firstRows: Cells[] = [];
  for await (const { rows, share } of survey.batches()) {
    firstRows.push(...rows.slice(0, FIRST_ROWS - firstRows.length));
    onProgress(share);
  }
  const columns = survey.columns();
  return {
    table: tableNameOf(file.name),
    columns: columns.map(previewOf),
    firstRows: firstRows.map((cells) => columns.map(({ position }) => cells[position] ?? null)),
    rowCount: survey.rowCount,
    notes: survey.notes,
  };
}

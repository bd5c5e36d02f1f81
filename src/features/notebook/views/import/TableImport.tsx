import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../../../core/words.ts';
import { needsQuotes, STORED_NAMES } from '../../import/parts/names.ts';
import type { ColumnType, TablePreview } from '../../model/table-file.ts';
import { shortText } from '../../model/output-text.ts';
import { quoteName } from '../../../../sql/quote.ts';
import { openBrowserDatabase } from '../../worker/browser-databases.ts';
import { TextField } from '../../../../widgets/forms/TextField.tsx';
import { Cell } from '../../../../figures/parts/Cell.tsx';
import { Message } from '../../../../figures/parts/Message.tsx';
import { ImportFrame, type ImportProps } from './ImportFrame.tsx';
import { loadInto, TargetField, targetsIn, type Target } from './Target.tsx';
import { useLoading } from './use-loading.ts';

interface PreviewProps {
  preview: TablePreview;
  types: ColumnType[];
  onTypes(types: ColumnType[]): void;
}

function Preview({ preview: { columns, firstRows, rowCount, notes }, types, onTypes }: PreviewProps): JSX.Element {
  const columnNotes = columns.flatMap(({ name, note }) => (note ? `\`${name}\`: ${note}` : []));
  return (
    <>
      <div class="result">
        <div class="scroller" role="group" aria-label="Preview" tabIndex={0}>
          <table>
            <thead>
              <tr>
                {columns.map(({ name, fits }, at) => (
                  <th scope="col" class="field">
                    {name}
                    <select
                      aria-label={`Type of ${name}`}
                      value={types[at]}
                      onChange={({ currentTarget }) => onTypes(types.with(at, currentTarget.value as ColumnType))}
                    >
                      {fits.map((type) => (
                        <option value={type}>{type}</option>
                      ))}
                    </select>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {firstRows.map((row) => (
                <tr>
                  {row.map((text) => (
                    <Cell value={text && shortText(text)} alignRight={false} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <p class="result-foot">
          <span>
            {firstRows.length < rowCount && `The first ${firstRows.length} of `}
            {counted(rowCount, 'row')}, as written in the file. A column offers the types that all its values fit.
          </span>
        </p>
      </div>
      {[...notes, ...columnNotes].map((note) => (
        <p class="aside">
          <Message text={note} />
        </p>
      ))}
    </>
  );
}

export function TableImport(props: ImportProps): JSX.Element {
  const { session, workbook } = props.open;
  const { file } = props.pending;
  const loading = useLoading();
  const targets = targetsIn(session);
  const [chosen, setTarget] = useState<Target>();
  const target = chosen ?? targets[0] ?? { engine: 'sqlite' };
  const [preview, setPreview] = useState<TablePreview>();
  const [choices, setChoices] = useState({ table: '', types: [] as ColumnType[], replace: false });

  useEffect(() => {
    void loading.start('Reading the file…', async (watch) => {
      // Its own worker, so that a cell that is running does not hold it up.
      const reader = openBrowserDatabase({ engine: 'sqlite' });
      const found = await reader.previewTable(file, watch).finally(() => reader.close());
      setPreview(found);
      setChoices({ table: found.table, types: found.columns.map(({ type }) => type), replace: false });
    });
  }, []);

  const load = ({ table: guessedName, columns }: TablePreview): Promise<void> =>
    loading.start('Importing…', async (watch) => {
      // A type that was only guessed is left out, so that the report says why it was guessed so.
      const types = choices.types.map((type, at) => (type === columns[at]?.type ? undefined : type));
      await loadInto(props, target, undefined, (database) => database.loadTable(file, { ...choices, types }, watch));
      const table = STORED_NAMES[target.engine].table(choices.table) || guessedName;
      const last = workbook.notebook.cells.at(-1);
      if (last?.kind === 'code' && last.source.trim() === '')
        workbook.edit(last.id, `SELECT * FROM ${needsQuotes(table) ? quoteName(table) : table} LIMIT 100;`);
    });

  const importButton = preview && (
    <button type="button" class="button primary" onClick={() => load(preview)}>
      Import
    </button>
  );
  return (
    <ImportFrame {...props} loading={loading} actions={importButton}>
      {preview && (
        <div class="section">
          <div class="inline-form">
            <TextField label="Table" value={choices.table} onEdit={(table) => setChoices({ ...choices, table })} />
            <TargetField targets={targets} chosen={target} onChoose={setTarget} />
            <label class="choice">
              <input
                type="checkbox"
                checked={choices.replace}
                onChange={({ currentTarget }) => setChoices({ ...choices, replace: currentTarget.checked })}
              />
              Replace a table of this name
            </label>
          </div>
          <Preview preview={preview} types={choices.types} onTypes={(types) => setChoices({ ...choices, types })} />
        </div>
      )}
    </ImportFrame>
  );
}

import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { POSTGRES_SIZE } from '../../../../engine/postgres/size.ts';
import { quoteName } from '../../../../sql/quote.ts';
import { DatasetOptions } from '../../../../widgets/forms/DatasetOptions.tsx';
import { FilePicker } from '../../../../widgets/forms/FilePicker.tsx';
import { Select } from '../../../../widgets/forms/Select.tsx';
import { useObserved } from '../../../../widgets/page/use-observed.ts';
import { datasetFile } from '../../../site/site-data.ts';
import { sampleNotebook } from '../../files/sample.ts';
import { needsQuotes } from '../../import/parts/names.ts';
import type { Desk } from '../state/desk.ts';
import type { CourseDataset, OpenNotebook } from '../state/open-notebook.ts';

/** The button that was pressed goes with this panel, so the keyboard needs a new place. */
const focusFirstCell = (): void =>
  void requestAnimationFrame(() =>
    document.querySelector<HTMLElement>('.cell.code .toolbar button')?.focus({ preventScroll: true }),
  );

/** Adds the dataset, and shows the start of its first table unless the reader has written something. */
async function explore({ workbook, session, queue }: OpenNotebook, { name, needs }: CourseDataset): Promise<void> {
  const { dataset, description } = await datasetFile(name).get();
  // A second click may have waited for the same download.
  if (session.connections().some((connection) => connection.name === name)) return;
  session.addDataset(needs ?? 'sqlite', name, dataset);
  focusFirstCell();
  const table = description.schema.tables[0]?.name;
  const cell = workbook.notebook.cells[0] ?? workbook.add('code');
  if (table === undefined || cell.kind !== 'code' || cell.source.trim() !== '') return;
  workbook.edit(cell.id, `SELECT * FROM ${needsQuotes(table) ? quoteName(table) : table} LIMIT 10;`);
  await queue.run([cell.id]);
}

async function runSample(desk: Desk): Promise<void> {
  const { notebook, charted } = sampleNotebook();
  await desk.startNew(notebook);
  if (!desk.open?.workbook.cell(charted)) return;
  desk.open.workbook.setCharts(charted, { '0.0': null });
  scrollTo(0, 0);
  focusFirstCell();
  await desk.open.queue.runAll();
}

/** Three ways to begin, while a notebook has no data. It stands under the cell, so that the cell does not move when it goes. */
export function Start({ desk, open }: { desk: Desk; open: OpenNotebook }): JSX.Element | null {
  const { workbook, session } = open;
  useObserved(workbook, session);
  const heading = useId();
  const [chosen, choose] = useState<string>();
  const [hasAskedForSample, setAskedForSample] = useState(false);
  const { datasets } = desk;
  const dataset = datasets.find(({ name, isMain }) => (chosen ? name === chosen : isMain)) ?? datasets[0];
  if (session.connections().length > 0 || workbook.notebook.cells.length > 1) return null;
  const askForSample = (): void => {
    if (hasAskedForSample) return;
    setAskedForSample(true);
    void desk.attempt(() => runSample(desk)).then(() => setAskedForSample(false));
  };
  return (
    <section class="notebook-start" aria-labelledby={heading}>
      <h2 id={heading}>Write SQL above, or start with some data</h2>
      <div class="panel">
        <h3>A sample</h3>
        <p class="aside">New here? See a table, a query and a chart, and then answer a question yourself.</p>
        <button type="button" class="button primary" onClick={askForSample}>
          Try the sample
        </button>
      </div>
      {dataset && (
        <div class="panel">
          <h3>A course dataset</h3>
          <Select label="Dataset" value={dataset.name} onChoose={choose}>
            <DatasetOptions datasets={datasets} labelOf={({ title }) => title} />
          </Select>
          {dataset.needs && <p class="aside">This loads PostgreSQL, {POSTGRES_SIZE} the first time.</p>}
          <button type="button" class="button" onClick={() => desk.attempt(() => explore(open, dataset))}>
            Explore it
          </button>
        </div>
      )}
      <div class="panel">
        <h3>Your own file</h3>
        <p class="aside">
          A CSV, Excel, JSON, SQL, SQLite or Jupyter file. You can drop it here. It stays in your browser.
        </p>
        <FilePicker label="Choose a file" multiple onPick={(files) => void desk.take(files)} />
      </div>
    </section>
  );
}

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { decodeText } from '../../../../core/encoding.ts';
import { code } from '../../../../core/words.ts';
import { stemOf } from '../../model/connection-url.ts';
import { MAX_CELL_BYTES } from '../../database/limits.ts';
import { readSqlFile } from '../../files/sql-file.ts';
import { ImportFrame, type ImportProps } from './ImportFrame.tsx';
import { loadInto, TargetField, targetsIn, type Target } from './Target.tsx';
import { useLoading } from './use-loading.ts';

/** A longer script is a dump, which nobody edits in a cell. */
const MAX_EDITED_BYTES = 200_000;

export function ScriptImport(props: ImportProps): JSX.Element {
  const { desk, open, pending } = props;
  const { session, workbook } = open;
  const { name, blob } = pending.file;
  const loading = useLoading();
  const targets = targetsIn(session, pending.kind === 'script' ? pending.dialect : undefined);
  const [chosen, setTarget] = useState<Target>();
  const target = chosen ?? targets[0] ?? { engine: 'sqlite' };
  const fitsCell = blob.size <= MAX_CELL_BYTES;
  // A copy, because the browser lets go of a picked file when it changes on disk.
  const addFile = async (): Promise<void> => session.addFile({ name, blob: new Blob([await blob.arrayBuffer()]) });

  const run = (): Promise<void> =>
    loading.start('Running the script…', async (watch) => {
      await loadInto(props, target, stemOf(name), (database) => database.loadScript(pending.file, watch));
      if (fitsCell) await addFile();
    });
  const keep = async (): Promise<void> => {
    await addFile();
    desk.report({ text: `Kept ${code(name)}, which a cell can run with ${code(`%sql --file "${name}"`)}.` });
    desk.settle(pending);
  };
  const addCells = async (): Promise<void> => {
    const { cells } = readSqlFile(decodeText(new Uint8Array(await blob.arrayBuffer())), name);
    for (const { source } of cells) workbook.add('code', undefined, source);
    desk.settle(pending);
  };

  const actions = (
    <>
      <button type="button" class="button primary" onClick={run}>
        Run the script
      </button>
      {blob.size <= MAX_EDITED_BYTES && (
        <button type="button" class="button" onClick={() => desk.attempt(addCells)}>
          Add as cells
        </button>
      )}
      {fitsCell && (
        <button type="button" class="button" onClick={() => desk.attempt(keep)}>
          Keep for --file
        </button>
      )}
    </>
  );
  return (
    <ImportFrame {...props} loading={loading} actions={actions}>
      <div class="section inline-form">
        <TargetField targets={targets} chosen={target} onChoose={setTarget} />
      </div>
    </ImportFrame>
  );
}

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Schema } from '../../core/schema.ts';
import { codeDownload, useDownload } from '../page/download.ts';

const schemaCode = codeDownload('The diagram', 'SchemaFigure', () => import('../../figures/schema/SchemaFigure.tsx'));

function Diagram({ schema }: { schema: Schema }): JSX.Element {
  const { value: code, error, start } = useDownload(schemaCode);
  if (code) return <code.SchemaFigure schema={schema} />;
  if (!error) return <p class="aside if-slow">Loading the diagram…</p>;
  return (
    <p class="aside">
      {error.message}{' '}
      <button type="button" class="button" onClick={start}>
        Load it again
      </button>
    </p>
  );
}

/** The diagram as an entry in an exercise's list of tables. Its code is fetched when it is opened. */
export function SchemaEntry({ schema }: { schema: Schema }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="table-entry assumptions" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>A diagram of the tables and their keys</summary>
      {isOpen && <Diagram schema={schema} />}
    </details>
  );
}

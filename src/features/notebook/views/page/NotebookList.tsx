import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { StoredNotebook } from '../../workbook/stored-notebook.ts';
import { StorageRisk } from '../../../progress/views/StorageRisk.tsx';
import type { Desk } from '../state/desk.ts';
import { deleteNotebook, listNotebooks } from '../state/library.ts';
import { hashOfStored, type OpenNotebook } from '../state/open-notebook.ts';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** A damaged entry is listed too, so that it can be deleted. */
const titleOf = (stored: Partial<StoredNotebook>): string => String(stored.notebook?.title || 'Untitled');

export function NotebookList({ desk, open: { keeper } }: { desk: Desk; open: OpenNotebook }): JSX.Element {
  const [notebooks, setNotebooks] = useState<StoredNotebook[]>();
  const refresh = async (): Promise<void> => setNotebooks(await listNotebooks());
  useEffect(() => void refresh(), [keeper.state]);

  const remove = async (stored: StoredNotebook): Promise<void> => {
    if (!confirm(`Delete “${titleOf(stored)}” and its data? This cannot be undone.`)) return;
    if (stored.id === keeper.id) await desk.startNew();
    await deleteNotebook(stored.id);
    await refresh();
  };

  return (
    <div class="section">
      <button type="button" class="button" onClick={() => desk.startNew()}>
        New notebook
      </button>
      {notebooks?.length === 0 && <p class="aside">No notebook is saved in this browser yet.</p>}
      <ul class="entries" aria-label="Saved notebooks">
        {notebooks?.map((stored) => (
          <li key={stored.id}>
            <a href={hashOfStored(stored.id)} aria-current={stored.id === keeper.id}>
              {titleOf(stored)}
            </a>
            <span class="aside">{Number.isFinite(stored.updated) && WHEN.format(stored.updated)}</span>
            <button
              type="button"
              class="button quiet"
              aria-label={`Delete ${titleOf(stored)}`}
              onClick={() => desk.attempt(() => remove(stored))}
            >
              Delete
            </button>
          </li>
        ))}
      </ul>
      {Boolean(notebooks?.length) && (
        <StorageRisk>Use Export to keep a copy of each notebook and its data.</StorageRisk>
      )}
    </div>
  );
}

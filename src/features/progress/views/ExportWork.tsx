import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { retriedImport } from '../../../runtime/downloads/retried-import.ts';
import { store } from '../saved-work.ts';
import { StorageRisk } from './StorageRisk.tsx';

const loadExport = retriedImport('export-on-demand', () => import('./export-on-demand.ts'));

/** Work that could not be saved ends with the page, so it has to be exported from here. */
export function ExportWork(props: { class?: string }): JSX.Element {
  const [hasFailed, setFailed] = useState(false);
  const start = (): Promise<void> =>
    loadExport()
      .then(({ exportFile }) => {
        exportFile();
        setFailed(false);
      })
      .catch(() => setFailed(true));
  return (
    <button type="button" class={props.class} aria-live="polite" onClick={start}>
      {hasFailed ? 'Export could not be loaded: copy your work instead' : 'Export my work'}
    </button>
  );
}

const REMIND_EVERY = 10;

/** Shown at the first exercise solved, and at every tenth after it. */
export function ExportReminder(): JSX.Element | null {
  const [isDue] = useState(
    () => [...store.exercises().values()].filter(({ solved }) => solved).length % REMIND_EVERY === 1,
  );
  if (!isDue) return null;
  return (
    <StorageRisk class="section" action={<ExportWork class="button" />}>
      Export it to keep a copy.
    </StorageRisk>
  );
}

import { useEffect } from 'preact/hooks';
import type { Dataset } from '../../core/dataset.ts';
import type { EngineName } from '../../core/exercise.ts';
import { ENGINES } from '../../engine/engines.ts';
import { hasStoredPostgres } from '../../runtime/downloads/postgres-cache.ts';
import type { DatasetFile, Host } from '../host.ts';
import { useDownload, type DownloadState } from '../page/download.ts';

const woken = new WeakSet<Dataset>();
/** It is fetched wherever its panel is, so that the engine loads while the reader reads. */
let firstOfPage: string | undefined;

/** Fetches a dataset once its panel `isNear`, and has the worker make it ready. PostgreSQL is too large to load unasked. */
export function useDataset(host: Host, name: string, engine: EngineName, isNear = true): DownloadState<DatasetFile> {
  firstOfPage ??= name;
  const download = useDownload(host.dataset(name), isNear || name === firstOfPage);
  const dataset = download.value?.dataset;
  useEffect(() => {
    if (!dataset || ENGINES[engine].isLarge || woken.has(dataset)) return;
    woken.add(dataset);
    // The first run tries again, and reports a failure to a reader who is waiting for it.
    host.runner.wake(engine, dataset).catch(() => undefined);
  }, [dataset]);
  return download;
}

const started = new WeakSet<Dataset>();

/** Call it as the reader edits. If PostgreSQL need not be downloaded, it then starts while they type. */
export function startEarly(host: Host, engine: EngineName, dataset: Dataset | undefined): void {
  if (!dataset || !ENGINES[engine].isLarge || started.has(dataset)) return;
  started.add(dataset);
  hasStoredPostgres()
    .then((isStored) => (isStored ? host.runner.wake(engine, dataset) : undefined))
    .catch(() => undefined);
}

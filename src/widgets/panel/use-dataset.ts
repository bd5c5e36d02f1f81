import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Dataset } from '../../core/dataset.ts';
import type { EngineName } from '../../core/exercise.ts';
import { ENGINES } from '../../engine/engines.ts';
import { hasStoredPostgres } from '../../runtime/downloads/postgres-cache.ts';
import type { DatasetFile, Host } from '../host.ts';
import { useDownload, type DownloadState } from '../page/download.ts';

const woken = new WeakSet<Dataset>();

/** Its dataset is fetched wherever it is, so that the engine loads while the reader reads. Panels wake in any order. */
export function useIsFirstPanel(panel: RefObject<Element>): boolean {
  const [isFirst, setFirst] = useState(false);
  useEffect(
    () => setFirst(Boolean(document.querySelector('[data-example], [data-exercise]')?.contains(panel.current))),
    [],
  );
  return isFirst;
}

/** Fetches a dataset once its panel `isWanted`, and has the worker make it ready. PostgreSQL is too large to load unasked. */
export function useDataset(host: Host, name: string, engine: EngineName, isWanted = true): DownloadState<DatasetFile> {
  const download = useDownload(host.dataset(name), isWanted);
  const dataset = download.value?.dataset;
  useEffect(() => {
    if (!dataset || ENGINES[engine].isLarge || woken.has(dataset)) return;
    woken.add(dataset);
    // The first run tries again, and reports a failure to a reader who is waiting for it.
    host.runner.wake(engine, dataset).catch(() => undefined);
  }, [dataset]);
  return download;
}

const started = new WeakSet<object>();

/** Call it as the reader edits. If PostgreSQL need not be downloaded, it then starts while they type. */
export function startEarly(host: Host, name: string, engine: EngineName): void {
  const download = host.dataset(name);
  if (!ENGINES[engine].isLarge || started.has(download)) return;
  started.add(download);
  hasStoredPostgres()
    .then(async (isStored) => isStored && host.runner.wake(engine, (await download.get()).dataset))
    .catch(() => undefined);
}

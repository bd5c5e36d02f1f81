import { useEffect } from 'preact/hooks';
import type { EngineName } from '../../core/exercise.ts';
import { browserRunner } from '../worker/browser-runner.ts';
import { useDownload, type DownloadState } from '../page/download.ts';
import { datasetFile, type DatasetFile } from '../page/site-data.ts';

const woken = new Set<string>();

/** Fetches a dataset after paint, and has the worker make it ready. PostgreSQL is too large to load unasked. */
export function useDataset(name: string, engine: EngineName): DownloadState<DatasetFile> {
  const download = useDownload(datasetFile(name));
  const dataset = download.value?.dataset;
  useEffect(() => {
    if (!dataset || engine !== 'sqlite' || woken.has(name)) return;
    woken.add(name);
    // The first run tries again, and reports a failure to a reader who is waiting for it.
    browserRunner.wake(engine, dataset).catch(() => undefined);
  }, [dataset]);
  return download;
}

import { useEffect, useState } from 'preact/hooks';
import { DownloadError } from '../../model/download-error.ts';
import { isOutdated, OUTDATED } from '../offline/page-release.ts';
import { whenIdle } from './idle.ts';

/** Something that a page fetches once, for all who need it. After a failure, the next `get` tries again. */
export class Download<T> {
  value: T | undefined;
  error: DownloadError | undefined;
  readonly listeners = new Set<() => void>();
  private pending: Promise<T> | undefined;
  private readonly name: string;
  private readonly load: () => Promise<T>;

  /** `name` starts a sentence, as in "The editor". */
  constructor(name: string, load: () => Promise<T>) {
    this.name = name;
    this.load = load;
  }

  /** Rejects with a `DownloadError`. */
  get(): Promise<T> {
    return (this.pending ??= this.attempt());
  }

  /** For those who learn the outcome as listeners. */
  start(): void {
    this.get().catch(() => undefined);
  }

  private async attempt(): Promise<T> {
    try {
      this.value = await this.load();
      this.error = undefined;
      return this.value;
    } catch (cause) {
      const advice = (await isOutdated()) ? ` ${OUTDATED}` : '';
      this.pending = undefined;
      this.error = new DownloadError(`${this.name} could not be loaded.${advice}`, { cause });
      throw this.error;
    } finally {
      for (const listener of this.listeners) listener();
    }
  }
}

export type DownloadState<T> = Pick<Download<T>, 'value' | 'error' | 'start'>;

/** Starts a download after paint. The first render never has its value, as it must match the server's. */
export function useDownload<T>(download: Download<T>): DownloadState<T> {
  const [state, setState] = useState<Pick<Download<T>, 'value' | 'error'>>({ value: undefined, error: undefined });
  useEffect(() => {
    const update = (): void => setState({ value: download.value, error: download.error });
    download.listeners.add(update);
    void whenIdle().then(() => (download.value || download.error ? update() : download.start()));
    return () => void download.listeners.delete(update);
  }, [download]);
  return { ...state, start: () => download.start() };
}

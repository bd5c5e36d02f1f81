import { Instance, type Conditions, type PostgresFiles } from './instance.ts';

/** Keeps an empty data directory between workers, which saves some seconds at each start. */
export interface SnapshotStore {
  read(): Promise<Blob | undefined>;
  write(snapshot: Blob): Promise<void>;
}

/** What it takes to start PostgreSQL where the code is running. */
export interface PostgresSource {
  files: PostgresFiles;
  store: SnapshotStore;
  /** Readies a snapshot that will be started from many times. */
  hold?(snapshot: Blob): Blob;
}

export async function startEmpty(
  { files, store }: PostgresSource,
  conditions?: Conditions,
): Promise<{ instance: Instance; snapshot: Blob }> {
  const stored = await store.read().catch(() => undefined);
  const restored = stored && (await Instance.start(files, stored, conditions).catch(() => undefined));
  if (stored && restored) return { instance: restored, snapshot: stored };
  const instance = await Instance.start(files, undefined, conditions);
  const snapshot = await instance.snapshot();
  // The store only saves time, so nothing is lost if it is full or forbidden.
  await store.write(snapshot).catch(() => undefined);
  return { instance, snapshot };
}

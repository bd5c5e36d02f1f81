import type { DataDirectory } from './data-directory.ts';
import type { PostgresFiles } from './instance.ts';

/** What it takes to start PostgreSQL where the code is running. */
export interface PostgresSource {
  files: PostgresFiles;
  /** What `initdb` would take some seconds to make. */
  empty: DataDirectory;
}

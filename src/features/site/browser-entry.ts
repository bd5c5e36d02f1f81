import { loadSqlite } from '../../engine/sqlite/engine.ts';
import { fetchedCode } from '../../core/download-error.ts';
import { serveInBrowser } from '../../runtime/browser/browser-serve.ts';
import { downloadSqlite } from '../../runtime/browser/browser-sqlite.ts';
import type { Jobs } from '../../runtime/protocol.ts';
import { readerJobs } from '../../runtime/reader-jobs.ts';
import { engineService, type EngineLoaders } from '../../runtime/engine-service.ts';

const ENGINES: EngineLoaders = {
  sqlite: async () => loadSqlite(await downloadSqlite()),
  async postgres(onProgress) {
    const [{ downloadPostgres }, { loadPostgres }] = await Promise.all([
      fetchedCode(import('../../runtime/browser/browser-postgres.ts')),
      fetchedCode(import('../../engine/postgres/engine.ts')),
    ]);
    return downloadPostgres(loadPostgres, onProgress);
  },
};

const loadJobs = async (job: string): Promise<Jobs> =>
  job in readerJobs ? readerJobs : (await fetchedCode(import('../../figures/jobs.ts'))).figureJobs;

serveInBrowser(engineService(loadJobs, ENGINES));

import type { EngineName } from '../../../core/exercise.ts';
import { failureOf, messageOf } from '../../../core/failure.ts';
import { READING_JOBS, WRITING_JOBS } from '../database/jobs.ts';
import { KeptDatabase } from '../database/kept-database.ts';
import type { OpenLive } from '../database/live-database.ts';
import type { SavedDatabase } from '../model/local-database.ts';
import type { NamedFile } from '../model/workspace.ts';
import { previewTable } from '../import/preview-table.ts';
import type { TablePreview } from '../model/table-file.ts';
import type { Reply, Request } from '../../../runtime/protocol.ts';

const JOBS = { ...READING_JOBS, ...WRITING_JOBS };

export type DatabaseJobs = typeof JOBS & { previewTable(unused: never, file: NamedFile): Promise<TablePreview> };

/** `saved` comes with every job, since the worker may be a new one. */
export interface JobInput {
  saved: SavedDatabase;
  input: unknown;
}

/** It has `saved` when the job changed the database. */
export interface JobOutput {
  saved?: SavedDatabase;
  output: unknown;
}

/** The inside of the worker that holds one of a notebook's databases: gives the function to call with each request. */
export function serveDatabase(
  loadEngine: (name: EngineName, onProgress: (share: number) => void) => Promise<OpenLive>,
  reply: (reply: Reply) => void,
): (request: Request) => Promise<void> {
  let openLive: OpenLive | undefined;
  let kept: KeptDatabase | undefined;
  const onProgress = (share: number): void => reply({ type: 'progress', share });

  async function perform(job: keyof typeof JOBS, { saved, input }: JobInput, open: OpenLive): Promise<JobOutput> {
    const database = (kept ??= await KeptDatabase.open(open, saved));
    const before = database.saved;
    const writes = job in WRITING_JOBS;
    reply({ type: 'started' });
    try {
      const output = await JOBS[job](database, input as never, onProgress);
      if (writes) await database.save();
      return { output, saved: database.saved === before ? undefined : database.saved };
    } catch (error) {
      if (writes || database.live.isBroken) {
        kept = undefined;
        await database.live.close();
      }
      throw error;
    }
  }

  return async ({ job, engine, input }) => {
    try {
      if (job === 'previewTable') {
        reply({ type: 'started' });
        const output = await previewTable((input as JobInput).input as NamedFile, onProgress);
        return reply({ type: 'done', output: { output } satisfies JobOutput });
      }
      try {
        openLive ??= await loadEngine(engine, onProgress);
      } catch (error) {
        return reply({ type: 'download-failed', cause: messageOf(error) });
      }
      reply({ type: 'done', output: await perform(job as keyof typeof JOBS, input as JobInput, openLive) });
    } catch (error) {
      reply({ type: 'failed', failure: failureOf(error) });
    }
  };
}

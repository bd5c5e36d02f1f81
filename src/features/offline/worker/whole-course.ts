import { BASICS, needsOf } from './manifest.ts';
import type { CourseStatus } from './messages.ts';
import { storedAnywhere, storedReleases, type Release } from './release.ts';
import { save } from './save.ts';
import { BASE } from './scope.ts';

/** An empty entry, which records that the reader asked for the whole course. */
const WANTED = '.whole-course';

interface Job {
  share: number;
  controller: AbortController;
  finished: Promise<void>;
}

const jobs = new Map<string, Job>();
const failures = new Map<string, CourseStatus['failure']>();

const pathsOf = ({ manifest }: Release): string[] => [...manifest.pages, ...Object.keys(manifest.files)];

export const isCourseWanted = async (): Promise<boolean> => (await storedAnywhere(WANTED)) !== undefined;

function failureOf(error: unknown): CourseStatus['failure'] {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'full';
  return name === 'SecurityError' || name === 'UnknownError' ? 'blocked' : 'network';
}

/** Saves what is still missing, or joins the job that is doing so. */
export function saveCourse(release: Release): Promise<void> {
  const running = jobs.get(release.id);
  if (running) return running.finished;
  const controller = new AbortController();

  async function run(): Promise<void> {
    failures.delete(release.id);
    try {
      await release.store(WANTED, new Response());
      const paths = pathsOf(release);
      let saved = 0;
      await save(release, paths, () => {
        controller.signal.throwIfAborted();
        job.share = ++saved / paths.length;
      });
    } catch (error) {
      failures.set(release.id, failureOf(error));
      throw error;
    } finally {
      jobs.delete(release.id);
    }
  }

  const job: Job = { share: 0, controller, finished: run() };
  jobs.set(release.id, job);
  return job.finished;
}

async function basicsOf(release: Release): Promise<string[]> {
  const texts = await Promise.all(BASICS.map(async (path) => (await release.stored(path))?.text()));
  return [...BASICS, ...texts.flatMap((text = '') => needsOf(text, release.manifest, BASE, []))];
}

/** Leaves only what a reader needs to export their work. */
export async function removeCourse(): Promise<void> {
  for (const { controller } of jobs.values()) controller.abort();
  await Promise.allSettled(Array.from(jobs.values(), ({ finished }) => finished));
  failures.clear();
  for (const release of await storedReleases()) await release.removeAllBut(await basicsOf(release));
}

export async function courseStatus(release: Release): Promise<CourseStatus> {
  const job = jobs.get(release.id);
  if (job) return { phase: 'saving', share: job.share };
  const failure = failures.get(release.id);
  if (!(await isCourseWanted())) return { phase: 'unsaved', share: 0, failure };
  const stored = await release.storedPaths().catch(() => new Set());
  const paths = pathsOf(release);
  const share = paths.filter((path) => stored.has(path)).length / paths.length;
  return share === 1 ? { phase: 'saved', share } : { phase: 'interrupted', share, failure };
}

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { downloadAdvice } from '../../runtime/downloads/download-advice.ts';
import { isOutdated, OUTDATED } from '../../runtime/downloads/page-release.ts';
import { FailureNotice } from '../results/FailureNotice.tsx';
import type { DownloadState } from '../page/download.ts';
import type { JobName, JobState } from './use-job.ts';

interface Props {
  job: JobState;
  downloads: DownloadState<unknown>[];
  /** What the reader writes in the panel. */
  written?: string;
  /** Starts a job again. */
  redo(name: JobName): void;
}

/** What went wrong around the reader's SQL. However many downloads failed, there is one notice and one Retry. */
export function Troubles({ job, downloads, written = 'SQL', redo }: Props): JSX.Element {
  const failed = downloads.filter(({ error }) => error);
  const errors = [...failed.map(({ error }) => error), ...(job.phase === 'download-failed' ? [job.error] : [])];
  const [hasNewRelease, setHasNewRelease] = useState(false);
  useEffect(() => {
    if (errors.length > 0) void isOutdated().then(setHasNewRelease);
  }, [errors.at(-1)]);
  const [hasRetried, setHasRetried] = useState(false);
  const causes = [...new Set(errors.map((error) => error?.message))].join(' ');
  const isOld = hasNewRelease || causes.includes(OUTDATED);
  const retry = (): void => {
    setHasRetried(true);
    for (const download of failed) download.start();
    if (job.phase === 'download-failed') redo(job.name);
  };
  return (
    <div class="troubles" data-pagefind-ignore>
      <p class="notice warning if-scripts-failed">
        This page’s scripts could not be loaded. Copy anything that you have typed, then reload the page.
      </p>
      {errors.length > 0 && (
        <div class="notice warning with-action" role="alert">
          <p>
            {isOld ? OUTDATED : `${causes} ${downloadAdvice()}`} Your {written} is still here.
            {hasRetried && !isOld && ' If Retry does not help, copy it and reload the page.'}
          </p>
          <button type="button" class="button" onClick={retry}>
            Retry
          </button>
        </div>
      )}
      {job.phase === 'failed' && <FailureNotice failure={job.failure} />}
    </div>
  );
}

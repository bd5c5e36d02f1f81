import type { JSX } from 'preact';
import { downloadAdvice } from '../../../runtime/downloads/download-advice.ts';
import type { DownloadState } from '../../../widgets/page/download.ts';

/** Stands in for whatever needs the table of contents, until that arrives. */
export function ContentsWait({ download }: { download: DownloadState<unknown> }): JSX.Element {
  return (
    <div class="panel on-screen-only">
      <p class="notice warning if-scripts-failed">This page’s scripts could not be loaded. Reload the page.</p>
      {download.error ? (
        <div class="notice warning with-action" role="alert">
          <p>
            {download.error.message} {downloadAdvice()}
          </p>
          <button type="button" class="button" onClick={download.start}>
            Retry
          </button>
        </div>
      ) : (
        <p class="notice aside">Loading…</p>
      )}
    </div>
  );
}

import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { afterChoosing } from '../../progress/changes.ts';
import type { Change } from '../../progress/store.ts';
import type { Progress } from './use-progress.ts';

export function OtherDrafts({ progress: { otherDrafts = [], update } }: { progress: Progress }): JSX.Element {
  const note = useRef<HTMLParagraphElement>(null);
  const apply = (change: Change): void => {
    update(change);
    note.current?.focus({ preventScroll: true });
  };
  const discard = (text: string): void => {
    if (confirm('Discard this draft for good?'))
      apply((now) => ({ otherDrafts: now.otherDrafts?.filter((other) => other !== text) }));
  };
  return (
    <>
      <p class="aside" tabIndex={-1} ref={note}>
        {otherDrafts.length > 0
          ? 'Kept from another tab or an imported file. Using one puts your present draft here.'
          : 'There are no other drafts.'}
      </p>
      {otherDrafts.map((text) => (
        <div key={text} class="prose">
          <pre class="kept-text">{text}</pre>
          <p>
            <button type="button" class="button" onClick={() => apply((now) => afterChoosing(now, text))}>
              Use this draft
            </button>{' '}
            <button type="button" class="button quiet" onClick={() => discard(text)}>
              Discard
            </button>
          </p>
        </div>
      ))}
    </>
  );
}

/** Work that could not be saved ends with the page, so it has to be exported from here. */
export function ExportWork(): JSX.Element {
  const [hasFailed, setFailed] = useState(false);
  const start = (): Promise<void> =>
    import('../progress/export-file.ts').then(({ exportFile }) => void exportFile()).catch(() => setFailed(true));
  return (
    <button type="button" aria-live="polite" onClick={start}>
      {hasFailed ? 'Export could not be loaded: copy your work instead' : 'Export my work'}
    </button>
  );
}

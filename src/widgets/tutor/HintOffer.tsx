import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Progress } from '../panel/use-progress.ts';
import { useShown } from './use-shown.ts';

/** The author's next hint. It counts as it does under Hints, where it can be read again. */
export function HintOffer({ hints, progress }: { hints: string[]; progress: Progress }): JSX.Element | null {
  const [index, setIndex] = useState<number>();
  const hint = useShown<HTMLDivElement>(index);
  const next = progress.hintsSeen;
  const show = (): void => {
    setIndex(next);
    progress.update(({ hintsSeen }) => ({ hintsSeen: Math.max(hintsSeen, next + 1) }));
  };
  return (
    <>
      {index !== undefined && (
        <div class="revealed prose" tabIndex={-1} ref={hint} dangerouslySetInnerHTML={{ __html: hints[index] ?? '' }} />
      )}
      {next < hints.length && (
        <button type="button" class="button" onClick={show}>
          Show hint {next + 1} of {hints.length}
        </button>
      )}
      {next >= hints.length && index === undefined && (
        <p class="aside">There are no more hints. You can compare your answer with the one under Solution.</p>
      )}
    </>
  );
}

import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

function setFullScreen(isWanted: boolean): void {
  if (isWanted === Boolean(document.fullscreenElement)) return;
  // A browser may refuse, and then the button stays as it was.
  (isWanted ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(() => undefined);
}

/** Absent where the browser has no full screen, as on an iPhone. Full screen ends when it goes. */
export function FullScreenButton(): JSX.Element | null {
  const [isFull, setFull] = useState(false);
  useLayoutEffect(() => {
    const follow = (): void => setFull(Boolean(document.fullscreenElement));
    document.addEventListener('fullscreenchange', follow);
    return () => {
      document.removeEventListener('fullscreenchange', follow);
      setFullScreen(false);
    };
  }, []);
  if (!document.fullscreenEnabled) return null;
  return (
    <button type="button" class="button quiet" aria-pressed={isFull} onClick={() => setFullScreen(!isFull)}>
      Full screen
    </button>
  );
}

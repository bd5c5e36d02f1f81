import { store } from '../saved-work.ts';

/** Typing changes the store at every key, and an import many times at once. */
const REDRAW_DELAY_MS = 100;

function recordReading(end: HTMLElement, path: string): void {
  const noteVisit = (): void => {
    const last = store.lastPlace();
    // An exercise of this lesson is the more exact place.
    if (last?.kind === 'exercise' && document.getElementById(last.name)?.matches('[data-exercise]')) return;
    store.setLastPlace({ kind: 'lesson', name: path, at: new Date().toISOString() });
  };
  noteVisit();
  addEventListener('pageshow', noteVisit);
  // The footer's links lead on, so a reader may never scroll past them.
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    store.markRead(path);
  });
  observer.observe(end.parentElement?.querySelector(':scope > footer') ?? end);
}

/** Asks the browser not to clear the work when it is short of space. Firefox would put the question to the reader. */
function askToPersist(): void {
  if (!navigator.userAgent.includes('Firefox')) navigator.storage?.persist?.().catch(() => undefined);
}

/** Records where the reader is, and shows how far they have come in the sidebar and on the home page. */
export function followReader(): void {
  const end = document.querySelector<HTMLElement>('[data-end-of-lesson]');
  if (end?.dataset.endOfLesson) recordReading(end, end.dataset.endOfLesson);
  const isHome = document.querySelector('[data-continue]') !== null;
  const showsMarks = isHome || document.querySelector('.top-level') !== null;
  let hasWork = false;
  const redraw = (): void => {
    const exercises = [...store.exercises().values()];
    if (!hasWork && (store.lessonsRead().length > 0 || exercises.some(({ solved }) => solved))) {
      hasWork = true;
      askToPersist();
    }
    const hasBegun = isHome && (exercises.length > 0 || store.lastPlace() !== undefined);
    // A newcomer has nothing to show, and is spared the download. After a failure, the next change tries again.
    if (showsMarks && (hasWork || hasBegun))
      import('./marks.ts').then(({ drawMarks }) => drawMarks()).catch(() => undefined);
  };
  let timer: number | undefined;
  store.subscribe(() => {
    clearTimeout(timer);
    timer = window.setTimeout(redraw, REDRAW_DELAY_MS);
  });
  redraw();
}

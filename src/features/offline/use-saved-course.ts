import { useEffect, useState } from 'preact/hooks';
import { ask, type CourseStatus, type PageMessage } from './worker/messages.ts';
import { isOutdated, pageRelease } from '../../runtime/downloads/page-release.ts';
import { offlineWorker } from './register.ts';

const ANSWER_MILLISECONDS = 30_000;
const POLL_MILLISECONDS = { saving: 200, interrupted: 2000 };

export type Action = 'status' | 'save' | 'remove';
export type SavedCourse = Omit<CourseStatus, 'failure'> & { failure?: CourseStatus['failure'] | 'outdated' };

const UNSAVED: SavedCourse = { phase: 'unsaved', share: 0 };

async function request(type: Action): Promise<SavedCourse> {
  const worker = await offlineWorker();
  const message: PageMessage = { type, release: pageRelease() };
  const status = worker && (await ask<CourseStatus>(worker, message, ANSWER_MILLISECONDS));
  // Nobody is told that saving is impossible until they ask for it.
  if (!status) return type === 'status' ? UNSAVED : { ...UNSAVED, failure: navigator.onLine ? 'blocked' : 'network' };
  return status.failure === 'network' && (await isOutdated()) ? { ...status, failure: 'outdated' } : status;
}

/** The service worker does the saving, so it goes on when the reader leaves the page. */
export function useSavedCourse(): [SavedCourse, (action: Action) => void] {
  const [course, setCourse] = useState(UNSAVED);
  const [asked, setAsked] = useState<{ action: Action }>({ action: 'status' });

  useEffect(() => {
    let isCurrent = true;
    async function follow(action: Action): Promise<void> {
      const answer = await request(action);
      if (!isCurrent) return;
      setCourse(answer);
      // Asking also keeps the worker awake. With no failure to explain it, a gap may be a new release being saved.
      if (answer.phase === 'saving' || (answer.phase === 'interrupted' && !answer.failure))
        setTimeout(() => follow('status'), POLL_MILLISECONDS[answer.phase]);
    }
    void follow(asked.action);
    return () => void (isCurrent = false);
  }, [asked]);

  function act(action: Action): void {
    if (action === 'save') {
      setCourse({ phase: 'saving', share: course.share });
      // Without this, a browser that is short of space may clear the copy unasked.
      navigator.storage?.persist?.().catch(() => undefined);
    }
    setAsked({ action });
  }

  return [course, act];
}

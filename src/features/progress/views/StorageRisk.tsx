import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

type Persistence = 'unknown' | 'absent' | 'refused' | 'granted' | 'already';

interface Props {
  class?: string;
  /** How to export, in words and as a button. */
  children: ComponentChildren;
  action?: ComponentChildren;
}

/** Says that the browser may delete saved work, unless it has agreed not to. */
export function StorageRisk({ class: name = '', children, action }: Props): JSX.Element | null {
  const [state, setState] = useState<Persistence>('unknown');
  // A page that is not served over HTTPS has no `navigator.storage`.
  const answerTo = async (method: 'persist' | 'persisted'): Promise<boolean | undefined> =>
    navigator.storage?.[method]?.().catch(() => false);
  useEffect(() => void answerTo('persisted').then((isKept) => setState(isKept ? 'already' : 'absent')), []);
  if (state === 'unknown' || state === 'already') return null;
  // Firefox puts the question to the reader, so it is asked at a press of theirs.
  const ask = async (): Promise<void> => setState((await answerTo('persist')) ? 'granted' : 'refused');
  return (
    <div class={`aside ${name}`} data-storage-risk>
      {state !== 'granted' && (
        <p>
          This browser may delete your saved work. Safari does so after seven days of browsing without using this site,
          and any browser may when space is low. {children}
        </p>
      )}
      <p class="try">
        {action}
        <button type="button" class="button" onClick={ask}>
          Ask the browser to keep it
        </button>
        <span role="status">
          {state === 'granted' && 'The browser has agreed.'}
          {state === 'refused' && 'The browser did not agree.'}
        </span>
      </p>
    </div>
  );
}

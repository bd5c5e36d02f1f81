import type { JSX } from 'preact';
import type { Failure } from '../../core/outcome.ts';
import { Message } from '../../figures/parts/Message.tsx';

/** `still` is for a failure that is part of the page, and so is not announced. */
export function FailureNotice({ failure, still }: { failure: Failure; still?: boolean }): JSX.Element {
  const { reason, message, explanation } = failure;
  return (
    <div class="notice failure" role={still ? undefined : 'alert'}>
      {(explanation || reason !== 'sql') && (
        <p>
          <Message text={explanation ?? message} />
        </p>
      )}
      {(explanation || reason === 'sql') && (
        <p class="engine-message">
          The database says: <samp>{message}</samp>
        </p>
      )}
    </div>
  );
}

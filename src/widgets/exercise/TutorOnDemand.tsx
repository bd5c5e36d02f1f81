import type { JSX } from 'preact';
import { codeDownload, useDownload } from '../page/download.ts';
import type { TutorProps } from '../tutor/Tutor.tsx';

const tutorCode = codeDownload('The help for this answer', 'Tutor', () => import('../tutor/Tutor.tsx'));

/** The tutor is fetched, and starts its search, only after a verdict has been painted. */
export function TutorOnDemand(props: TutorProps): JSX.Element | undefined {
  const { value: code, error, start } = useDownload(tutorCode);
  if (code) return <code.Tutor {...props} />;
  return (
    error && (
      <p class="notice with-action">
        {error.message}
        <button type="button" class="button" onClick={start}>
          Load it again
        </button>
      </p>
    )
  );
}

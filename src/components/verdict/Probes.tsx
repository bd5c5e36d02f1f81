import type { JSX } from 'preact';
import type { ProbeOutcome } from '../../model/verdict.ts';
import { Message } from '../results/Message.tsx';

export function Probes({ probes }: { probes: ProbeOutcome[] }): JSX.Element {
  return (
    <ul class="probes" aria-label="Tests">
      {probes.map(({ says, sql, passed, happened }) => (
        <li class={passed ? 'passed' : 'failed'}>
          <span role="img" aria-label={passed ? 'Passed:' : 'Failed:'}>
            {passed ? '✓' : '✗'}
          </span>
          <div>
            <Message text={says} />
            {!passed && <pre class="sql">{sql}</pre>}
            {happened && (
              <p class="aside">
                <Message text={happened} />
              </p>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}

import type { JSX } from 'preact';
import type { ProbeOutcome, Verdict } from '../../core/verdict.ts';
import { Message } from '../../figures/parts/Message.tsx';

/** A message ends with a generated test's statements, for those who see nothing else. Here the list shows them. */
export function withoutStatements({ message, probes }: Verdict): string {
  const generated = probes?.find(({ matter }) => matter);
  return generated && message.endsWith(generated.sql) ? message.slice(0, -generated.sql.length).trimEnd() : message;
}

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

import type { JSX } from 'preact';
import type { Place } from '../../core/outcome.ts';
import type { Finding } from '../../core/tutoring.ts';
import { counted } from '../../core/words.ts';
import { Message } from '../../figures/parts/Message.tsx';

const SHOWN_AT_FIRST = 3;

interface Props {
  findings: Finding[];
  /** The line that a place of the checked answer is on now. */
  lineOf(place: Place): number;
  pointed: Place | undefined;
  onPoint(place: Place | undefined): void;
}

function List({ findings, lineOf, pointed, onPoint }: Props): JSX.Element {
  return (
    <ul class="findings">
      {findings.map(({ says, place }) => (
        <li>
          <Message text={says} />{' '}
          {place && (
            <button
              type="button"
              aria-pressed={place === pointed}
              onClick={() => onPoint(place === pointed ? undefined : place)}
            >
              Underline on line {lineOf(place)}
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}

export function Findings({ findings, ...rest }: Props): JSX.Element | null {
  if (findings.length === 0) return null;
  const more = findings.slice(SHOWN_AT_FIRST);
  return (
    <div>
      <p class="caption">About your answer</p>
      <List {...rest} findings={findings.slice(0, SHOWN_AT_FIRST)} />
      {more.length > 0 && (
        <details>
          <summary class="aside">{counted(more.length, 'more fact')}</summary>
          <List {...rest} findings={more} />
        </details>
      )}
    </div>
  );
}

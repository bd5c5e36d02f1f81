import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { cellText, type GradebookRow } from '../marking/gradebook.ts';
import type { MarkedAnswer } from '../marking/mark.ts';
import { Message } from '../../../figures/parts/Message.tsx';
import { CounterexampleView } from '../../../widgets/verdict/CounterexampleView.tsx';
import { Probes, withoutStatements } from '../../../widgets/verdict/Probes.tsx';

const MAX_SHOWN_LENGTH = 10_000;

interface Props {
  row: GradebookRow<MarkedAnswer>;
  exercises: string[];
  titleOf(id: string): string;
  onClose(): void;
  onRemove(): void;
}

function Answer({ marked: { answer, verdict } }: { marked: MarkedAnswer }): JSX.Element {
  const { mistake, probes, counterexample } = verdict;
  return (
    <>
      <pre class="sql">{answer.length > MAX_SHOWN_LENGTH ? `${answer.slice(0, MAX_SHOWN_LENGTH)}…` : answer}</pre>
      {verdict.verdict !== 'correct' && (
        <>
          <p>
            <Message text={withoutStatements(verdict)} />
          </p>
          {mistake && (
            <p>
              <b>
                <Message text={mistake.title} />.
              </b>{' '}
              <Message text={mistake.explanation} />
            </p>
          )}
          {probes && <Probes probes={probes} />}
        </>
      )}
      {counterexample && (
        <details>
          <summary>Rows that show it</summary>
          <CounterexampleView counterexample={counterexample} />
        </details>
      )}
    </>
  );
}

/** One hand-in, with what the checker would have told its student. */
export function StudentAnswers({ row, exercises, titleOf, onClose, onRemove }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const headingId = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="panel" aria-labelledby={headingId} onClose={onClose}>
      <div class="heading">
        <div>
          <h2 id={headingId}>{row.cover.name}</h2>
          <p class="aside">
            {row.totals.correct} of {row.counted.size} correct · {row.cover.file}
          </p>
        </div>
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {row.notes.length > 0 && <p class="notice warning">{row.notes.join(' ')}</p>}
      {exercises
        .filter((id) => cellText(row, id) !== '')
        .map((id) => {
          const marked = row.marks.get(id);
          return (
            <div class="section">
              <h3>
                {titleOf(id)} <span data-standing={marked?.standing ?? 'unanswered'}>{cellText(row, id)}</span>
              </h3>
              {marked && <Answer marked={marked} />}
            </div>
          );
        })}
      <div class="section">
        <button
          type="button"
          class="button"
          onClick={() => {
            dialog.current?.close();
            onRemove();
          }}
        >
          Remove this file from the gradebook
        </button>
      </div>
    </dialog>
  );
}

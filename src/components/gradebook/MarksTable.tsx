import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { cellText, type Gradebook, type GradebookRow } from '../../progress/gradebook/gradebook.ts';
import type { MarkedAnswer, Standing } from '../../progress/gradebook/mark.ts';
import { StudentAnswers } from './StudentAnswers.tsx';

const SIGNS: Record<Standing, string> = { correct: '✓', wrong: '✗', unanswered: '–', 'not judged': '?' };

type Row = GradebookRow<MarkedAnswer>;

interface Props {
  gradebook: Gradebook<MarkedAnswer>;
  titleOf(id: string): string;
}

function MarkCell({ row, exercise }: { row: Row; exercise: string }): JSX.Element {
  const text = cellText(row, exercise);
  const standing = row.marks.get(exercise)?.standing ?? 'unanswered';
  if (text === '') return <td />;
  return (
    <td data-standing={standing}>
      <span aria-hidden="true">{row.counted.has(exercise) ? SIGNS[standing] : `(${SIGNS[standing]})`}</span>
      <span class="sr-only">{text}</span>
    </td>
  );
}

export function MarksTable({ gradebook, titleOf }: Props): JSX.Element {
  const { exercises, rows } = gradebook;
  const [opened, setOpened] = useState<Row>();
  // A large class has tens of thousands of cells, which opening one student's answers must not redraw.
  const body = useMemo(
    () =>
      rows.map((row) => (
        <tr>
          <th scope="row">
            <button type="button" aria-haspopup="dialog" onClick={() => setOpened(row)}>
              {row.cover.name}
            </button>
            <span class="file">{row.cover.file}</span>
            {row.notes.length > 0 && <span class="notes">{row.notes.join(' ')}</span>}
          </th>
          <td class="total">
            <b>{row.totals.correct}</b> of {row.counted.size}
          </td>
          {exercises.map((exercise) => (
            <MarkCell row={row} exercise={exercise} />
          ))}
        </tr>
      )),
    [gradebook],
  );
  return (
    <>
      <p class="aside key">
        {Object.entries(SIGNS).map(([standing, sign]) => (
          <span>
            <span data-standing={standing}>{sign}</span> {standing}{' '}
          </span>
        ))}
        <span>Choose a name to read the answers.</span>
      </p>
      <div class="marks" role="group" aria-label="Marks" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col">Correct</th>
              {exercises.map((id) => (
                <th scope="col" class="exercise-name">
                  <span>{titleOf(id)}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{body}</tbody>
        </table>
      </div>
      {opened && (
        <StudentAnswers row={opened} exercises={exercises} titleOf={titleOf} onClose={() => setOpened(undefined)} />
      )}
    </>
  );
}

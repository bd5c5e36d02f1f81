import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { cellText, type GradebookRow, type Sheet } from '../marking/gradebook.ts';
import type { MarkedAnswer, Standing } from '../marking/mark.ts';
import { StudentAnswers } from './StudentAnswers.tsx';

const SIGNS: Record<Standing, string> = { correct: '✓', wrong: '✗', unanswered: '–', 'not judged': '?' };

type Row = GradebookRow<MarkedAnswer>;

interface Props {
  sheet: Sheet<MarkedAnswer>;
  titleOf(id: string): string;
  onRemove(identity: string): void;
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

export const Key = (): JSX.Element => (
  <p class="aside key">
    {Object.entries(SIGNS).map(([standing, sign]) => (
      <span>
        <span data-standing={standing}>{sign}</span> {standing}{' '}
      </span>
    ))}
    <span>A sign in parentheses is not counted.</span>
    <span class="on-screen">Choose a name to read the answers.</span>
  </p>
);

export function MarksTable({ sheet, titleOf, onRemove }: Props): JSX.Element {
  const { title, facts, exercises, rows } = sheet;
  // Not the row itself, which is made anew when another tab or a link changes the marks.
  const [identity, setIdentity] = useState<string>();
  const opened = rows.find(({ cover }) => cover.identity === identity);
  // A large class has tens of thousands of cells, which opening one student's answers must not redraw.
  const body = useMemo(
    () =>
      rows.map((row) => (
        <tr>
          <th scope="row">
            <button type="button" aria-haspopup="dialog" onClick={() => setIdentity(row.cover.identity)}>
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
    [sheet],
  );
  return (
    <div class="sheet">
      <h3>{title}</h3>
      <p class="aside">{facts}</p>
      <div class="marks" role="group" aria-label={`Marks for ${title}`} tabIndex={0}>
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
      {opened && identity !== undefined && (
        <StudentAnswers
          row={opened}
          exercises={exercises}
          titleOf={titleOf}
          onClose={() => setIdentity(undefined)}
          onRemove={() => onRemove(identity)}
        />
      )}
    </div>
  );
}

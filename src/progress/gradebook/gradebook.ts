import { BOM, csvLines } from '../../model/csv.ts';
import { groupBy } from '../../model/group-by.ts';
import { counted, listed } from '../../model/words.ts';
import { settleAssignments, type Assignment } from './assignments.ts';
import type { Cover } from './hand-in.ts';
import { better, type Mark, type MarkedHandIn, type Standing } from './mark.ts';

const MAX_NAMED_IN_NOTE = 3;

export interface GradebookRow<Kept extends Mark = Mark> {
  cover: Cover;
  /** By exercise. */
  marks: Map<string, Kept>;
  /** The exercises that its totals are out of. */
  counted: Set<string>;
  totals: Record<Standing, number>;
  /** What the instructor should look into, as sentences. */
  notes: string[];
}

export interface Gradebook<Kept extends Mark = Mark> {
  /** Those that count for someone, then any others that were answered. */
  exercises: string[];
  rows: GradebookRow<Kept>[];
}

const someOf = (items: string[]): string =>
  items.length > MAX_NAMED_IN_NOTE + 1
    ? listed([...items.slice(0, MAX_NAMED_IN_NOTE), `${items.length - MAX_NAMED_IN_NOTE} more`])
    : listed(items);

function assignmentNotes({ assignment: claimed }: Cover, { title, exercises }: Assignment): string[] {
  if (!claimed) return title ? ['It is a plain export, and names no assignment.'] : [];
  const left = exercises.filter((id) => !claimed.exercises.includes(id));
  const added = claimed.exercises.filter((id) => !exercises.includes(id));
  return [
    title && claimed.title !== title && `Its title differs from “${title}”.`,
    left.length > 0 && `Its list leaves out ${someOf(left)}, counted all the same.`,
    added.length > 0 && `Its list adds ${someOf(added)}, not counted.`,
  ].filter((note): note is string => Boolean(note));
}

function rowOf<Kept extends Mark>(
  handIn: MarkedHandIn<Kept>,
  assignment: Assignment,
  namesakes: number,
): GradebookRow<Kept> {
  const marks = new Map<string, Kept>();
  for (const mark of handIn.marks) marks.set(mark.exercise, better(marks.get(mark.exercise), mark));
  const totals = { correct: 0, wrong: 0, unanswered: 0, 'not judged': 0 };
  for (const id of assignment.exercises) totals[marks.get(id)?.standing ?? 'unanswered']++;
  const unjudged = [...marks.values()].flatMap(({ exercise, cause }) => (cause ? `${exercise} (${cause})` : []));
  const notes = [
    ...(namesakes > 0 ? [`Same name as ${counted(namesakes, 'other file')}.`] : []),
    ...assignmentNotes(handIn.cover, assignment),
    ...(unjudged.length > 0 ? [`Not judged: ${someOf(unjudged)}.`] : []),
  ];
  return { cover: handIn.cover, marks, counted: new Set(assignment.exercises), totals, notes };
}

export function gradebookOf<Kept extends Mark>(handIns: readonly MarkedHandIn<Kept>[]): Gradebook<Kept> {
  const assignmentOf = settleAssignments(handIns);
  // One student's hand-ins for two assignments are no clash.
  const keyOf = (handIn: MarkedHandIn): string => `${assignmentOf(handIn).title}\n${handIn.cover.name.toLowerCase()}`;
  const byName = groupBy(handIns, keyOf);
  const rows = handIns.map((handIn) =>
    rowOf(handIn, assignmentOf(handIn), (byName.get(keyOf(handIn))?.length ?? 1) - 1),
  );
  const exercises = new Set([
    ...rows.flatMap((row) => [...row.counted]),
    ...rows.flatMap((row) => [...row.marks.keys()]),
  ]);
  return { exercises: [...exercises], rows };
}

/** A cell of the gradebook. Empty where the exercise was neither set nor answered. */
export function cellText(row: GradebookRow, exercise: string): string {
  const standing = row.marks.get(exercise)?.standing;
  if (row.counted.has(exercise)) return standing ?? 'unanswered';
  return standing ? `${standing} (not counted)` : '';
}

const CSV_COLUMNS: Record<string, (row: GradebookRow) => string | number> = {
  name: ({ cover }) => cover.name,
  file: ({ cover }) => cover.file,
  assignment: ({ cover }) => cover.assignment?.title ?? '',
  correct: ({ totals }) => totals.correct,
  out_of: (row) => row.counted.size,
  wrong: ({ totals }) => totals.wrong,
  unanswered: ({ totals }) => totals.unanswered,
  not_judged: ({ totals }) => totals['not judged'],
  notes: ({ notes }) => notes.join(' '),
};

export const gradebookCsv = ({ exercises, rows }: Gradebook): string =>
  BOM +
  csvLines([
    [...Object.keys(CSV_COLUMNS), ...exercises],
    ...rows.map((row) => [
      ...Object.values(CSV_COLUMNS).map((cellOf) => cellOf(row)),
      ...exercises.map((id) => cellText(row, id)),
    ]),
  ]);

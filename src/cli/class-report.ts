import { counted } from '../core/words.ts';
import { whereMade, type MistakeList } from '../features/classroom/marking/common-mistakes.ts';
import { sheetsOf, type Gradebook, type GradebookRow } from '../features/classroom/marking/gradebook.ts';

const MAX_MISTAKES_SHOWN = 10;

function scoreOf({ totals, counted: exercises }: GradebookRow): string {
  const rest = Object.entries(totals).filter(([standing, count]) => standing !== 'correct' && count > 0);
  return [
    `${totals.correct} of ${exercises.size} correct`,
    ...rest.map(([standing, count]) => `${count} ${standing}`),
  ].join(', ');
}

/** Where there are several assignments, each line ends with its own. */
export function totalsText(gradebook: Gradebook): string[] {
  const isMixed = sheetsOf(gradebook).length > 1;
  return gradebook.rows.map((row) => {
    const where = isMixed && row.assignment?.title ? `, in “${row.assignment.title}”` : '';
    return `${row.cover.name} (${row.cover.file}): ${scoreOf(row)}${where}`;
  });
}

export const gradedText = (handIns: number, unread: number): string =>
  `Graded ${counted(handIns, 'hand-in')}.${unread > 0 ? ` ${counted(unread, 'file')} could not be read.` : ''}`;

export const assignmentsText = (gradebook: Gradebook): string[] =>
  sheetsOf(gradebook).map(({ title, facts }) => `  ${title}: ${facts}`);

export function notesText({ rows }: Gradebook): string[] {
  const lines = rows
    .filter(({ notes }) => notes.length > 0)
    .map(({ cover, notes }) => `  ${cover.name} (${cover.file}): ${notes.join(' ')}`);
  return lines.length > 0 ? ['', 'To look into:', ...new Set(lines)] : [];
}

export const mistakesText = (lists: MistakeList[]): string[] =>
  lists.flatMap(({ heading, mistakes }) => [
    '',
    `${heading}:${mistakes.length === 0 ? ' none.' : ''}`,
    ...mistakes
      .slice(0, MAX_MISTAKES_SHOWN)
      .flatMap((common) => [
        `  ${counted(common.students, 'student')}: ${common.mistake.title} (${common.mistake.name})`,
        `    in ${whereMade(common)}`,
      ]),
    ...(mistakes.length > MAX_MISTAKES_SHOWN
      ? [`  and ${mistakes.length - MAX_MISTAKES_SHOWN} more, which --mistakes FILE lists.`]
      : []),
  ]);

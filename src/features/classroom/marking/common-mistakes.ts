import { MISTAKES } from '../../../checker/mistakes/catalogue.ts';
import { lessonOn, type Contents } from '../../../core/contents.ts';
import { BOM, csvLines } from '../../../core/csv.ts';
import { groupBy } from '../../../core/group-by.ts';
import type { Mistake } from '../../../core/verdict.ts';
import { keyOf } from './assignments.ts';
import type { Gradebook, GradebookRow } from './gradebook.ts';
import type { Slip } from './hand-in.ts';

export interface CommonMistake {
  mistake: Mistake;
  /** The path of the course's lesson on it, if there is one. */
  lesson?: string;
  /** Each counts once, however often they made the mistake. */
  students: number;
  /** The commonest first. */
  exercises: { exercise: string; students: number }[];
}

export interface MistakeList {
  /** `regraded` is what the checker found. `reported` is only what the files say. */
  source: 'regraded' | 'reported';
  heading: string;
  /** The commonest first. */
  mistakes: CommonMistake[];
}

const commonestFirst = (a: { students: number }, b: { students: number }): number => b.students - a.students;

/** Files with one name are one student's if they are for different assignments. For the same one, they may be namesakes'. */
function studentsIn(slips: { row: GradebookRow }[]): number {
  const rows = [...new Set(slips.map(({ row }) => row))];
  let students = 0;
  for (const sameName of groupBy(rows, ({ cover }) => cover.name.toLowerCase()).values()) {
    const byAssignment = groupBy(sameName, ({ assignment }) => assignment && keyOf(assignment));
    students += Math.max(...[...byAssignment.values()].map((files) => new Set(files.map(({ cover }) => cover)).size));
  }
  return students;
}

function tally(rows: GradebookRow[], contents: Contents, slipsOf: (row: GradebookRow) => Slip[]): CommonMistake[] {
  const slips = rows.flatMap((row) => slipsOf(row).map((slip) => ({ ...slip, row })));
  const byName = groupBy(slips, ({ mistake }) => mistake);
  return Object.values(MISTAKES)
    .map((mistake) => {
      const made = byName.get(mistake.name) ?? [];
      const exercises = [...groupBy(made, ({ exercise }) => exercise)]
        .map(([exercise, there]) => ({ exercise, students: studentsIn(there) }))
        .sort(commonestFirst);
      return { mistake, lesson: lessonOn(contents, mistake.name)?.url, students: studentsIn(made), exercises };
    })
    .filter(({ students }) => students > 0)
    .sort(commonestFirst);
}

export const commonMistakes = ({ rows }: Gradebook, contents: Contents): MistakeList[] => [
  {
    source: 'regraded',
    heading: 'Commonest mistakes in the answers handed in',
    mistakes: tally(rows, contents, ({ marks }) =>
      [...marks.values()].flatMap(({ exercise, mistake }) => (mistake ? { exercise, mistake } : [])),
    ),
  },
  {
    source: 'reported',
    heading: 'Mistakes met on the way, as the files report them',
    mistakes: tally(rows, contents, ({ cover }) => cover.reported),
  },
];

/** "unshipped-orders (12), kinds-of-phone (3)". */
export const whereMade = ({ exercises }: CommonMistake): string =>
  exercises.map(({ exercise, students }) => `${exercise} (${students})`).join(', ');

export const mistakesCsv = (lists: MistakeList[]): string =>
  BOM +
  csvLines([
    ['source', 'mistake', 'title', 'students', 'exercises', 'lesson'],
    ...lists.flatMap(({ source, mistakes }) =>
      mistakes.map((common) => {
        const { name, title } = common.mistake;
        return [source, name, title, common.students, whereMade(common), common.lesson ?? ''];
      }),
    ),
  ]);

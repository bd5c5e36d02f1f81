import { unpackAssignment, type Assignment } from './assignment.ts';
import type { Syllabus, Week } from './syllabus.ts';

export const EDIT_PREFIX = '#edit=';

export const weekAnchor = (index: number): string => `week-${index + 1}`;

/** What a week of a syllabus asks a student to hand in. */
export const weekAssignment = (
  syllabusTitle: string,
  { label, title, due }: Pick<Week, 'label' | 'title' | 'due'>,
  exercises: string[],
): Assignment => ({ title: `${syllabusTitle}, ${label}: ${title}`, note: '', due, lessons: [], exercises });

/** By the name of their syllabus. */
export type Weeks = Record<string, Assignment[]>;

export const weeksOf = (syllabi: readonly Syllabus[]): Weeks =>
  Object.fromEntries(
    syllabi.map(({ name, title, weeks }) => [
      name,
      weeks.map((week) => weekAssignment(title, week, week.required.exercises)),
    ]),
  );

/** A `fault` is a sentence for the instructor. */
export type Addressed = { assignments: Assignment[] } | { fault: string };

const SYLLABUS_PATH = /(?:^|\/)syllabus\/(?!(?:assignment|gradebook)(?:\/|$))([\w-]+)(?:\/(?:index\.html)?)?$/;

function weeksAt(name: string, anchor: string, weeks: Weeks): Addressed {
  const all = Object.hasOwn(weeks, name) ? weeks[name] : undefined;
  if (!all) return { fault: `This copy of the course has no syllabus named ${name}.` };
  if (anchor === '') return { assignments: all };
  const week = all.find((_, index) => weekAnchor(index) === anchor);
  if (week) return { assignments: [week] };
  return { fault: `That syllabus has no #${anchor}. Its last week is #${weekAnchor(all.length - 1)}.` };
}

async function packedAt(packed: string): Promise<Addressed> {
  if (!/^v\d/.test(packed))
    return {
      fault:
        'This is not the link of an assignment, which has #v1. in it, or the address of a week, such as /syllabus/university/#week-3.',
    };
  const unpacked = await unpackAssignment(packed);
  return 'fault' in unpacked ? unpacked : { assignments: [unpacked.assignment] };
}

/** What an assignment's link, or the address of a syllabus or of one of its weeks, sets. The host is never contacted. */
export async function assignmentsAt(link: string, weeks: Weeks): Promise<Addressed> {
  // A link that was copied from an email may be wrapped, or have punctuation around it.
  const bare = link.replace(/\s+|^\s*[<("']+|[.,;>)"']{1,9}\s*$/g, '').replace(EDIT_PREFIX, '#');
  const [address = '', anchor] = bare.split('#', 2);
  const [, syllabus] = SYLLABUS_PATH.exec(address.replace(/\?.*/, '')) ?? [];
  const found = syllabus ? weeksAt(syllabus, anchor ?? '', weeks) : await packedAt(anchor ?? address);
  if ('fault' in found) return found;
  const assignments = found.assignments.filter(({ exercises }) => exercises.length > 0);
  return assignments.length > 0
    ? { assignments }
    : { fault: 'This link sets no exercises, so it has nothing to grade.' };
}

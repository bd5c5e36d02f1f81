import { contentsOf as contentsOfCourse } from '../course/contents.ts';
import type { Course } from '../course/course.ts';
import { writeWhole } from '../course/write-whole.ts';
import type { Assignment } from '../core/assignment.ts';
import { commonMistakes, mistakesCsv } from '../features/classroom/marking/common-mistakes.ts';
import type { Slot } from '../features/classroom/marking/files/sql-answers.ts';
import { gradebookCsv, gradebookOf } from '../features/classroom/marking/gradebook.ts';
import { plainCover, withCopy, type Cover } from '../features/classroom/marking/hand-in.ts';
import { marksAlone, type Mark, type MarkedAnswer, type MarkedHandIn } from '../features/classroom/marking/mark.ts';
import type { Marker } from '../features/classroom/marking/marker.ts';
import { oneLine } from '../core/one-line.ts';
import { assignmentsText, gradedText, mistakesText, notesText, totalsText } from './class-report.ts';
import { printJson, UsageError, userPath, type Options } from './command.ts';
import { markSubmission, type BadRecord } from './grade-lines.ts';
import { contentsOf, type Source } from './grade-sources.ts';
import { Meter } from './meter.ts';
import type { TutorMark } from './tutor-lines.ts';
import { inOrder } from './in-order.ts';
import { verdictFields } from '../library/fields.ts';

type Outcome = { cover: Cover; marks: (MarkedAnswer | BadRecord)[] } | UsageError;

async function markSource(marker: Marker, source: Source, slots: Slot[]): Promise<Outcome> {
  try {
    const contents = await contentsOf(source, slots);
    if (!Array.isArray(contents)) return await marker.markHandIn(contents);
    const marks = await Promise.all(contents.map((entry) => markSubmission(marker, entry)));
    return { cover: plainCover(source.file), marks };
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
}

/** A record that names its exercise was an attempt at it, even if the rest cannot be read. */
function marksIn(mark: MarkedAnswer | BadRecord): Mark[] {
  if ('standing' in mark) return [{ ...mark, exercise: oneLine(mark.exercise) }];
  return mark.exercise
    ? [{ exercise: oneLine(mark.exercise), standing: 'not judged', cause: 'unreadable record' }]
    : [];
}

/** Grades each file as one student's work. Gives the exit status. */
export async function gradeClass(
  sources: Source[],
  marker: Marker,
  given: Assignment[],
  course: Course,
  options: Options,
  tutor?: TutorMark,
): Promise<number> {
  const slots = course.exercises.flatMap(({ exercise }) => exercise ?? []);
  const byIdentity = new Map<string, MarkedHandIn>();
  let unread = 0;
  let status = 0;
  const complain = (message: string): void => {
    console.error(oneLine(message));
    status = 2;
  };
  const meter = new Meter(sources.length, 'file');
  meter.show();
  for await (const outcome of inOrder(sources, (source) => markSource(marker, source, slots))) {
    meter.clear();
    const original = outcome instanceof UsageError ? undefined : byIdentity.get(outcome.cover.identity);
    if (outcome instanceof UsageError) {
      complain(outcome.message);
      unread++;
    } else if (original) original.cover = withCopy(original.cover, outcome.cover.file);
    else {
      const { cover, marks } = outcome;
      const tutorings = await Promise.all(marks.map((mark) => tutor?.(mark)));
      for (const [index, mark] of marks.entries()) {
        const { exercise, verdict } = mark;
        if (options.json)
          printJson({ exercise, ...verdictFields(verdict), file: cover.file, name: cover.name, ...tutorings[index] });
        else if (!('standing' in mark)) complain(verdict.message);
      }
      byIdentity.set(cover.identity, marksAlone({ cover, marks: marks.flatMap(marksIn) }));
    }
    meter.advance();
  }
  meter.clear();

  const handIns = [...byIdentity.values()];
  const gradebook = gradebookOf(handIns, given);
  const mistakes = commonMistakes(gradebook, contentsOfCourse(course));
  if (options.csv) process.stdout.write(gradebookCsv(gradebook));
  else if (!options.json) for (const line of totalsText(gradebook)) console.log(line);
  console.error(
    [
      gradedText(handIns.length, unread),
      ...assignmentsText(gradebook),
      ...notesText(gradebook),
      ...(handIns.length > 0 ? mistakesText(mistakes) : []),
    ].join('\n'),
  );
  if (options.mistakes !== undefined) writeWhole(userPath(options.mistakes), mistakesCsv(mistakes));
  return status;
}

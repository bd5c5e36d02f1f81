import { join } from 'node:path';
import { pool } from '../course/worker/pool.ts';
import { makeFolder, writeWhole } from '../course/write-whole.ts';
import { errorVerdict } from '../core/verdict.ts';
import { counted } from '../core/words.ts';
import { readKeyFile } from '../features/classroom/homework/model/homework-file.ts';
import type { IssuedHomework } from '../features/classroom/homework/model/homework.ts';
import { commonMistakes, mistakesCsv } from '../features/classroom/marking/common-mistakes.ts';
import { withoutResults, type MarkedAnswer, type MarkedHandIn } from '../features/classroom/marking/mark.ts';
import type { Marker } from '../features/classroom/marking/marker.ts';
import { feedbackNames, feedbackText } from '../features/classroom/marking/points/feedback.ts';
import { filledRoster } from '../features/classroom/marking/points/filled-roster.ts';
import { stepFinder } from '../features/classroom/marking/points/key-examiner.ts';
import { marksheetCsv, marksheetOf, type Marksheet } from '../features/classroom/marking/points/marksheet.ts';
import {
  isFor,
  noDecisions,
  readOverridesFile,
  type Decisions,
} from '../features/classroom/marking/points/overrides.ts';
import { studentsIn } from '../features/classroom/marking/points/students.ts';
import { markColumnOf, type MarkColumn } from '../features/classroom/marking/roster/mark-column.ts';
import { readRoster, rosterText, type Roster } from '../features/classroom/marking/roster/roster.ts';
import { verdictFields, type TutorFields } from '../library/fields.ts';
import { gradedText, mistakesText, notesText } from './class-report.ts';
import { printJson, UsageError, userPath, type Options } from './command.ts';
import { givenFileOf, type Source } from './grade-sources.ts';
import { pointsLines, questionsText, rosterReport } from './homework-report.ts';
import { readInput } from './input.ts';
import { Meter } from './meter.ts';
import type { TutorMark } from './tutor-lines.ts';
import { inOrder } from './in-order.ts';

/** All that the options say about a homework. It is read before the long work, so that a mistake is found at once. */
export interface Marking {
  homework: IssuedHomework;
  decisions: Decisions;
  target?: { roster: Roster; column: MarkColumn };
}

function sound<Read extends object>(file: string, read: Read | { fault: string }): Read {
  if ('fault' in read) throw new UsageError(`Cannot use ${file}: it ${read.fault}.`);
  return read;
}

function decisionsFor(homework: IssuedHomework, options: Options): Decisions {
  const { overrides: file, 'partial-credit': share } = options;
  const decisions: Decisions =
    file === undefined ? noDecisions(homework) : sound(file, readOverridesFile(readInput(file))).decisions;
  if (!isFor(decisions, homework))
    throw new UsageError(
      `Cannot use ${file}: its "homework" is ${JSON.stringify(decisions.homework)}, and the key’s is "${homework.id}".`,
    );
  if (share === undefined) return decisions;
  if (!/^(0?\.\d+|0|1(\.0+)?)$/.test(share))
    throw new UsageError(`--partial-credit takes a share from 0 to 1, such as 0.5, not ${share}.`);
  return { ...decisions, partialCredit: Number(share) };
}

function targetIn(file: string, { title }: IssuedHomework): Marking['target'] {
  const { roster } = sound(file, readRoster(readInput(file, rosterText)));
  return { roster, column: sound(file, markColumnOf(roster, title)) };
}

export function readMarking(key: string, options: Options): Marking {
  const { homework } = sound(key, readKeyFile(readInput(key)));
  const target = options.roster === undefined ? undefined : targetIn(options.roster, homework);
  return { homework, decisions: decisionsFor(homework, options), target };
}

async function writeFeedback(sheet: Marksheet, folder: string): Promise<void> {
  const findSteps = stepFinder(pool);
  const names = feedbackNames(sheet);
  const meter = new Meter(names.length, 'feedback file', process.stderr, 'Writing');
  meter.show();
  for await (const text of inOrder(sheet.rows, (row) => feedbackText(sheet, row, findSteps))) {
    writeWhole(join(userPath(folder), names.shift() ?? ''), text);
    meter.advance();
  }
  meter.clear();
  console.error(`Wrote ${counted(sheet.rows.length, 'feedback file')} in ${folder}.`);
}

const UNANSWERED = errorVerdict({ reason: 'empty', message: 'There is no answer to this question.' });

function printLines({ rows }: Marksheet, tutorings?: Map<MarkedAnswer | undefined, TutorFields>): void {
  for (const { cover, name, timing, credits } of rows) {
    for (const { question, mark, standing, points, comment } of credits)
      printJson({
        exercise: question.exercise.id,
        ...verdictFields(mark?.verdict ?? UNANSWERED),
        file: cover.file,
        name,
        student_id: cover.sender?.id ?? null,
        answer: mark?.answer ?? null,
        standing,
        points: points ?? null,
        max_points: question.points,
        group: mark?.group ?? null,
        comment: comment ?? null,
        late: timing.isLate ?? null,
        ...(tutorings && (tutorings.get(mark) ?? { steps: [], findings: [] })),
      });
  }
}

/** Marks a class's files against a key. Gives the exit status. */
export async function gradeHomework(
  sources: Source[],
  marker: Marker,
  { homework, decisions, target }: Marking,
  options: Options,
  tutor?: TutorMark,
): Promise<number> {
  if (options.feedback !== undefined) makeFolder(userPath(options.feedback));
  const { students, unread } = await studentsIn(sources.map(givenFileOf), homework);
  for (const { path, fault } of unread) console.error(`Cannot read ${path}: it ${fault}.`);

  const handIns: MarkedHandIn<MarkedAnswer>[] = [];
  const tutorings = new Map<MarkedAnswer | undefined, TutorFields>();
  const tutored = async (mark: MarkedAnswer): Promise<MarkedAnswer> => {
    if (!tutor || mark.standing === 'not judged') return mark;
    const kept = { ...mark, verdict: withoutResults(mark.verdict) };
    tutorings.set(kept, await tutor(mark));
    return kept;
  };
  const meter = new Meter(students.length, 'hand-in');
  meter.show();
  const marked = inOrder(students, async (student) => {
    const { cover, marks } = await marker.markHandIn(student);
    return { cover, marks: await Promise.all(marks.map(tutored)) };
  });
  for await (const handIn of marked) {
    handIns.push(handIn);
    meter.advance();
  }
  meter.clear();

  const sheet = marksheetOf(homework, handIns, decisions, target?.roster);
  const filled = target && filledRoster(sheet, target.roster, target.column);
  if (filled) process.stdout.write(filled.text);
  else if (options.csv) process.stdout.write(marksheetCsv(sheet));
  else if (options.json) printLines(sheet, tutor && tutorings);
  else for (const line of pointsLines(sheet)) console.log(line);

  const mistakes = commonMistakes(sheet, []);
  const report = handIns.length > 0 ? [...questionsText(sheet), ...mistakesText(mistakes), ...notesText(sheet)] : [];
  console.error(
    [gradedText(handIns.length, unread.length), ...report, ...(filled ? rosterReport(filled) : [])].join('\n'),
  );
  if (options.mistakes !== undefined) writeWhole(userPath(options.mistakes), mistakesCsv(mistakes));
  if (options.feedback !== undefined) await writeFeedback(sheet, options.feedback);
  return unread.length > 0 ? 2 : 0;
}

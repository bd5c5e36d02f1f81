import { BOM, csvLines } from '../core/csv.ts';
import type { Verdict } from '../core/verdict.ts';
import type { MarkedAnswer } from '../features/classroom/marking/mark.ts';
import type { Marker } from '../features/classroom/marking/marker.ts';
import { printJson, UsageError, type Options } from './command.ts';
import { submissionsIn, type Source, type Submission } from './grade-sources.ts';
import { Meter } from './meter.ts';
import { outputHasEnded } from './streams.ts';
import { printTutoring, type TutorMark } from './tutor-lines.ts';
import { badInput, printVerdict } from './verdict-lines.ts';
import { inOrder } from './in-order.ts';
import { verdictFields } from '../library/fields.ts';

const CSV_COLUMNS = ['file', 'exercise', 'verdict', 'reason', 'mistake', 'message'] as const;

/** A record that holds no answer to mark. */
export interface BadRecord {
  exercise: string | null;
  verdict: Verdict;
}

export async function markSubmission(marker: Marker, entry: Submission): Promise<MarkedAnswer | BadRecord> {
  if ('value' in entry) return marker.markAnswer(entry.value.exercise, entry.value.answer);
  const { exercise } = entry.raw;
  return { exercise: typeof exercise === 'string' ? exercise : null, verdict: badInput(entry.fault) };
}

const printCsvRow = (cells: readonly unknown[], prefix = ''): void =>
  void process.stdout.write(prefix + csvLines([cells]));

/** Grades JSON Lines, with a line of output for each. Gives the exit status. */
export async function gradeLines(
  sources: Source[],
  marker: Marker,
  { json, csv }: Options,
  tutor?: TutorMark,
): Promise<number> {
  let status = 0;
  const entries = sources.flatMap(({ file, read }) => {
    try {
      const submissions = submissionsIn(file, read());
      if (submissions.length === 0) console.error(`${file} holds no answers.`);
      return submissions.map((entry) => ({ file, entry }));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      console.error(error.message);
      status = 2;
      return [];
    }
  });
  if (csv) printCsvRow(CSV_COLUMNS, BOM);
  const meter = new Meter(entries.length, 'answer');
  const graded = inOrder(entries, async ({ file, entry }) => {
    const mark = await markSubmission(marker, entry);
    return { file, answer: '', ...mark, tutoring: await tutor?.(mark) };
  });
  for await (const { file, exercise, answer, verdict, tutoring } of graded) {
    if (outputHasEnded()) break;
    const line = { exercise, ...verdictFields(verdict) };
    meter.clear();
    if (json) printJson({ ...line, ...tutoring });
    else if (csv) printCsvRow(CSV_COLUMNS.map((column) => ({ file, ...line })[column]));
    else printVerdict(exercise, line);
    if (tutoring && !json) printTutoring(answer, tutoring);
    meter.advance();
  }
  meter.clear();
  return status;
}

import { importAssignments } from '../assignment-transfer.ts';
import { MAX_FILE_BYTES, readProgressFile } from '../progress-file.ts';
import { describeImport, importWithHomework } from '../transfer.ts';
import { keptAssignments } from '../kept-assignments.ts';
import { homeworkStore } from '../saved-homework.ts';
import { store } from '../saved-work.ts';
import { pickedText } from '../../../widgets/forms/picked-text.ts';

export interface Report {
  text: string;
  isProblem: boolean;
}

export async function readPicked(file: File): Promise<ReturnType<typeof readProgressFile>> {
  if (file.size > MAX_FILE_BYTES)
    return { fault: `is too large to be a progress file (the limit is ${MAX_FILE_BYTES / 1e6} MB)` };
  const read = await pickedText(file);
  return 'fault' in read ? read : readProgressFile(read.text);
}

export async function importFile(picked: File): Promise<Report> {
  const found = await readPicked(picked);
  if ('fault' in found)
    return { text: `The file ${picked.name} ${found.fault}. Nothing was changed.`, isProblem: true };
  // Its ids are those of questions, which must not be taken for the course's exercises.
  if (found.file.homework)
    return {
      text: `The file ${picked.name} is a hand-in for a homework. To bring back its answers, open that homework and choose “Restore from a hand-in”. Nothing was changed.`,
      isProblem: true,
    };
  const outcome = importWithHomework(store, homeworkStore, found.file);
  const assignments = await importAssignments(keptAssignments, found.file);
  return {
    text: describeImport(outcome, assignments),
    isProblem: outcome.unavailable + outcome.newer > 0 || !assignments.isSaved,
  };
}

import { decodeText } from '../../../core/encoding.ts';
import { importAssignments } from '../assignment-transfer.ts';
import { MAX_FILE_BYTES, readProgressFile } from '../progress-file.ts';
import { describeImport, importWork } from '../transfer.ts';
import { keptAssignments } from '../kept-assignments.ts';
import { store } from '../saved-work.ts';

export interface Report {
  text: string;
  isProblem: boolean;
}

async function read(file: File): Promise<ReturnType<typeof readProgressFile>> {
  if (file.size > MAX_FILE_BYTES)
    return { fault: `is too large to be a progress file (the limit is ${MAX_FILE_BYTES / 1e6} MB)` };
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return { fault: 'could not be read: it may have been moved, or be a folder' };
  return readProgressFile(decodeText(new Uint8Array(bytes)));
}

export async function importFile(picked: File): Promise<Report> {
  const found = await read(picked);
  if ('fault' in found)
    return { text: `The file ${picked.name} ${found.fault}. Nothing was changed.`, isProblem: true };
  const outcome = importWork(store, found.file);
  const assignments = await importAssignments(keptAssignments, found.file);
  return {
    text: describeImport(outcome, assignments),
    isProblem: outcome.unavailable + outcome.newer > 0 || !assignments.isSaved,
  };
}

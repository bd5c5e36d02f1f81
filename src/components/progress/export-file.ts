import { exportAssignments } from '../../progress/assignment-transfer.ts';
import { writeProgressFile } from '../../progress/progress-file.ts';
import { exportWork } from '../../progress/transfer.ts';
import { saveFile } from '../running/save-file.ts';
import { keptAssignments } from '../syllabus/kept.ts';
import { store } from './saved-work.ts';

/** Downloads all that the page holds, and returns the file's name. */
export function exportFile(): string {
  const file = { ...exportWork(store, new Date()), ...exportAssignments(keptAssignments) };
  const name = `rowcraft-progress-${file.exportedAt.slice(0, 10)}.json`;
  saveFile(name, new Blob([writeProgressFile(file)], { type: 'application/json' }));
  return name;
}

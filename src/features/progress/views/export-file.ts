import { exportAssignments } from '../assignment-transfer.ts';
import { writeProgressFile } from '../progress-file.ts';
import { exportHomework, exportWork, withReviewDrafts } from '../transfer.ts';
import { saveFile } from '../../../widgets/page/save-file.ts';
import { keptAssignments } from '../kept-assignments.ts';
import { homeworkStore } from '../saved-homework.ts';
import { store } from '../saved-work.ts';
import { scopedStore } from '../scoped-store.ts';

/** Downloads all that the page holds, and returns the file's name. */
export function exportFile(): string {
  const file = {
    ...withReviewDrafts(exportWork(store, new Date()), scopedStore('review')),
    ...exportAssignments(keptAssignments),
    ...exportHomework(homeworkStore),
  };
  const name = `rowcraft-progress-${file.exportedAt.slice(0, 10)}.json`;
  saveFile(name, new Blob([writeProgressFile(file)], { type: 'application/json' }));
  return name;
}

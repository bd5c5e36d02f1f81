import { counted } from '../../core/words.ts';
import type { AssignmentsImported } from './assignment-transfer.ts';
import { NO_PROGRESS } from '../../core/progress.ts';
import { storageKey } from '../../core/this-site.ts';
import { writeEntry } from './format.ts';
import { mergeProgress, textsOf } from './merge.ts';
import type { ProgressFile } from './progress-file.ts';
import type { ProgressStore } from './store.ts';
import { unreadableIn } from './unreadable.ts';

/** Held while an import runs, so that one that fills the storage leaves the reader room to type. */
const RESERVE_KEY = storageKey('reserve');
const RESERVE_LENGTH = 20_000;

/** All that the store holds, saved or not. */
export function exportWork(store: ProgressStore, now: Date): ProgressFile {
  const exercises = [...store.exercises()].filter(([, progress]) => writeEntry(progress) !== writeEntry(NO_PROGRESS));
  const unreadable = unreadableIn(store).map(({ id, text }) => ({ id, text }));
  return {
    exportedAt: now.toISOString(),
    lessonsRead: store.lessonsRead(),
    lastPlace: store.lastPlace(),
    exercises: Object.fromEntries(exercises),
    unreadable: unreadable.length > 0 ? unreadable : undefined,
  };
}

/**
 * Adds the drafts that a review holds for exercises that were solved before. They become other drafts, which every
 * release reads. An accepted repeat is finished, and the exercise's history records it.
 */
export function withReviewDrafts(file: ProgressFile, review: ProgressStore): ProgressFile {
  const exercises = { ...file.exercises };
  for (const [id, repeat] of review.exercises()) {
    const otherDrafts = textsOf(repeat).filter((text) => text !== repeat.solved?.answer);
    if (otherDrafts.length > 0)
      exercises[id] = mergeProgress(exercises[id] ?? NO_PROGRESS, { ...NO_PROGRESS, otherDrafts });
  }
  return { ...file, exercises };
}

/** The answers in the store that is kept for homework. */
export function exportHomework(store: ProgressStore): Pick<ProgressFile, 'homeworkAnswers'> {
  const answers = store.exercises();
  return { homeworkAnswers: answers.size > 0 ? Object.fromEntries(answers) : undefined };
}

/** How many exercises, lessons and unreadable entries had each outcome. */
export interface ImportOutcome {
  exercises: number;
  /** Questions of a homework. */
  questions?: number;
  lessons: number;
  unreadable: number;
  /** Exercises that gained another draft. */
  keptBoth: number;
  /** Refused by the storage. */
  unavailable: number;
  /** Not merged, because a newer release has saved them here. */
  newer: number;
}

function importExercises(store: ProgressStore, { exercises }: ProgressFile, outcome: ImportOutcome): void {
  for (const [id, theirs] of Object.entries(exercises)) {
    const ours = store.read(id);
    const merged = { ...ours, ...mergeProgress(ours, theirs) };
    const problem = store.update(id, () => merged);
    if (problem) outcome[problem]++;
    else if (writeEntry(merged) !== writeEntry(ours)) outcome.exercises++;
    if (!problem && merged.otherDrafts !== ours.otherDrafts) outcome.keptBoth++;
  }
}

function importUnreadable(store: ProgressStore, { unreadable = [] }: ProgressFile, outcome: ImportOutcome): void {
  const known = new Set(unreadableIn(store).map(({ id, text }) => `${id}:${text}`));
  for (const { id, text } of unreadable)
    if (!known.has(`${id}:${text}`)) outcome[store.keepDamaged(id, text) ? 'unreadable' : 'unavailable']++;
}

/** Adds a file's work to the store's. Nothing is taken away, so an import that stops part way can be repeated. */
export function importWork(store: ProgressStore, file: ProgressFile): ImportOutcome {
  const outcome = { exercises: 0, lessons: 0, unreadable: 0, keptBoth: 0, unavailable: 0, newer: 0 };
  store.shelf.set(RESERVE_KEY, ' '.repeat(RESERVE_LENGTH));
  importExercises(store, file, outcome);
  const read = new Set(store.lessonsRead());
  for (const path of new Set(file.lessonsRead)) {
    if (!store.markRead(path)) outcome.unavailable++;
    else if (!read.has(path)) outcome.lessons++;
  }
  importUnreadable(store, file, outcome);
  if (file.lastPlace && file.lastPlace.at > (store.lastPlace()?.at ?? '')) store.setLastPlace(file.lastPlace);
  store.shelf.remove(RESERVE_KEY);
  store.changed(null);
  return outcome;
}

/** As `importWork`, and the file's answers to homework go to their own store. */
export function importWithHomework(store: ProgressStore, homework: ProgressStore, file: ProgressFile): ImportOutcome {
  // First, because they may be graded, and the storage may fill.
  const answers = importWork(homework, { exportedAt: file.exportedAt, exercises: file.homeworkAnswers ?? {} });
  const outcome = importWork(store, file);
  for (const field of ['keptBoth', 'unavailable', 'newer'] as const) outcome[field] += answers[field];
  return { ...outcome, questions: answers.exercises };
}

export function describeImport(
  { exercises, questions = 0, lessons, unreadable, keptBoth, unavailable, newer }: ImportOutcome,
  { listed, drafted, isSaved }: AssignmentsImported = { listed: 0, drafted: 0, isSaved: true },
): string {
  const sentences = [
    exercises + lessons > 0 &&
      `Imported work on ${counted(exercises, 'exercise')}, and ${counted(lessons, 'lesson')} read.`,
    questions > 0 &&
      `Imported your work on ${counted(questions, 'homework question')}. Open the homework’s file or link to see it.`,
    isSaved && listed > 0 && `Added ${counted(listed, 'assignment')} to your list, under Syllabi.`,
    isSaved && drafted > 0 && `Added ${counted(drafted, 'draft')} to the assignment builder.`,
    !isSaved && 'Rowcraft cannot save the assignments in this browser. Keep the file.',
    keptBoth > 0 &&
      `You have more than one draft of ${counted(keptBoth, 'exercise')}. All are kept, under Other drafts.`,
    unreadable > 0 && `Kept ${counted(unreadable, 'unreadable entry', 'unreadable entries')} from the file.`,
    unavailable > 0 &&
      `Rowcraft cannot save ${counted(unavailable, 'item')}, because this browser’s storage is blocked or full. Keep the file, and import it again when there is room.`,
    newer > 0 &&
      `${counted(newer, 'exercise')} could not be merged with what a newer release has saved here. Reload the page, then import the file again.`,
  ];
  return sentences.filter(Boolean).join(' ') || 'Nothing to import: all the work in that file is already here.';
}

import { isAssignment, type Assignment } from '../../core/assignment.ts';
import { isRecord, isTexts } from '../../core/json.ts';
import type { ExerciseProgress } from '../../core/progress.ts';
import { claimsToBe, readSavedFile, type FileKind } from '../../core/saved-file.ts';
import { FORMAT_VERSION, isLastPlace, readEntry, type Entry, type LastPlace } from './format.ts';

const KIND: FileKind = { format: 'rowcraft-progress', version: 1, called: 'progress file' };
export const MAX_FILE_BYTES = 50_000_000;

/** A reader's work, exported. A hand-in is one with a `name` and an `assignment`, and only that assignment's work. */
export interface ProgressFile {
  /** ISO 8601, by the reader's own clock. */
  exportedAt: string;
  name?: string;
  /** `link` is the whole assignment, packed as in its link. The first hand-ins lack it. */
  assignment?: { title: string; exercises: string[]; link?: string };
  /** In a hand-in for a homework: the file that the student last opened. `exercises` are then by question id. */
  homework?: { id: string; edition: string };
  /** The paths of the lessons that have been read. */
  lessonsRead?: string[];
  lastPlace?: LastPlace;
  /** Packed as in their links, the latest first. */
  openedAssignments?: string[];
  /** From the assignment builder, the one being edited first. */
  draftedAssignments?: Assignment[];
  /** By exercise id. */
  exercises: Record<string, ExerciseProgress>;
  /** In an export: answers to homework, by the names in `classroom/homework/student/work-keys.ts`. */
  homeworkAnswers?: Record<string, ExerciseProgress>;
  /** Stored entries that could not be read, as they were found. */
  unreadable?: { id: string; text: string }[];
}

export const writeProgressFile = (file: ProgressFile): string =>
  `${JSON.stringify({ format: KIND.format, version: KIND.version, ...file }, null, 2)}\n`;

export const claimsToBeProgressFile = (text: string): boolean => claimsToBe(text, KIND);

const FIELD_TESTS: Record<keyof ProgressFile, (value: unknown) => boolean> = {
  exportedAt: (value) => typeof value === 'string',
  name: (value) => value === undefined || typeof value === 'string',
  assignment: (value) =>
    value === undefined || (isRecord(value) && typeof value.title === 'string' && isTexts(value.exercises)),
  homework: (value) => value === undefined || (isRecord(value) && isTexts([value.id, value.edition])),
  lessonsRead: (value) => value === undefined || isTexts(value),
  lastPlace: (value) => value === undefined || isLastPlace(value),
  openedAssignments: (value) => value === undefined || isTexts(value),
  draftedAssignments: (value) => value === undefined || (Array.isArray(value) && value.every(isAssignment)),
  exercises: isRecord,
  homeworkAnswers: (value) => value === undefined || isRecord(value),
  unreadable: (value) =>
    value === undefined ||
    (Array.isArray(value) && value.every((item) => isRecord(item) && isTexts([item.id, item.text]))),
};

function entryOf(fields: unknown): Entry {
  try {
    return readEntry(isRecord(fields) ? JSON.stringify({ ...fields, version: FORMAT_VERSION }) : '');
  } catch {
    // JSON can be nested too deeply to write, and yet be read.
    return readEntry('');
  }
}

type Named = Entry & { id: string };

const entriesIn = (work: object): Named[] => Object.entries(work).map(([id, fields]) => ({ id, ...entryOf(fields) }));

const byId = (entries: Named[]): ProgressFile['exercises'] =>
  Object.fromEntries(entries.map(({ id, progress }) => [id, progress]));

/** All of the file, or a `fault` that completes the sentence "The file …". */
export function readProgressFile(text: string): { file: ProgressFile } | { fault: string } {
  const read = readSavedFile(text, KIND);
  if ('fault' in read) return read;
  const { json } = read;
  const [field] = Object.entries(FIELD_TESTS).find(([name, passes]) => !passes(json[name])) ?? [];
  if (field) return { fault: `is damaged: its "${field}" is missing or not valid` };
  const {
    exportedAt,
    name,
    assignment,
    homework,
    lessonsRead,
    lastPlace,
    exercises,
    homeworkAnswers,
    unreadable,
    openedAssignments,
    draftedAssignments,
  } = json as unknown as ProgressFile;
  const [entries, answers] = [entriesIn(exercises), entriesIn(homeworkAnswers ?? {})];
  const damaged = [...entries, ...answers].find(({ state }) => state !== 'sound');
  if (damaged) return { fault: `is damaged: its entry for ${damaged.id.slice(0, 80)} is not valid` };
  // Other fields of the place and of the drafts are of no use, and may be nested too deeply to store.
  const place = lastPlace && { kind: lastPlace.kind, name: lastPlace.name, at: lastPlace.at };
  const drafts = draftedAssignments?.map(({ title, note, due, edited, lessons, exercises }) => ({
    title,
    note,
    due,
    edited,
    lessons,
    exercises,
  }));
  return {
    file: {
      exportedAt,
      name,
      assignment,
      homework: homework && { id: homework.id, edition: homework.edition },
      lessonsRead,
      lastPlace: place,
      exercises: byId(entries),
      homeworkAnswers: homeworkAnswers && byId(answers),
      unreadable,
      openedAssignments,
      draftedAssignments: drafts,
    },
  };
}

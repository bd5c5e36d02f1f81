import { MISTAKES } from '../../grader/mistakes/catalogue.ts';
import { counted } from '../../model/words.ts';
import { MAX_FILE_BYTES, readProgressFile, type ProgressFile } from '../progress-file.ts';
import { oneLine } from './one-line.ts';

/** Each becomes a column of the whole class's gradebook. */
const MAX_EXERCISES = 2000;
const MAX_LABEL_LENGTH = 200;
/** What systems, archivers and office programs leave in a folder. */
const CLUTTER = /^(\.|~\$)|^(__MACOSX|Thumbs\.db|desktop\.ini|Icon\r)$|:Zone\.Identifier$/i;

/** A named mistake, and where it was made. */
export interface Slip {
  exercise: string;
  mistake: string;
}

/** Whose work a file is, and what it says about itself. None of it is proof. */
export interface Cover {
  file: string;
  name: string;
  assignment?: ProgressFile['assignment'];
  /** Mistakes that the file says were met on the way. */
  reported: Slip[];
}

export interface Work {
  exercise: string;
  /** The answer that the file says has passed. */
  solved?: string;
  draft?: string;
}

export interface HandIn {
  cover: Cover;
  work: Work[];
}

/** Takes one part of a path. */
export const isClutter = (name: string): boolean => CLUTTER.test(name);

export const isArchive = (file: string): boolean => /\.(zip|7z|rar|tar|tgz|gz)$/i.test(file);

/** As a person sorts names, with 2 before 10. */
export const byPath: (a: string, b: string) => number = new Intl.Collator('en', { numeric: true }).compare;

/** Why a file is not worth opening, as the end of the sentence "The file …". */
export function faultBeforeReading(file: string, bytes: number): string | undefined {
  if (isArchive(file)) return 'is an archive: unzip it first, then grade the folder';
  if (bytes > MAX_FILE_BYTES) return `is over ${MAX_FILE_BYTES / 1e6} MB, which is too large for a hand-in`;
  return undefined;
}

const label = (text: string): string => oneLine(text.normalize()).slice(0, MAX_LABEL_LENGTH).toWellFormed();

/** For work that has no name but its file's. */
export const plainCover = (file: string): Cover => ({
  file: oneLine(file),
  name: label(file.replace(/^.*[/\\]/s, '').replace(/\.\w+$/, '')),
  reported: [],
});

/** A hand-in or a plain export, or a `fault` that completes the sentence "The file …". */
export function readHandIn(file: string, text: string): HandIn | { fault: string } {
  const read = readProgressFile(text);
  if ('fault' in read) return { fault: oneLine(read.fault) };
  const { name = '', assignment, exercises } = read.file;
  const entries = Object.entries(exercises).map(([id, progress]) => ({ exercise: label(id), ...progress }));
  if (Math.max(entries.length, assignment?.exercises.length ?? 0) > MAX_EXERCISES)
    return { fault: `names more than ${counted(MAX_EXERCISES, 'exercise')}` };
  const plain = plainCover(file);
  return {
    cover: {
      file: plain.file,
      name: label(name) || plain.name,
      assignment: assignment && {
        title: label(assignment.title),
        exercises: [...new Set(assignment.exercises.map(label))],
      },
      reported: entries.flatMap(({ exercise, mistakes }) =>
        Object.entries(mistakes)
          .filter(([mistake, times]) => times > 0 && Object.hasOwn(MISTAKES, mistake))
          .map(([mistake]) => ({ exercise, mistake })),
      ),
    },
    work: entries.map(({ exercise, solved, draft }) => ({ exercise, solved: solved?.answer, draft })),
  };
}

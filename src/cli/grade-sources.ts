import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../core/group-by.ts';
import { z } from '../core/zod.ts';
import {
  byPath,
  faultBeforeReading,
  isArchive,
  isClutter,
  isZip,
  type GivenFile,
} from '../features/classroom/marking/files/given-file.ts';
import type { Slot } from '../features/classroom/marking/files/sql-answers.ts';
import { filesInZip } from '../features/classroom/marking/files/zip.ts';
import type { HandIn } from '../features/classroom/marking/hand-in.ts';
import { isSqlFile, looksLikeJson, readCourseWork } from '../features/classroom/marking/sql-hand-in.ts';
import { claimsToBeProgressFile, MAX_FILE_BYTES } from '../features/progress/progress-file.ts';
import { UsageError, userPath } from './command.ts';
import { readInput, readRecords, type Entry } from './input.ts';
import { causeOf } from '../course/file-fault.ts';

const submissionSchema = z.object({
  exercise: z.string().trim(),
  answer: z.union([z.string(), z.number().transform(String)]),
});
export type Submission = Entry<z.infer<typeof submissionSchema>>;

/** A file to grade. Hand-ins are read when their turn comes, so that a class is never in memory at once. */
export interface Source {
  file: string;
  /** It is a progress file or SQL, or was found in a folder or a ZIP file. */
  isHandIn: boolean;
  /** Known without reading it. It completes the sentence "The file …". */
  fault?: string;
  /** Throws a `UsageError`. */
  read(): string;
}

const cannotRead = (file: string, cause: string): UsageError => new UsageError(`Cannot read ${file}: ${cause}.`);

const unreadable = (file: string, error: unknown, isHandIn = true): Source => ({
  file,
  isHandIn,
  read() {
    throw error instanceof UsageError ? error : cannotRead(file, causeOf(error));
  },
});

const sourceOf = ({ path, ...contents }: GivenFile): Source =>
  'fault' in contents
    ? { ...unreadable(path, cannotRead(path, `it ${contents.fault}`)), ...contents }
    : { file: path, isHandIn: true, read: () => contents.text };

/** The file, or all that is in it if it is a ZIP file. */
function handInFiles(file: string, stats: Stats): Source[] {
  const fault = stats.isFile() ? faultBeforeReading(file, stats.size) : 'is not an ordinary file';
  if (fault) return [sourceOf({ path: file, fault })];
  if (isZip(file)) return filesInZip(file, readFileSync(userPath(file))).map(sourceOf);
  return [{ file, isHandIn: true, read: () => readInput(file) }];
}

export function givenFileOf({ file: path, fault, read }: Source): GivenFile {
  try {
    return fault ? { path, fault } : { path, text: read() };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { path, fault: `could not be opened, as ${error.message.slice(`Cannot read ${path}: `.length, -1)}` };
  }
}

function foundUnder(path: string, isOutput: (stats: Stats) => boolean, visited = new Set<string>()): Source[] {
  try {
    const stats = statSync(userPath(path));
    if (visited.size > 0 && isOutput(stats)) return [];
    if (!stats.isDirectory()) return handInFiles(path, stats);
    // A link may lead back to a folder above it.
    const folder = realpathSync(userPath(path));
    if (visited.has(folder)) return [];
    visited.add(folder);
    return readdirSync(folder)
      .filter((name) => !isClutter(name))
      .sort(byPath)
      .flatMap((name) => foundUnder(join(path, name), isOutput, visited));
  } catch (error) {
    return [unreadable(path, error)];
  }
}

/**
 * The files that an argument stands for. `isOutput` knows those that this very command is writing, or takes as options.
 * With a key, any text that is not JSON may be SQL.
 */
export function sourcesAt(path: string, isOutput: (stats: Stats) => boolean, hasKey: boolean): Source[] {
  try {
    const stats = path === '-' ? undefined : statSync(userPath(path));
    // As when a shell expands `*` in the folder that holds the key.
    if (hasKey && stats && isOutput(stats) && stats.isFile()) return [];
    if (stats?.isDirectory()) {
      const found = foundUnder(path, isOutput);
      return found.length > 0 ? found : [unreadable(path, cannotRead(path, 'the folder holds no files to grade'))];
    }
    if (stats && (isArchive(path) || (hasKey && stats.size > MAX_FILE_BYTES))) return handInFiles(path, stats);
    const text = readInput(path);
    const isHandIn = claimsToBeProgressFile(text) || ((hasKey || isSqlFile(path)) && !looksLikeJson(text));
    // A pipe can be read only once.
    return isHandIn && stats?.isFile() ? handInFiles(path, stats) : [{ file: path, isHandIn, read: () => text }];
  } catch (error) {
    return [unreadable(path, error, false)];
  }
}

function realPathOf(file: string): string {
  try {
    return realpathSync(userPath(file));
  } catch {
    // Reading it will say what is wrong.
    return file;
  }
}

/** Leaves out a file that an earlier argument, or a link, has already led to. */
export const eachOnce = (sources: Source[]): Source[] =>
  [...groupBy(sources, ({ file }) => realPathOf(file)).values()].flatMap((same) => same.slice(0, 1));

export const submissionsIn = (file: string, text: string): Submission[] => readRecords(file, text, submissionSchema);

/** Among hand-ins, a file is taken for JSON Lines only if it holds an answer. Throws a `UsageError`. */
export async function contentsOf({ file, read }: Source, slots: readonly Slot[]): Promise<HandIn | Submission[]> {
  const text = read();
  const handIn = await readCourseWork(file, text, slots);
  if (!('fault' in handIn)) return handIn;
  const mayBeLines = !claimsToBeProgressFile(text) && looksLikeJson(text);
  const submissions = mayBeLines ? submissionsIn(file, text) : [];
  if (submissions.some((entry) => 'value' in entry)) return submissions;
  throw cannotRead(file, `it ${handIn.fault}`);
}

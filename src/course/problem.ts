import { isAbsolute, relative } from 'node:path';

/** A fault in the content, for its author. */
export interface Problem {
  file: string;
  line: number;
  /** One sentence. Further lines give the evidence. */
  fault: string;
  remedy: string;
  /** The content is not at fault: a file could not be written. */
  isWriteFailure?: true;
  /** A warning that never becomes a problem. */
  isAdvice?: true;
}

export function problemText({ file, line, fault, remedy }: Problem): string {
  const nearby = relative(process.cwd(), file);
  const path = nearby.startsWith('..') || isAbsolute(nearby) ? file : nearby;
  return `${path}:${line}: ${`${fault}\n${remedy}`.replaceAll('\n', '\n  ')}`;
}

/** A fault of a dataset is found by each lesson and exercise that uses it, and is reported once. */
export const distinctProblems = (problems: Problem[]): Problem[] => [
  ...new Map(problems.map((problem) => [problemText(problem), problem])).values(),
];

import type { Task } from '../../core/exercise.ts';

export interface Fault {
  /** The field of the exercise that holds it. */
  path: PropertyKey[];
  /** One sentence. Further lines give the evidence. */
  fault: string;
  remedy: string;
  /** The first edition of the check that finds it. */
  since: number;
}

export type Report = (path: PropertyKey[], fault: string, remedy: string, since?: number) => void;

/** The first edition took local time from the device. */
export const usesLocalTime = ({ exercise }: Task): boolean => /'(localtime|utc)'/i.test(exercise.solution);

/** The first edition that judged an exercise's answers as they are judged now. The first could not see into a named schema or a domain. */
export function editionFor(task: Task): number {
  const namesSchema =
    /\bCREATE\s+(SCHEMA|DOMAIN)\b/i.test(task.dataset.schema) || /\bpublic\./i.test(task.exercise.solution);
  return (task.exercise.engine === 'postgres' ? namesSchema : usesLocalTime(task)) ? 2 : 1;
}

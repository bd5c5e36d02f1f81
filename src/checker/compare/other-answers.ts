import type { Exercise, Task } from '../../core/exercise.ts';

/** Every right answer but the solution. */
export const otherAnswers = ({ right, independent }: Exercise): string[] =>
  independent ? [...right, independent] : right;

/** A listed right answer that is in fact wrong must not hide the data that shows it, so the content check consults none. */
export const withoutOtherAnswers = <T extends Task>(task: T): T => ({
  ...task,
  exercise: { ...task.exercise, right: [], independent: undefined },
});

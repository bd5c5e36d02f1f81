import type { Task } from '../../../core/exercise.ts';
import { attempt, FailureError } from '../../../core/failure.ts';
import { errorVerdict, type Verdict } from '../../../core/verdict.ts';
import { isAnswer, UNKNOWN_BLANK } from '../../progress/assignment-work.ts';
import type { HandIn, Work } from './hand-in.ts';
import { better, markOf, mayBeChance, type MarkedAnswer, type MarkedHandIn } from './mark.ts';

const MAX_REMEMBERED = 2000;
/** Longer answers are seldom repeated, and would let a few files fill the memory. */
const MAX_REMEMBERED_LENGTH = 5000;

/** What the terminal and the page each supply. */
export interface Examiner {
  /** Undefined when there is no such exercise. Rejects with a `FailureError` for a faulty one. */
  taskNamed(id: string): Promise<Task | undefined>;
  grade(task: Task, answer: string): Promise<Verdict>;
}

/** Results on the whole dataset can run to a thousand rows, and the message sums them up. */
const withoutResults = (verdict: Verdict): Verdict => ({ ...verdict, comparisons: undefined, actual: undefined });

const NOTHING_ADDED = errorVerdict({ reason: 'empty', message: 'There is no SQL of the student’s own here.' });

/** Marks answers from their SQL alone. An answer that it has met lately is not run again. */
export class Marker {
  private readonly examiner: Examiner;
  private readonly remembered = new Map<string, Promise<Verdict>>();

  constructor(examiner: Examiner) {
    this.examiner = examiner;
  }

  async markHandIn({ cover, work }: HandIn): Promise<MarkedHandIn<MarkedAnswer>> {
    const marks = await Promise.all(work.map((one) => this.markWork(one)));
    return { cover, marks: marks.filter((mark) => mark !== undefined) };
  }

  async markAnswer(exercise: string, answer: string): Promise<MarkedAnswer> {
    const task = await attempt(this.examiner.taskNamed(exercise));
    if (!task) {
      const verdict = errorVerdict({ reason: 'refused', message: `There is no exercise named ${exercise}.` });
      return { exercise, standing: 'not judged', cause: 'unknown exercise', answer, verdict };
    }
    const verdict = task instanceof FailureError ? errorVerdict(task.failure) : await this.verdictOn(task, answer);
    return { ...markOf(exercise, verdict), answer, verdict };
  }

  private async markWork({ exercise, solved, draft }: Work): Promise<MarkedAnswer | undefined> {
    const first = solved === undefined ? undefined : await this.markAnswer(exercise, solved);
    if (first?.standing === 'correct' || !draft?.trim() || draft === solved) return first;
    const task = await attempt(this.examiner.taskNamed(exercise));
    const blank = task && !(task instanceof FailureError) ? task.exercise : UNKNOWN_BLANK;
    if (isAnswer(draft, blank)) return better(first, await this.markAnswer(exercise, draft));
    if (first || draft.trim() === blank.starter) return first;
    // The instructor may want to read a comment.
    return { ...markOf(exercise, NOTHING_ADDED), answer: draft, verdict: NOTHING_ADDED };
  }

  /** A busy machine or a crashed worker can stop a right answer, so one such failure is not believed. */
  private async gradePatiently(task: Task, answer: string): Promise<Verdict> {
    const verdict = await this.examiner.grade(task, answer);
    return withoutResults(mayBeChance(verdict) ? await this.examiner.grade(task, answer) : verdict);
  }

  private verdictOn(task: Task, answer: string): Promise<Verdict> {
    const grade = (): Promise<Verdict> => this.gradePatiently(task, answer);
    if (answer.length > MAX_REMEMBERED_LENGTH) return grade();
    const key = `${task.exercise.id} ${answer}`;
    const verdict = this.remembered.get(key) ?? grade();
    // A Map keeps its order of insertion, so the first key is the one unused for longest.
    this.remembered.delete(key);
    this.remembered.set(key, verdict);
    const [stalest = key] = this.remembered.keys();
    if (this.remembered.size > MAX_REMEMBERED) this.remembered.delete(stalest);
    return verdict.then((found) => {
      // A worker that crashed says nothing about the next student's answer.
      if (found.reason === 'internal') this.remembered.delete(key);
      return found;
    });
  }
}

import type { Task } from '../../../core/exercise.ts';
import { attempt, FailureError } from '../../../core/failure.ts';
import { errorVerdict, type Counterexample, type Verdict } from '../../../core/verdict.ts';
import { isAnswer, UNKNOWN_BLANK } from '../../progress/assignment-work.ts';
import { behaviourOf, groupOfOne, needsWitnesses, type Behaviour } from './behaviour.ts';
import { sqlAlone } from './files/sql-alone.ts';
import type { HandIn, Work } from './hand-in.ts';
import { better, markOf, mayBeChance, rankOf, withoutResults, type MarkedAnswer, type MarkedHandIn } from './mark.ts';
import { spellingOf } from './spelling.ts';

const MAX_REMEMBERED = 2000;
/** Where each verdict keeps its results. */
const MAX_REMEMBERED_WHOLE = 200;
/** Longer answers are seldom repeated, and would let a few files fill the memory. */
const MAX_REMEMBERED_LENGTH = 5000;
/** One file must not hold up a class with thousands of answers to one question. */
const MAX_RIVALS = 10;

/** What the terminal and the page each supply. */
export interface Examiner {
  /** Undefined when there is no such exercise. Rejects with a `FailureError` for a faulty one. */
  taskNamed(id: string): Promise<Task | undefined>;
  grade(task: Task, answer: string): Promise<Verdict>;
  /** With this, each mark says how its answer behaves. Rejects with a `FailureError` if the answer cannot run. */
  tryOnWitnesses?(task: Task, answer: string): Promise<Counterexample[]>;
}

type Judged = { verdict: Verdict } & Partial<Behaviour>;

export function notJudged(exercise: string, answer: string, cause: string): MarkedAnswer {
  const verdict = errorVerdict({ reason: 'refused', message: `This was not judged: ${cause}.` });
  return { exercise, standing: 'not judged', cause, answer, verdict, ...groupOfOne(`${cause}\n${answer}`) };
}

const NOTHING_ADDED = errorVerdict({ reason: 'empty', message: 'There is no SQL of the student’s own here.' });

/** Marks answers from their SQL alone. An answer that it has met lately is not run again. */
export class Marker {
  private readonly examiner: Examiner;
  private readonly remembered = new Map<string, Promise<Judged>>();
  private readonly keepsResults: boolean;

  /** The tutor's findings are about the results on the dataset, which a verdict keeps only on request. */
  constructor(examiner: Examiner, { keepsResults = false } = {}) {
    this.examiner = examiner;
    this.keepsResults = keepsResults;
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
    const judged =
      task instanceof FailureError ? { verdict: errorVerdict(task.failure) } : await this.judgedOnce(task, answer);
    return { ...markOf(exercise, judged.verdict), answer, ...judged };
  }

  /** Which of several answers was meant matters only if they would be marked differently. */
  private async markWork(work: Work): Promise<MarkedAnswer | undefined> {
    const { exercise, draft = '', doubt, rivals = [] } = work;
    if (doubt) return notJudged(exercise, draft, doubt);
    const [mark, ...others] = await Promise.all([
      this.markLatest(work),
      ...rivals.slice(-MAX_RIVALS).map((rival) => this.markDraft(work, rival)),
    ]);
    if (!mark || others.every((other) => rankOf(other) === rankOf(mark))) return mark;
    const texts = [...others, mark].map(({ answer, standing }, at) => `-- Answer ${at + 1}: ${standing}\n${answer}`);
    return notJudged(exercise, texts.join('\n\n'), 'it has several answers, and they are not equally right');
  }

  /** An answer from a text file that does not run is tried again as its SQL alone, which counts if it does better. */
  private async markDraft({ exercise, isFromText }: Work, draft: string): Promise<MarkedAnswer> {
    const mark = await this.markAnswer(exercise, draft);
    if (!isFromText || mark.standing !== 'wrong' || !mark.verdict.reason) return mark;
    const task = await this.examiner.taskNamed(exercise);
    const alone = task && sqlAlone(draft, task.exercise.engine);
    return alone ? better(await this.markAnswer(exercise, alone), mark) : mark;
  }

  private async markLatest(work: Work): Promise<MarkedAnswer | undefined> {
    const { exercise, solved, draft } = work;
    const first = solved === undefined ? undefined : await this.markAnswer(exercise, solved);
    if (first?.standing === 'correct' || !draft?.trim() || draft === solved) return first;
    const task = await attempt(this.examiner.taskNamed(exercise));
    const blank = task && !(task instanceof FailureError) ? task.exercise : UNKNOWN_BLANK;
    if (isAnswer(draft, blank)) return better(first, await this.markDraft(work, draft));
    if (first || draft.trim() === blank.starter) return first;
    // The instructor may want to read a comment.
    return { ...markOf(exercise, NOTHING_ADDED), answer: draft, verdict: NOTHING_ADDED };
  }

  /** A busy machine or a crashed worker can stop a right answer, so one such failure is tried again. */
  private async gradeWithRetry(task: Task, answer: string): Promise<Verdict> {
    const verdict = await this.examiner.grade(task, answer);
    return mayBeChance(verdict) ? this.examiner.grade(task, answer) : verdict;
  }

  private async behaviourOf(task: Task, answer: string, verdict: Verdict): Promise<Behaviour | undefined> {
    if (!this.examiner.tryOnWitnesses) return undefined;
    const trials = needsWitnesses(task, verdict) ? await attempt(this.examiner.tryOnWitnesses(task, answer)) : [];
    if (!(trials instanceof FailureError)) return behaviourOf(task, answer, verdict, trials);
    return { ...behaviourOf(task, answer, verdict, []), ...groupOfOne(answer) };
  }

  private async judge(task: Task, answer: string): Promise<Judged> {
    const verdict = await this.gradeWithRetry(task, answer);
    const behaviour = await this.behaviourOf(task, answer, verdict);
    return { verdict: this.keepsResults ? verdict : withoutResults(verdict), ...behaviour };
  }

  /** A class writes one right query in many ways. Any other verdict quotes the text, or has places in it. */
  private async judgeUnlessRespelt(task: Task, answer: string): Promise<Judged> {
    const spelling = this.examiner.tryOnWitnesses && spellingOf(task.exercise, answer);
    if (!spelling) return this.judge(task, answer);
    const isNew = !this.remembered.has(spelling);
    const judged = await this.once(spelling, () => this.judge(task, answer));
    const { verdict, notes } = judged.verdict;
    return isNew || (verdict === 'correct' && notes.length === 0) ? judged : this.judge(task, answer);
  }

  private judgedOnce(task: Task, answer: string): Promise<Judged> {
    if (answer.length > MAX_REMEMBERED_LENGTH) return this.judge(task, answer);
    return this.once(`${task.exercise.id} ${answer}`, () => this.judgeUnlessRespelt(task, answer));
  }

  private once(key: string, grade: () => Promise<Judged>): Promise<Judged> {
    const judged = this.remembered.get(key) ?? grade();
    // A Map keeps its order of insertion, so the first key is the one unused for longest.
    this.remembered.delete(key);
    this.remembered.set(key, judged);
    const [stalest = key] = this.remembered.keys();
    if (this.remembered.size > (this.keepsResults ? MAX_REMEMBERED_WHOLE : MAX_REMEMBERED))
      this.remembered.delete(stalest);
    return judged.then((found) => {
      // A worker that crashed says nothing about the next student's answer.
      if (found.verdict.reason === 'internal') this.remembered.delete(key);
      return found;
    });
  }
}

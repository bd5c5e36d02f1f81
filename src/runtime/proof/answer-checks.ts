import { withoutOtherAnswers } from '../../checker/compare/other-answers.ts';
import { reasonAgainst } from '../../checker/kinds/prediction.ts';
import type { Task } from '../../core/exercise.ts';
import type { Verdict } from '../../core/verdict.ts';
import { AUTHOR_LIMITS, Runner } from '../runner.ts';
import type { Caller } from '../supervisor.ts';
import type { AuthorJobs } from './author-jobs.ts';
import { editionFor, type Report } from './fault.ts';
import type { KindChecks } from './kind-checks.ts';
import { isRenaming } from './renamed-mistakes.ts';

/** So that a right fix which nobody foresaw passes too. */
const MAX_SHARE_OF_BUDGET = 0.8;

const evidence = ({ message, counterexample }: Verdict): string =>
  [message, counterexample?.script].filter(Boolean).join('\n');

/** Grades each answer that an exercise lists, and reports those that get another verdict than its author says. */
export class AnswerChecks {
  /** The starter failed only for want of time, or by a fault of ours. On another day it may pass. */
  isInDoubt = false;
  private readonly pool: Caller<AuthorJobs>;
  private readonly runner: Runner;
  private readonly checks: KindChecks;
  private readonly report: Report;

  constructor(pool: Caller<AuthorJobs>, checks: KindChecks, report: Report) {
    this.pool = pool;
    this.runner = new Runner(pool, AUTHOR_LIMITS);
    this.checks = checks;
    this.report = report;
  }

  /** The wrong answer at `index` must be told its own sentence, and be like no answer that has another. */
  private async checkSentence(task: Task, index: number, answer: string, verdict: Verdict): Promise<void> {
    const { exercise, dataset } = task;
    const { wrong } = exercise;
    const options = { engine: exercise.engine, dataset, limits: AUTHOR_LIMITS };
    const alike =
      exercise.kind === 'predict'
        ? wrong.flatMap(({ says }, at) => (says && says === reasonAgainst(exercise, answer) ? [at] : []))
        : await this.pool.call('behavesLike', { task, answer, verdict }, options);
    const twin = alike.find((at) => wrong[at]?.says !== wrong[index]?.says);
    if (twin !== undefined) {
      this.report(
        ['wrong', index, 'says'],
        `wrong answers ${index + 1} and ${twin + 1} behave alike, but have different sentences.`,
        'Give both one sentence that is true of both, or remove one.',
      );
    } else if (!alike.includes(index)) {
      this.report(
        ['wrong', index, 'says'],
        'this sentence would never be shown, as the wrong answer does too little to be recognised by.',
        'Remove the sentence. docs/authoring.md says what counts as evidence.',
      );
    }
  }

  private async checkChoices(task: Task): Promise<void> {
    const { exercise } = task;
    if (exercise.kind !== 'predict') return;
    const reasons = new Set<string>();
    for (const [index, choice] of exercise.choices.entries()) {
      if ((await this.runner.grade(task, choice)).verdict !== 'incorrect') continue;
      const reason = reasonAgainst(exercise, choice);
      if (!reason || reasons.has(reason)) {
        this.report(
          ['choices', index],
          `the wrong choice ${choice} has no reason of its own.`,
          'List it under "wrong", with "says": the belief that leads to it, and why that is false.',
          2,
        );
      } else reasons.add(reason);
    }
  }

  async run(task: Task): Promise<void> {
    const { solution, right, independent, starter, wrong } = task.exercise;
    const alone = this.checks.keepsOtherAnswers ? task : withoutOtherAnswers(task);
    const ofSolution = this.runner.grade(alone, solution);
    /** A fault of the exercise, such as a broken probe, is reported once: with the solution. */
    const isReported = async ({ reason, message }: Verdict): Promise<boolean> =>
      reason === 'internal' && message === (await ofSolution).message;
    const mustPass = async (path: PropertyKey[], what: string, judging: Promise<Verdict>): Promise<void> => {
      const verdict = await judging;
      if (judging !== ofSolution && (await isReported(verdict))) return;
      const matter = verdict.probes?.at(-1)?.matter;
      const remedy = matter
        ? `Fix whichever is wrong. If the prompt leaves this open, add under "open:" the line - ${matter}`
        : 'Fix whichever is wrong. If the prompt leaves this case open, settle it there or state an assumption.';
      if (verdict.verdict !== 'correct')
        this.report(path, `${what} does not pass.\n${evidence(verdict)}`, remedy, verdict.since ?? editionFor(task));
      else if (
        verdict.tuning &&
        path[0] !== 'independent' &&
        verdict.tuning.after.pages > verdict.tuning.budget * MAX_SHARE_OF_BUDGET
      ) {
        this.report(
          path,
          `${what} leaves no room to spare.\n${verdict.message}`,
          `Raise the budget until right fixes use at most ${MAX_SHARE_OF_BUDGET * 100}% of it.`,
        );
      }
    };
    const mustFail = async ({ answer, mistake, says }: (typeof wrong)[number], index: number): Promise<void> => {
      const verdict = await this.runner.grade(task, answer);
      if (await isReported(verdict)) return;
      const given = verdict.mistake?.name;
      if (verdict.verdict === 'correct')
        this.report(['wrong', index], 'a listed wrong answer passes.', 'If it is right after all, move it to "right".');
      else if (verdict.verdict === 'error' && !verdict.counterexample)
        this.report(
          ['wrong', index],
          `a listed wrong answer does not run: ${verdict.message}`,
          'List only answers that run.',
        );
      else if (mistake && given !== mistake) {
        this.report(
          ['wrong', index],
          `a wrong answer should be named ${mistake}, and is ${given ? `named ${given}` : 'given no name'}.\n${evidence(verdict)}`,
          'Give it only that one mistake, or change the name.',
          isRenaming(mistake, given) ? 2 : (verdict.since ?? editionFor(task)),
        );
      } else if (says) await this.checkSentence(task, index, answer, verdict);
    };
    const starterMustFail = async (): Promise<void> => {
      const untouched = starter || this.checks.untouched;
      if (!untouched) return;
      const { verdict, reason } = await this.runner.grade(task, untouched);
      this.isInDoubt ||= reason === 'timeout' || reason === 'internal';
      if (verdict === 'correct')
        this.report(['starter'], 'the starter already passes.', 'Leave the reader something to do.');
    };
    await Promise.all([
      mustPass(['solution'], 'the solution', ofSolution),
      ...right.map((answer, index) =>
        mustPass(['right', index], 'a listed right answer', this.runner.grade(alone, answer)),
      ),
      independent && mustPass(['independent'], 'the independent answer', this.runner.grade(alone, independent)),
      starterMustFail(),
      ...wrong.map(mustFail),
      this.checkChoices(task),
    ]);
  }
}

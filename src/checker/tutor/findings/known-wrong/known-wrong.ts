import type { Engine } from '../../../../engine/engine.ts';
import type { Task } from '../../../../core/exercise.ts';
import type { Finding } from '../../../../core/tutoring.ts';
import type { Verdict } from '../../../../core/verdict.ts';
import { grade } from '../../../grade.ts';
import { changeHarness, queryHarness, rewriteHarness } from './harnesses.ts';
import { withSameDesign } from './same-design.ts';
import { withSameResults } from './same-results.ts';
import { withSameTuning } from './same-tuning.ts';

interface Judged {
  task: Task;
  answer: string;
  verdict: Verdict;
}

async function lookalikes(engine: Engine, { task, answer, verdict }: Judged, others: string[]): Promise<string[]> {
  const { exercise } = task;
  const pair = { answer, verdict, others };
  switch (exercise.kind) {
    case 'query':
      return withSameResults(engine, await queryHarness(engine, { ...task, exercise }), pair);
    case 'change':
      return withSameResults(engine, await changeHarness(engine, { ...task, exercise }), pair);
    case 'schema':
      return withSameDesign(engine, { ...task, exercise }, pair);
    case 'tune': {
      if (!verdict.tuning)
        return withSameResults(engine, await rewriteHarness(engine, { ...task, exercise }, answer), pair);
      const alike: string[] = [];
      // A rewrite with the same plan may be wrong for its rows, and then its sentence is about those.
      for (const other of await withSameTuning(engine, { ...task, exercise }, { ...pair, cost: verdict.tuning.after }))
        if (!exercise.rewrite || other === answer || (await grade(engine, { task, answer: other })).tuning)
          alike.push(other);
      return alike;
    }
    // Its verdict already holds the sentence.
    case 'predict':
    case 'refute':
      return [];
  }
}

/** The place in `wrong` of each answer with a sentence that this answer behaves like. */
export async function behavesLike(engine: Engine, judged: Judged): Promise<number[]> {
  const { wrong } = judged.task.exercise;
  const others = wrong.filter(({ says }) => says).map(({ answer }) => answer);
  const isDisproved = judged.verdict.verdict === 'incorrect';
  const alike = isDisproved && others.length > 0 ? await lookalikes(engine, judged, others) : [];
  return wrong.flatMap(({ answer, says }, index) => (says && alike.includes(answer) ? [index] : []));
}

/** The author's sentence for an answer that behaves like a listed wrong one. Where two sentences fit, neither is sure. */
export async function authorsFindings(engine: Engine, judged: Judged): Promise<Finding[]> {
  const sentences = new Set((await behavesLike(engine, judged)).map((at) => judged.task.exercise.wrong[at]?.says));
  const [says] = sentences;
  return says && sentences.size === 1 ? [{ says }] : [];
}

import { missingTechniques } from '../../../checker/kinds/requires.ts';
import type { Task } from '../../../core/exercise.ts';
import { fingerprintOf } from '../../../core/fingerprint.ts';
import { resultFromJson, resultToJson } from '../../../core/result.ts';
import { valueText } from '../../../core/value.ts';
import type { Comparison, Counterexample, Verdict } from '../../../core/verdict.ts';
import { cleanSql } from '../../../sql/clean.ts';
import { Outline } from '../../../sql/outline.ts';
import { ungrouped } from '../../../sql/queries.ts';
import { codeTokens, unquoted } from '../../../sql/tokens/tokens.ts';

/** What a homework's marks need to know of an answer, beyond its verdict. */
export interface Behaviour {
  /** The same for answers to one question that behave alike. */
  group: string;
  /** It earns the partial credit. */
  isRightToday?: boolean;
}

export const CORRECT_GROUP = 'correct';

/** The checker names the mistake that it can repair, which may hide that the answer also returns typed-in results. */
function returnsTypedValue({ exercise, lock }: Task, answer: string): boolean {
  const { engine, solution, prompt } = exercise;
  const given = new Set([...codeTokens(solution, engine).map(unquoted), ...prompt.split(/[^\p{L}\p{N}]+/u)]);
  const results = new Set(lock.expected ? resultFromJson(lock.expected).rows.flat().map(valueText) : []);
  const outline = new Outline(cleanSql(answer, engine), engine);
  return outline.queries
    .filter(({ role }) => role !== 'set')
    .flatMap(({ cores }) => cores)
    .flatMap(({ select, values }) => [
      ...(select?.items.map(({ expression }) => ungrouped(expression)).filter(({ kind }) => kind === 'literal') ?? []),
      ...outline.own('literal', values),
    ])
    .map(({ start }) => outline.token(start))
    .filter(({ kind }) => kind === 'string' || kind === 'number')
    .some((token) => results.has(unquoted(token)) && !given.has(unquoted(token)));
}

/** An answer that is right on all data gets nothing if it breaks these rules, so this one must not either. */
function keepsTheRules({ exercise }: Task, answer: string, { comparisons: [first] }: Counterexample): boolean {
  const names = first?.yours.columns.map((name) => name.toLowerCase());
  const isNamed = first?.expected.columns.every((name) => names?.includes(name.toLowerCase())) ?? true;
  const needsNames = exercise.kind === 'query' && exercise.names;
  return (isNamed || !needsNames) && missingTechniques(exercise, exercise.engine, answer).length === 0;
}

function isRightToday(task: Task, answer: string, verdict: Verdict): boolean {
  const { comparisons, counterexample, mistake } = verdict;
  if (!['query', 'change'].includes(task.exercise.kind) || comparisons || !counterexample) return false;
  const isTypedIn = mistake?.name === 'hard-coded-values' || returnsTypedValue(task, answer);
  return !isTypedIn && keepsTheRules(task, answer, counterexample);
}

/** Rows in their order only where the question asks for one. */
function resultsIn(comparisons: Comparison[], { exercise }: Task): unknown[] {
  const isOrdered = 'ordered' in exercise && exercise.ordered;
  return comparisons.map(({ table, yours }) => {
    const rows = resultToJson(yours).rows.map((row) => JSON.stringify(row));
    return [table, yours.columns.length, isOrdered ? rows : rows.sort()];
  });
}

/** Whether the witnesses can tell more of how it behaves. */
export const needsWitnesses = ({ lock }: Task, { verdict, comparisons, counterexample }: Verdict): boolean =>
  verdict === 'incorrect' && Boolean(comparisons ?? counterexample) && lock.witnesses.length > 0;

/** For an answer of which nothing is known, so that it shares a group only with the same text. */
export const groupOfOne = (answer: string): Behaviour => ({ group: fingerprintOf(['alone', answer.trim()]) });

/** `trials` are what the answer did on each of the witnesses. */
export function behaviourOf(task: Task, answer: string, verdict: Verdict, trials: Counterexample[]): Behaviour {
  const { reason, message, comparisons = [], counterexample, probes } = verdict;
  if (verdict.verdict === 'correct') return { group: CORRECT_GROUP };
  if (reason === 'sql' || reason === 'refused') return { group: fingerprintOf([reason, message]) };
  if (reason) return groupOfOne(answer);
  const differences = [comparisons, ...trials.map((trial) => trial.comparisons)];
  const failures = trials.map(({ failure }) => failure !== undefined);
  const rightToday = isRightToday(task, answer, verdict);
  const elsewhere = differences.flat().length === 0 &&
    !failures.includes(true) && [
      message,
      counterexample && [counterexample.script, resultsIn(counterexample.comparisons, task)],
      probes?.map(({ passed }) => passed),
      task.exercise.kind === 'predict' && answer.trim().toLowerCase(),
    ];
  const results = differences.map((one) => resultsIn(one, task));
  return { group: fingerprintOf([results, failures, rightToday, elsewhere]), isRightToday: rightToday };
}

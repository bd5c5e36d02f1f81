import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { mutantsOf } from '../../src/checker/mutants/mutants.ts';
import type { TutorFields } from '../../src/library/fields.ts';
import { Random } from '../../src/core/random.ts';
import { MAX_STEPS, withFixes } from '../../src/core/tutoring.ts';
import { loadCourse, taskOf } from '../../src/course/course.ts';
import { describeDataset } from '../../src/course/worker/pool.ts';
import { Outline } from '../../src/sql/outline.ts';
import { jsonLines } from './known-verdicts.ts';

/** A line of input for `rowcraft grade` or `rowcraft compare`. */
interface Input {
  exercise?: string;
  id?: string;
  answer: string;
}

interface Line extends TutorFields {
  verdict: string;
  reason: string | null;
  mistake: string | null;
}

type Case = Input & Line & { isFixed: boolean; hasNeedlessStep: boolean };

function judged(inputs: Input[], ...flags: string[]): Line[] {
  const command = inputs[0]?.exercise ? 'grade' : 'compare';
  const input = inputs.map((line) => JSON.stringify(line)).join('\n');
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
  return inputs.length > 0
    ? jsonLines(execFileSync(process.execPath, ['src/cli/main.ts', command, '--json', ...flags, '-'], options))
    : [];
}

/** Applies every fix and grades again. Then does so without each step in turn. */
function tutored(inputs: Input[]): Case[] {
  const lines = judged(inputs, '--steps');
  const cases = inputs.map((input, at) => ({
    ...input,
    ...(lines[at] as Line),
    isFixed: false,
    hasNeedlessStep: false,
  }));
  const retries = cases.flatMap((item) =>
    [undefined, ...(item.steps.length > 1 ? item.steps : [])].flatMap((left) =>
      item.steps.length > 0
        ? {
            item,
            left,
            answer: withFixes(
              item.answer,
              item.steps.filter((step) => step !== left),
            ),
          }
        : [],
    ),
  );
  const verdicts = judged(retries.map(({ item, answer }) => ({ ...inputs[cases.indexOf(item)], answer })));
  for (const [at, { item, left }] of retries.entries()) {
    const { verdict } = verdicts[at] ?? {};
    const isEnough = item.verdict === 'error' ? verdict !== 'error' : verdict === 'correct';
    if (left) item.hasNeedlessStep ||= isEnough;
    else item.isFixed = isEnough && item.steps.length <= MAX_STEPS;
  }
  return cases;
}

function score<T extends Input>(title: string, among: T[], passes: (item: T) => boolean): void {
  const misses = among.filter((item) => !passes(item)).map(({ id, exercise }) => id ?? exercise);
  const named = misses.length > 0 && misses.length <= 30 ? ` (not: ${misses.join(', ')})` : '';
  if (among.length > 0) console.log(`  ${title}: ${among.length - misses.length} of ${among.length}${named}`);
}

function report(cases: Case[], isFixable: (item: Case) => boolean): void {
  const wrong = cases.filter(({ verdict }) => verdict === 'incorrect');
  const withSteps = cases.filter(({ steps }) => steps.length > 0);
  score('incorrect, led to correct', wrong.filter(isFixable), ({ isFixed }) => isFixed);
  score(
    'incorrect, told something specific',
    wrong,
    ({ steps, findings, mistake }) => steps.length + findings.length > 0 || mistake !== null,
  );
  score(
    'not running, made to run',
    cases.filter(({ reason }) => reason === 'sql' || reason === 'refused'),
    ({ isFixed }) => isFixed,
  );
  score('with steps, and they work', withSteps, ({ isFixed }) => isFixed);
  score('with steps, and none is needless', withSteps, ({ hasNeedlessStep }) => !hasNeedlessStep);
}

/** Where a mutant differs from its original, as a range of the mutant's text. */
function slipIn(mutant: Outline, original: Outline): { from: number; to: number } {
  const isSame = (at: number, other: number): boolean => mutant.token(at).text === original.token(other).text;
  const shift = original.whole.end - mutant.whole.end;
  let [start, end] = [0, mutant.whole.end];
  while (start < mutant.whole.end && isSame(start, start)) start++;
  while (end > 0 && isSame(end - 1, end - 1 + shift)) end--;
  return {
    from: mutant.token(Math.min(start, end) - 1).to,
    to: mutant.tokens[Math.max(start, end)]?.from ?? mutant.sql.length,
  };
}

/** `files` hold answers for `rowcraft grade` or `rowcraft compare`. With none, one slip is put into each independent answer. */
export async function benchSteps(files: string[]): Promise<void> {
  const course = loadCourse('content');
  const tasks = course.exercises
    .flatMap((entry) => taskOf(course, entry) ?? [])
    .filter(({ exercise: { kind } }) => kind === 'query' || kind === 'change');
  for (const file of files) {
    console.log(file);
    const inputs = jsonLines<Input & { label?: string }>(readFileSync(file, 'utf8')).filter(
      ({ label }) => label !== 'same',
    );
    report(tutored(inputs), (item) => !item.exercise || tasks.some(({ exercise }) => exercise.id === item.exercise));
  }
  if (files.length > 0) return;

  const random = new Random(1);
  const slipped: (Input & { from: number; to: number })[] = [];
  for (const { exercise, dataset } of tasks) {
    const original = new Outline(exercise.independent ?? '', exercise.engine);
    const { schema } = await describeDataset(exercise.engine, dataset);
    const mutants = mutantsOf(original, schema, 'ordered' in exercise && exercise.ordered);
    if (mutants.length === 0) continue;
    const { sql } = random.pick(mutants);
    slipped.push({ exercise: exercise.id, answer: sql, ...slipIn(new Outline(sql, exercise.engine), original) });
  }
  const cases = tutored(slipped) as (Case & (typeof slipped)[number])[];
  console.log('One slip in each independent answer');
  report(cases, () => true);
  score(
    'incorrect, given one step at the slip',
    cases.filter(({ verdict }) => verdict === 'incorrect'),
    ({ steps: [step, second], isFixed, from, to }) =>
      isFixed && !second && step !== undefined && step.from <= to && from <= step.to,
  );
}

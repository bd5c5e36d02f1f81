import type { Figure } from '../figures/figure.ts';
import type { Dataset } from '../core/dataset.ts';
import type { RunOutcome } from '../core/outcome.ts';
import { nodeRunner } from './worker/pool.ts';
import type { Course } from './course.ts';
import { loadProblems } from './dataset-problems.ts';
import type { Example } from './lessons.ts';
import type { Problem } from './problem.ts';
import { unusableDataset } from './unusable-dataset.ts';

interface ExampleRun {
  /** Absent for a block that is not run. */
  outcome?: RunOutcome;
  /** The figure that its fence asks for. */
  figure?: Figure;
  /** Set when the block did not do what its author said it would. */
  problem?: Problem;
}

async function drawFigure(example: Example, dataset: Dataset): Promise<Pick<ExampleRun, 'figure' | 'problem'>> {
  const { file, line, sql, before, engine, figure: name } = example;
  if (!name) return {};
  const figure = await nodeRunner.figure(engine, { name, dataset, before, sql });
  if ('name' in figure) return { figure };
  const fault = `the ${name} figure cannot show the example. ${figure.declined}`;
  return { problem: { file, line, fault, remedy: `Change the SQL, or remove figure=${name} from its fence.` } };
}

export async function runExample(course: Course, example: Example): Promise<ExampleRun> {
  if (example.notRun) return {};
  const { file, line, sql, before } = example;
  const dataset = course.datasets.get(example.dataset);
  if (!dataset) return { problem: unusableDataset(course, example.dataset, { file, line })[0] };
  const [unloaded] = await loadProblems(course, dataset, example.engine);
  if (unloaded) return { problem: unloaded };
  const ran = await nodeRunner.run(example.engine, { dataset, before, sql });
  // A lesson shows a pitfall on purpose, and may ask the reader to find it.
  const outcome = { ...ran, notes: ran.notes.filter(({ isPitfall }) => !isPitfall) };
  const { failure } = outcome;
  if (!failure && example.fails) {
    const fault = 'the example is marked as failing, but it runs.';
    return { outcome, problem: { file, line, fault, remedy: 'Remove "fails" from its fence, or make it fail.' } };
  }
  if (!failure || (example.fails && failure.reason === 'sql'))
    return { outcome, ...(await drawFigure(example, dataset)) };
  const linesBefore = sql.slice(0, failure.place?.from ?? 0).split('\n').length;
  const remedy = 'Fix the SQL. If the engine should reject it, open the block with ```sql fails.';
  return {
    outcome,
    problem: { file, line: line + linesBefore, fault: `the example fails: ${failure.message}`, remedy },
  };
}

import type { Exercise } from '../core/exercise.ts';
import { messageOf } from '../core/failure.ts';
import { ExerciseProof, NO_MUTANTS, NOT_LOADED_THERE, type MutantCounts } from '../runtime/proof/exercise-proof.ts';
import type { Fault } from '../runtime/proof/fault.ts';
import type { Course, ExerciseEntry } from './course.ts';
import { datasetProblems, loadProblems } from './dataset-problems.ts';
import { CHECKS_EDITION, lockFileOf, writeLock } from './lock-file.ts';
import type { Problem } from './problem.ts';
import { unusableDataset } from './unusable-dataset.ts';
import { pool } from './worker/pool.ts';

const SQLITE_ALONE =
  'The check runs each solution on PostgreSQL too. If the dataset is for SQLite alone, add "engine: sqlite" to its dataset.yaml.';

export interface ExerciseFindings {
  problems: Problem[];
  /** Found by a later edition of the check than the one that wrote the lock file, or only advice. */
  warnings?: Problem[];
  mutants: MutantCounts;
  isInDoubt?: boolean;
}

/** Proves one exercise whose file could be read, and with `update` writes its lock file. */
export async function exerciseFindings(
  course: Course,
  entry: ExerciseEntry,
  exercise: Exercise,
  update: boolean,
): Promise<ExerciseFindings> {
  const located = ({ path, fault, remedy }: Omit<Fault, 'since'>): Problem => ({
    file: entry.file,
    line: entry.lineOf(...path),
    fault,
    remedy,
  });
  const dataset = course.datasets.get(exercise.dataset);
  const unproved = (problems: Problem[]): ExerciseFindings => ({ problems, mutants: NO_MUTANTS });
  if (!dataset)
    return unproved(unusableDataset(course, exercise.dataset, { file: entry.file, line: entry.lineOf('dataset') }));
  const unloaded = await loadProblems(course, dataset, exercise.engine);
  if (unloaded.length > 0) return unproved(unloaded);
  const proof = new ExerciseProof(pool, { exercise, dataset, committed: entry.lock, update });
  await proof.run();
  if (!proof.lock) {
    // A condition in dataset.yaml that does not run makes every solution fail.
    const broken = (await datasetProblems(course, dataset, exercise.engine)).filter(({ fault }) =>
      fault.startsWith('the condition'),
    );
    if (broken.length > 0) return unproved(broken);
  }
  const isNotLoaded = ({ fault }: Fault): boolean => fault.includes(NOT_LOADED_THERE);
  const unportable = proof.faults.some(isNotLoaded) ? await loadProblems(course, dataset, 'postgres') : [];
  const faults = proof.faults.filter((fault) => unportable.length === 0 || !isNotLoaded(fault));
  const edition = entry.lock && !update ? (entry.lock.checks ?? 1) : CHECKS_EDITION;
  const problems = [
    ...faults.filter(({ since }) => since <= edition).map(located),
    ...unportable.map((problem) => ({ ...problem, remedy: `${problem.remedy}\n${SQLITE_ALONE}` })),
  ];
  const file = lockFileOf(entry.file);
  try {
    if (update && proof.lock) writeLock(file, proof.lock);
  } catch (error) {
    const remedy = `Make room on the disk or allow writing, then run: rowcraft check --update ${entry.id}`;
    problems.push({ file, line: 1, fault: messageOf(error), remedy, isWriteFailure: true });
  }
  const warnings = faults.filter(({ since }) => since > edition).map(located);
  warnings.push(...proof.advice.map((advice): Problem => ({ ...located(advice), isAdvice: true })));
  return { problems, warnings, mutants: proof.mutants, isInDoubt: proof.isInDoubt };
}

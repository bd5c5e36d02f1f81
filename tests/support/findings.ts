import { findingsOf } from '../../src/checker/tutor/findings/findings.ts';
import { problemOf } from '../../src/checker/tutor/problem.ts';
import { exerciseFileSchema } from '../../src/core/exercise.ts';
import { resultToJson } from '../../src/core/result.ts';
import { using } from '../../src/engine/using.ts';
import { APIARY } from './apiary.ts';

/** The apiary, with NULLs, ties, namesakes and rows that match nothing. */
export const MEADOW = {
  ...APIARY,
  data: `
    INSERT INTO keeper VALUES (1, 'Ida', 'Bergen', NULL), (2, 'Noor', 'Delft', 1), (3, 'Teo', 'Bergen', 1),
      (4, 'Uma', NULL, 2), (5, 'Ida', 'Porto', NULL);
    INSERT INTO hive VALUES (1, 1, 'Clover', 10, 4.5, '2024-04-01'), (2, 1, 'Heather', 8, 2.25, '2024-05-10'),
      (3, 2, 'Lime', 12, 6.1, '2025-04-20'), (4, NULL, 'Thyme', 10, NULL, '2025-05-02'),
      (5, 5, 'Acacia', 7, 3.75, '2023-06-15'), (6, 2, 'Borage', 15, 2.25, '2025-03-01');
    INSERT INTO visit VALUES (1, '2025-05-01', 0), (1, '2025-05-08', 2), (3, '2025-05-01', 1), (3, '2025-06-01', NULL),
      (5, '2025-06-02', 2);`,
};

/** An exercise with no witnesses, which is quick to make. */
export async function problemWith(engine, fields, dataset = MEADOW) {
  const written = { kind: 'query', title: 'T', prompt: 'P', hints: ['H'], discussion: 'D', engine: engine.name };
  const exercise = { ...exerciseFileSchema.parse({ ...written, dataset: dataset.name, ...fields }), id: 'test' };
  const expected =
    exercise.kind === 'query'
      ? resultToJson(await using(engine.open(dataset), (database) => database.execute(exercise.solution)))
      : null;
  return problemOf(engine, { exercise, dataset, lock: { version: 1, expected, witnesses: [] } });
}

export const findingsOn = async (problem, answer) => findingsOf(problem, answer, await problem.grade(answer));

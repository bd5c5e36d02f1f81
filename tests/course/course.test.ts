import { expect, test } from 'vitest';
import { loadCourse } from '../../src/course/course.ts';

const exercises = loadCourse('content').exercises.map(({ exercise }) => exercise);

test('every exercise that takes SQL has an answer written from its prompt alone', () => {
  expect(exercises.filter(({ kind, independent }) => kind !== 'predict' && !independent).map(({ id }) => id)).toEqual(
    [],
  );
});

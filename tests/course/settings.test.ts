import { expect, test } from 'vitest';
import { lessonOn } from '../../src/core/contents.ts';
import { settingsProblems } from '../../src/course/check-settings.ts';
import { contentsOf } from '../../src/course/contents.ts';
import { loadCourse } from '../../src/course/course.ts';
import { courseWith } from '../support/small-course.ts';

const LESSON = '---\ntitle: Missing\n---\n\n```sql\nSELECT 1;\n```\n';
const courseOf = (settings) =>
  loadCourse(
    courseWith(
      { plain: { dataset: undefined } },
      { 'chapters/03-nulls/01-missing-values.mdx': LESSON, ...(settings && { 'course.yaml': settings }) },
    ),
  );
const datasetsOf = ({ exercises, pages }) => [exercises[0].exercise.dataset, pages.at(-1).examples[0].dataset];
const linksOf = (course) => ['equals-null', 'fan-out'].map((name) => lessonOn(contentsOf(course), name)?.url);

test('course.yaml gives the default dataset and the lesson on a mistake', () => {
  const course = courseOf('dataset: apiary\nmistakes:\n  fan-out: /nulls/missing-values/\n');
  expect(datasetsOf(course)).toEqual(['apiary', 'apiary']);
  expect(linksOf(course)).toEqual([undefined, '/nulls/missing-values/']);
  expect([...course.problems, ...settingsProblems(course)]).toEqual([]);
});

test('a folder without it defaults to shop, and links only to lessons that it has', () => {
  const course = courseOf();
  expect(datasetsOf(course)).toEqual(['shop', 'shop']);
  expect(linksOf(course)).toEqual(['/nulls/missing-values/', undefined]);
  expect(course.settings.plansIn).toEqual(['Making it fast']);
  expect([...course.problems, ...settingsProblems(course)]).toEqual([]);
});

test('each name that does not exist is reported at its line', () => {
  const settings = `dataset: hives
plansIn: [Speed]
embedExample: fancy
mistakes:
  constructor: /nulls/missing-values/
  fan-out: /joins/fan-out/
`;
  expect(settingsProblems(courseOf(settings)).map(({ line, fault }) => [line, fault])).toEqual([
    [1, 'there is no dataset named hives.'],
    [2, 'no chapter is in a part named Speed.'],
    [3, 'there is no exercise named fancy.'],
    [5, 'there is no mistake named constructor.'],
    [6, 'there is no lesson at /joins/fan-out/.'],
  ]);
});

test('a fault in another field leaves the default dataset in place', () => {
  const course = courseOf('dataset: apiary\nmistake: {}\n');
  expect(course.problems).toMatchObject([{ line: 2, fault: expect.stringMatching(/Unrecognized key/) }]);
  expect(datasetsOf(course)).toEqual(['apiary', 'apiary']);
});

import { describe, expect, test } from 'vitest';
import { loadCourse } from '../../src/course/course.ts';
import { problemText } from '../../src/course/problem.ts';
import { packAssignment, unpackAssignment } from '../../src/model/assignment.ts';
import { packText } from '../../src/model/packed-text.ts';
import { courseWith, rowcraft } from './support/small-course.ts';

const withWeek = (week, name = 'term') =>
  courseWith({ 'big-hives': {} }, { [`syllabi/${name}.yaml`]: { title: 'Term', weeks: [{ title: 'Bees', ...week }] } });

describe('a syllabus', () => {
  test('names lessons and exercises, with a due date', () => {
    const { syllabi } = loadCourse(
      withWeek({ due: '2027-03-09', readings: ['/bees/hives/'], exercises: ['big-hives'] }),
    );
    expect(syllabi[0].weeks).toMatchObject([
      { label: 'Week 1', due: '2027-03-09', required: { lessons: ['/bees/hives/'], exercises: ['big-hives'] } },
    ]);
  });

  test.each([
    [
      { readings: ['/bees/hive/'] },
      /term\.yaml:5: there is no lesson at \/bees\/hive\/\.\s+Did you mean \/bees\/hives\//,
    ],
    [{ optional: { exercises: ['big-hive'] } }, /no exercise named big-hive\.\s+Did you mean big-hives/],
    [{ exercises: ['big-hives', 'big-hives'] }, /listed twice/],
    [{ due: '2027-02-30' }, /not a real date/],
    [{ reading: [] }, /The nearest is readings/],
  ])('%j is a fault', (week, fault) => {
    expect(loadCourse(withWeek(week)).problems.map(problemText).join('\n')).toMatch(fault);
  });

  test('with an unknown exercise fails the content check', () => {
    const { status, stdout } = rowcraft('check', '--update', '--content', withWeek({ exercises: ['gone'] }));
    expect([status, stdout]).toEqual([1, expect.stringContaining('there is no exercise named gone')]);
  });
});

describe('an assignment link', () => {
  const assignment = { title: 'Zoë’s <b>', note: '', due: '2027-03-09', lessons: ['/a/b/'], exercises: ['c'] };

  test('in format 1 opens, with a full stop after it too', async () => {
    const packed =
      'v1.eJyrVirJLMlJVbJSiso_vPpRw8xiBZskOyUdpbz8EpAokJVSCmIYGRiZ6xoY6xpYAoVyUouL8_OKlayilfQT9ZP0lWJ1lFIrUouSM4tTwaLJSrG1ADswHBA';
    expect(await unpackAssignment(`${packed}).`)).toEqual({ packed, assignment });
    expect((await unpackAssignment(await packAssignment(assignment))).assignment).toEqual(assignment);
  });

  test('that is broken says what is wrong', async () => {
    const packed = await packAssignment(assignment);
    const faults = ['', 'week-3', packed.slice(0, -9), packed.replace('v1', 'v2'), `v1.${await packText('[]')}`];
    expect(await Promise.all(faults.map(unpackAssignment))).toEqual(
      ['is missing', 'not an assignment link', 'cut short', 'newer release', 'is damaged'].map((cause) => ({
        fault: expect.stringContaining(cause),
      })),
    );
  });
});

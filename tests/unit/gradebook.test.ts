import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test, vi } from 'vitest';
import { Meter } from '../../src/cli/meter.ts';
import { mistakeNamed } from '../../src/grader/mistakes/catalogue.ts';
import { correct, errorVerdict, incorrect } from '../../src/model/verdict.ts';
import { commonMistakes, mistakesCsv } from '../../src/progress/gradebook/common-mistakes.ts';
import { gradebookCsv, gradebookOf } from '../../src/progress/gradebook/gradebook.ts';
import { readHandIn } from '../../src/progress/gradebook/hand-in.ts';
import { Marker } from '../../src/progress/gradebook/marker.ts';
import { handInText, solvedWith } from '../fixtures/hand-ins.ts';

/** Its answers name their own verdicts. */
function markerWithSpy() {
  const grade = vi.fn(async (_, answer) => {
    if (answer.startsWith('right')) return correct('Correct.');
    if (answer === 'wrong') return incorrect('No.', { mistake: mistakeNamed('equals-null') });
    return errorVerdict({ reason: answer, message: 'It failed.' });
  });
  const taskNamed = async (id) => (id === 'gone' ? undefined : { exercise: { id, starter: 'starter' } });
  return { marker: new Marker({ taskNamed, grade }), grade };
}

async function bookOf(...files) {
  const { marker } = markerWithSpy();
  const handIns = files.map((file, index) => readHandIn(`class/${index}.json`, handInText(file)));
  return gradebookOf(await Promise.all(handIns.map((handIn) => marker.markHandIn(handIn))));
}

const parsed = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;
const rowsOf = async (...files) => parsed(gradebookCsv(await bookOf(...files)));
const set = (exercises, title = 'Week 1') => ({ assignment: { title, exercises: [...exercises] } });
const RIGHT = { draft: 'right' };

test('a hand-in of the first format still opens', () => {
  const { cover, work } = readHandIn('a.json', readFileSync('tests/fixtures/hand-in-v1.json', 'utf8'));
  expect(cover).toMatchObject({
    name: 'Zoë Müller',
    assignment: { title: 'Missing values' },
    reported: [{ exercise: 'unshipped-orders', mistake: 'equals-null' }],
  });
  expect(work[0]).toEqual({ exercise: 'unshipped-orders', solved: expect.stringMatching(/IS NULL/), draft: 'SELECT' });
});

test.each([
  ['right', 'wrong', 'correct'],
  ['wrong', 'right', 'correct'],
  ['wrong', undefined, 'wrong'],
  ['wrong', 'empty', 'wrong'],
  ['timeout', 'wrong', 'not judged'],
  [undefined, 'sql', 'wrong'],
  [undefined, 'refused', 'wrong'],
  [undefined, 'internal', 'not judged'],
  [undefined, 'limit', 'not judged'],
  [undefined, 'empty', 'unanswered'],
  [undefined, 'starter\n', 'unanswered'],
  [undefined, ' ', 'unanswered'],
])('solved with %j and a draft of %j is %s', async (solved, draft, cell) => {
  const [row] = await rowsOf({ ...set('a'), exercises: { a: { ...(solved && solvedWith(solved)), draft } } });
  expect(row.a).toBe(cell);
});

test('totals add up, and say why an answer was not judged', async () => {
  const exercises = { a: RIGHT, b: { draft: 'wrong' }, c: { draft: 'timeout' }, gone: RIGHT };
  const [row] = await rowsOf({ ...set(['a', 'b', 'c', 'd', 'gone']), exercises });
  expect(row).toMatchObject({ correct: '1', out_of: '5', wrong: '1', unanswered: '1', not_judged: '2' });
  expect(row.notes).toBe('Not judged: c (time-out) and gone (unknown exercise).');
});

describe('what a hand-in is marked out of', () => {
  const honest = (name) => ({ name, ...set('abc') });

  test.each([
    ['a shorter list', set('a'), /leaves out b and c/],
    ['an empty list', set(''), /leaves out a, b and c/],
    ['a title of its own', set('a', 'Mine'), /title differs.*leaves out/],
    ['no assignment', {}, /plain export/],
  ])('does not shrink for %s', async (_, edit, note) => {
    const edited = { name: 'Eve', ...edit, exercises: { a: RIGHT } };
    for (const others of [[honest('Ada')], [honest('Ada'), honest('Bo')]]) {
      const [row] = await rowsOf(edited, ...others);
      expect(row).toMatchObject({ correct: '1', out_of: '3' });
      if (others.length > 1) expect(row.notes).toMatch(note);
    }
  });

  test('does not grow for one longer list', async () => {
    const rows = await rowsOf({ name: 'Eve', ...set('abcz'), exercises: { z: RIGHT } }, honest('Ada'), honest('Bo'));
    expect(rows.map(({ correct, out_of, z }) => [correct, out_of, z])).toEqual([
      ['0', '3', 'correct (not counted)'],
      ['0', '3', ''],
      ['0', '3', ''],
    ]);
  });

  test('keeps two assignments apart', async () => {
    const later = (name) => ({ name, ...set('de', 'Week 2') });
    const rows = await rowsOf(honest('Ada'), honest('Bo'), honest('Cy'), later('Ada'), later('Bo'));
    expect(rows.map(({ out_of, notes }) => out_of + notes)).toEqual(['3', '3', '3', '2', '2']);
  });

  test('is all that was answered, among plain exports', async () => {
    const rows = await rowsOf({ exercises: { a: RIGHT } }, { exercises: { b: RIGHT, c: { hintsSeen: 1 } } });
    expect(rows.map(({ name, correct, out_of }) => [name, correct, out_of])).toEqual([
      ['0', '1', '2'],
      ['1', '1', '2'],
    ]);
  });
});

test('files with one name are all kept, and flagged', async () => {
  const rows = await rowsOf({ name: 'Zoë Li' }, { name: ' zoe\u0308  LI' }, { name: 'Zoe Li' });
  expect(rows.map(({ notes }) => notes)).toEqual(['Same name as 1 other file.', 'Same name as 1 other file.', '']);
});

test("a student's text is never a formula, a second line or a command to the terminal", async () => {
  const [row] = await rowsOf({ name: ' =1+1\r\n\x1b[2J\u009b\u202e', ...set(['@id\x07'], '-2') });
  expect(row).toMatchObject({ name: "'=1+1 [2J", assignment: "'-2", "'@id": 'unanswered' });
});

test('a file cannot give the gradebook endless columns', () => {
  const text = handInText(set(Array.from({ length: 2001 }, (_, index) => `e${index}`)));
  expect(readHandIn('a.json', text)).toEqual({ fault: 'names more than 2,000 exercises' });
});

test('mistakes count each student once, and keep what was found apart from what was reported', async () => {
  const wrong = { draft: 'wrong' };
  const reported = { ...RIGHT, mistakes: { 'not-in-with-null': 9, 'equals-null': 0, constructor: 1 } };
  const book = await bookOf({ exercises: { a: wrong, b: wrong } }, { exercises: { a: reported, b: wrong } });
  expect(parsed(mistakesCsv(commonMistakes(book)))).toMatchObject([
    { source: 'regraded', mistake: 'equals-null', students: '2', exercises: 'b (2), a (1)' },
    { source: 'reported', mistake: 'not-in-with-null', students: '1', exercises: 'a (1)' },
  ]);
});

describe('identical answers', () => {
  test('are graded once for each exercise, unless the fault was ours', async () => {
    const { marker, grade } = markerWithSpy();
    await Promise.all(['a', 'a', 'b'].map((id) => marker.markAnswer(id, 'timeout')));
    expect(grade).toHaveBeenCalledTimes(2);
    await marker.markAnswer('a', 'internal');
    await marker.markAnswer('a', 'internal');
    expect(grade).toHaveBeenCalledTimes(4);
  });

  test('are forgotten when long unused', async () => {
    const { marker, grade } = markerWithSpy();
    for (let index = 0; index < 3000; index++) {
      await marker.markAnswer('a', `right ${index}`);
      await marker.markAnswer('a', 'right');
    }
    expect(grade).toHaveBeenCalledTimes(3001);
    await marker.markAnswer('a', 'right 0');
    expect(grade).toHaveBeenCalledTimes(3002);
  });
});

test('progress is one live line on a terminal, and a line now and then in a log', ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const written = (isTTY) => {
    const write = vi.fn();
    const meter = new Meter(3, 'file', { isTTY, write });
    for (const ms of [0, 6000, 0]) {
      vi.advanceTimersByTime(ms);
      meter.advance();
    }
    meter.clear();
    return write.mock.calls.join('');
  };
  expect(written(false)).toBe('Grading: 2 of 3 files\n');
  expect(written(true).split('\r\x1b[K')).toEqual(['', ...[1, 2, 3].map((n) => `Grading: ${n} of 3 files`), '']);
});

import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test, vi } from 'vitest';
import { Meter } from '../../../src/cli/meter.ts';
import { mistakeNamed } from '../../../src/checker/mistakes/catalogue.ts';
import { NO_ASSIGNMENT, packAssignment } from '../../../src/core/assignment.ts';
import { correct, errorVerdict, incorrect } from '../../../src/core/verdict.ts';
import { handInOf, isAnswer, standingOf } from '../../../src/features/progress/assignment-work.ts';
import { NO_PROGRESS } from '../../../src/core/progress.ts';
import { commonMistakes, mistakesCsv } from '../../../src/features/classroom/marking/common-mistakes.ts';
import { gradebookCsv, gradebookOf, sheetsOf } from '../../../src/features/classroom/marking/gradebook.ts';
import { readHandIn, withCopy } from '../../../src/features/classroom/marking/hand-in.ts';
import { Marker } from '../../../src/features/classroom/marking/marker.ts';
import { handInText, solvedWith } from '../../fixtures/hand-ins.ts';

const BLANK = { kind: 'query', engine: 'sqlite', starter: 'starter' };

/** Its answers name their own verdicts. */
function markerWithSpy() {
  const grade = vi.fn(async (_, answer) => {
    if (answer.startsWith('right')) return correct('Correct.');
    if (answer === 'wrong') return incorrect('No.', { mistake: mistakeNamed('equals-null') });
    return errorVerdict({ reason: answer, message: 'It failed.' });
  });
  const taskNamed = async (id) => (id === 'gone' ? undefined : { exercise: { id, ...BLANK } });
  return { marker: new Marker({ taskNamed, grade }), grade };
}

async function bookWith(given, ...files) {
  const { marker } = markerWithSpy();
  const marked = files.map(async (file, index) =>
    marker.markHandIn(await readHandIn(`class/${index}.json`, handInText(file))),
  );
  return gradebookOf(await Promise.all(marked), given);
}
const bookOf = (...files) => bookWith([], ...files);

const parsed = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;
const rowsOf = async (...files) => parsed(gradebookCsv(await bookOf(...files)));
const set = (exercises, title = 'Week 1') => ({ assignment: { title, exercises: [...exercises] } });
const RIGHT = { draft: 'right' };

test('a hand-in of the first format still opens', async () => {
  const { cover, work } = await readHandIn('a.json', readFileSync('tests/fixtures/hand-in-v1.json', 'utf8'));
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
  ['right', 'starter', 'correct'],
  ['wrong', 'internal', 'not judged'],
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

const linkTo = (exercises, fields = {}) => ({
  ...NO_ASSIGNMENT,
  title: 'Week 1',
  exercises: [...exercises],
  ...fields,
});
const rightOn = (ids) => Object.fromEntries([...ids].map((id) => [id, RIGHT]));
/** A hand-in of the first format, with every answer right. */
const perfect = (name, ids, title) => ({ name, ...set(ids, title), exercises: rightOn(ids) });
/** The same, as the form writes it now. */
const exported = (name, link) => handInOf(name, link, () => ({ ...NO_PROGRESS, ...RIGHT }), new Date(0));
const totalsIn = ({ rows }) => rows.map(({ totals, counted }) => `${totals.correct}/${counted.size}`).join(' ');
const notesIn = ({ rows }) => rows.map(({ notes }) => notes.join(' '));

describe('with no link given, a total', () => {
  test.each([
    ['two titles', 'Quiz', 'Week 1'],
    ['one title', 'Homework', 'Homework'],
    ['no title', '', ''],
  ])('is out of the file’s own assignment, for two with %s', async (_, first, second) => {
    const [short, long] = [(name) => perfect(name, 'abc', first), (name) => perfect(name, 'cdefg', second)];
    expect(totalsIn(await bookOf(short('Ada'), long('Bo')))).toBe('3/3 5/5');
    const book = await bookOf(short('Ada'), short('Bo'), short('Cy'), long('Ada'));
    expect([totalsIn(book), notesIn(book).join('')]).toEqual(['3/3 3/3 3/3 5/5', '']);
    expect(parsed(gradebookCsv(book))[3]).toMatchObject({ a: '', c: 'correct', unanswered: '0' });
    expect(sheetsOf(book).map(({ exercises }) => exercises.join(''))).toEqual(['abc', 'cdefg']);
  });

  test('is the same in any company', async () => {
    const files = [
      perfect('A', 'ab'),
      perfect('B', 'abc'),
      perfect('C', 'abc'),
      perfect('D', 'x', 'Other'),
      { exercises: rightOn('az') },
    ];
    const alone = await Promise.all(files.map(async (file) => totalsIn(await bookOf(file))));
    expect([alone.join(' '), totalsIn(await bookOf(...files))]).toEqual(Array(2).fill('2/2 3/3 3/3 1/1 2/2'));
  });

  test('is flagged when its list is shorter than a classmate’s, however many have it', async () => {
    const notes = notesIn(await bookOf(perfect('Eve', 'a'), perfect('Mal', 'a'), perfect('Ada', 'abc')));
    expect(notes[0]).toMatch(/Compared with 1 other file with this title, its list leaves out b and c\..*link/);
    expect(notesIn(await bookOf(perfect('Eve', 'a'), perfect('Ada', 'abc')))[1]).toBe('');
  });

  test('does not shrink when the list in a new hand-in is trimmed', async () => {
    const file = await exported('Eve', linkTo('abc'));
    const book = await bookOf({
      ...file,
      assignment: { ...file.assignment, title: 'Mine', exercises: ['a'] },
      exercises: rightOn('a'),
    });
    expect([totalsIn(book), ...notesIn(book)]).toEqual(['1/3', expect.stringMatching(/edited after it was exported/)]);
  });

  test('is out of the list when the link in the file is damaged', async () => {
    const file = perfect('Ada', 'ab');
    for (const link of [7, 'v1.x', (await packAssignment(linkTo('abc'))).slice(0, -5)])
      expect(totalsIn(await bookOf({ ...file, assignment: { ...file.assignment, link } }))).toBe('2/2');
  });

  test.each([
    ['adds an exercise', linkTo('abcd'), '3/3 4/4', 2],
    ['removes one', linkTo('ab'), '3/3 2/2', 2],
    ['moves the due date', linkTo('abc', { due: '2027-03-09' }), '3/3 3/3', 1],
    ['changes the note', linkTo('abc', { note: 'Read first.' }), '3/3 3/3', 1],
  ])('follows its own version after an edit that %s', async (_, edit, totals, sheets) => {
    const book = await bookOf(
      await exported('Ada', linkTo('abc')),
      await exported('Bo', { ...edit, edited: '2027-03-01' }),
    );
    expect([totalsIn(book), sheetsOf(book).length]).toEqual([totals, sheets]);
    expect(notesIn(book)).toEqual([expect.stringMatching(/^It is for an older version/), '']);
  });
});

describe('with links given, a total', () => {
  test.each([
    ['a shorter list', perfect('Eve', 'a'), '1/3', /leaves out b and c, counted all the same/],
    ['an empty list', perfect('Eve', ''), '0/3', /leaves out a, b and c/],
    ['a longer list', perfect('Eve', 'abcz'), '3/3', /adds z, not counted/],
    ['another title', perfect('Eve', 'cba', 'Mine'), '3/3', /title differs/],
    ['a plain export', { exercises: rightOn('axyz') }, '1/3', /plain export/],
    ['another assignment', perfect('Bo', 'ab', 'Quiz'), '2/2', /matches no link/],
    ['another assignment with this title', perfect('Bo', 'cwxyz'), '5/5', /matches no link/],
  ])('is true for %s', async (_, file, total, note) => {
    const book = await bookWith([linkTo('abc')], file);
    expect([totalsIn(book), ...notesIn(book)]).toEqual([total, expect.stringMatching(note)]);
  });

  test('is out of the closest link, in whatever order they come', async () => {
    const links = [linkTo('abc'), linkTo('abcd'), linkTo('wxyz'), linkTo('ab', { title: '' })];
    const files = [
      perfect('A', 'abc'),
      perfect('B', 'abcd'),
      perfect('C', 'wx'),
      perfect('D', 'a', 'Untitled assignment'),
    ];
    for (const given of [links, links.toReversed()])
      expect(totalsIn(await bookWith(given, ...files))).toBe('3/3 4/4 2/4 1/2');
  });

  test('says that a file is for an older version than the link', async () => {
    const book = await bookWith([linkTo('abcd', { edited: '2027-03-01' })], await exported('Ada', linkTo('abc')));
    expect([totalsIn(book), ...notesIn(book)]).toEqual(['3/4', expect.stringMatching(/older version.*leaves out d/)]);
  });

  test('is given once for each assignment, for a plain export', async () => {
    const links = [linkTo('ab'), linkTo('ab', { note: 'Again' }), linkTo('bcd', { title: 'Week 2' })];
    const book = await bookWith(links, { exercises: { a: RIGHT, b: { draft: 'wrong' }, z: RIGHT } });
    expect([totalsIn(book), book.exercises.join('')]).toEqual(['1/2 0/3', 'abcd']);
    expect(commonMistakes(book, [])[0].mistakes).toMatchObject([{ students: 1 }]);
  });
});

test('a student who makes a mistake in two assignments counts once, and namesakes in one count apart', async () => {
  const wrongIn = (id, title) => ({ name: 'Bo', ...set(id, title), exercises: { [id]: { draft: 'wrong' } } });
  const studentsIn = async (...files) => commonMistakes(await bookOf(...files), [])[0].mistakes[0].students;
  expect(await studentsIn(wrongIn('a', 'Week 1'), wrongIn('b', 'Week 2'))).toBe(1);
  expect(await studentsIn(wrongIn('a', 'Week 1'), wrongIn('a', 'Week 1'))).toBe(2);
});

describe('the hand-in form and the gradebook', () => {
  test.each([
    ['starter', false],
    ['\r\n starter ;\n', false],
    ['-- I do not know\nstarter /* yet */', false],
    ['-- I do not know', false],
    ['\u200b\u00a0;', false],
    ['starter more', true],
    ["'-- text'", true],
  ])('agree on whether %j is an answer', async (draft, expected) => {
    const progress = { ...NO_PROGRESS, draft };
    const [row] = await rowsOf(await handInOf('Ada', linkTo('a'), () => progress, new Date(0)));
    expect([standingOf(progress, BLANK) !== 'unanswered', row.a !== 'unanswered']).toEqual([expected, expected]);
  });

  test('do not read a prediction as SQL', () => {
    const blank = { ...BLANK, kind: 'predict', starter: '' };
    expect(['--', ';', '0', ' \u200b'].map((draft) => isAnswer(draft, blank))).toEqual([true, true, true, false]);
  });
});

test('files with one name are all kept, and flagged', async () => {
  const later = { ...perfect(' zoe\u0308  LI', 'abc'), exportedAt: '2030-01-01T00:00:00.000Z' };
  expect(notesIn(await bookOf(perfect('Zoë Li', 'abc'), later, perfect('Zoe Li', 'abc')))).toEqual([
    'Same name as 1 other file.',
    'Same name as 1 other file. This one was exported last.',
    '',
  ]);
});

test('a copy of a file has its identity, and other work has not', async () => {
  const coverOf = async (text, file = 'class/a.json') => (await readHandIn(file, text)).cover;
  const ada = perfect('Ada', 'ab');
  const cover = await coverOf(handInText(ada));
  expect(
    (await coverOf(JSON.stringify(JSON.parse(handInText({ ...ada, exercises: rightOn('ba') }))), 'b.json')).identity,
  ).toBe(cover.identity);
  for (const change of [{ name: 'Bo' }, { exercises: rightOn('a') }, { exportedAt: '2030' }, set('abc')])
    expect((await coverOf(handInText({ ...ada, ...change }))).identity).not.toBe(cover.identity);
  expect(['a.json', 'term/class/a.json', 'b.json', 'b.json'].reduce(withCopy, cover).copies).toEqual(['b.json']);
});

test('an exercise in one file cannot take the name of a column', async () => {
  const rows = await rowsOf(perfect('Ada', 'ab'), perfect('Eve', ['correct']));
  expect(rows.map((row) => row.correct)).toEqual(['2', '1']);
});

test("a student's text is never a formula, a second line or a command to the terminal", async () => {
  const [row] = await rowsOf({ name: ' =1+1\r\n\x1b[2J\u009b\u202e', ...set(['@id\x07'], '-2') });
  expect(row).toMatchObject({ name: "'=1+1 [2J", assignment: "'-2", "'@id": 'unanswered' });
});

test('a file cannot give the gradebook endless columns', async () => {
  const text = handInText(set(Array.from({ length: 2001 }, (_, index) => `e${index}`)));
  expect(await readHandIn('a.json', text)).toEqual({ fault: 'names more than 2,000 exercises' });
});

test('mistakes count each student once, and keep what was found apart from what was reported', async () => {
  const wrong = { draft: 'wrong' };
  const reported = { ...RIGHT, mistakes: { 'not-in-with-null': 9, 'equals-null': 0, constructor: 1 } };
  const book = await bookOf({ exercises: { a: wrong, b: wrong } }, { exercises: { a: reported, b: wrong } });
  const contents = [{ lessons: [{ url: '/a/nulls/', mistakes: ['equals-null'] }] }];
  expect(parsed(mistakesCsv(commonMistakes(book, contents)))).toMatchObject([
    { source: 'regraded', mistake: 'equals-null', students: '2', exercises: 'b (2), a (1)', lesson: '/a/nulls/' },
    { source: 'reported', mistake: 'not-in-with-null', students: '1', exercises: 'a (1)', lesson: '' },
  ]);
});

describe('identical answers', () => {
  test('are graded once for each exercise, unless the fault was ours', async () => {
    const { marker, grade } = markerWithSpy();
    await Promise.all(['a', 'a', 'b'].map((id) => marker.markAnswer(id, 'wrong')));
    expect(grade).toHaveBeenCalledTimes(2);
    await marker.markAnswer('a', 'internal');
    grade.mockResolvedValueOnce(correct('Correct.'));
    expect(await marker.markAnswer('a', 'internal')).toMatchObject({ standing: 'correct' });
  });

  test.each(['timeout', 'internal'])('all get the second try after one %s', async (reason) => {
    const { marker, grade } = markerWithSpy();
    grade.mockResolvedValueOnce(errorVerdict({ reason, message: 'It failed.' }));
    const marks = await Promise.all([1, 2, 3].map(() => marker.markAnswer('a', 'right')));
    expect(marks.map(({ standing }) => standing)).toEqual(['correct', 'correct', 'correct']);
    expect(grade).toHaveBeenCalledTimes(2);
  });

  test('that never end are tried twice in all', async () => {
    const { marker, grade } = markerWithSpy();
    await marker.markAnswer('a', 'timeout');
    expect(await marker.markAnswer('a', 'timeout')).toMatchObject({ standing: 'not judged', cause: 'time-out' });
    expect(grade).toHaveBeenCalledTimes(2);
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

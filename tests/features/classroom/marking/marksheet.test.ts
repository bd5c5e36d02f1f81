import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { filesInZip } from '../../../../src/features/classroom/marking/files/zip.ts';
import { feedbackNames, feedbackText } from '../../../../src/features/classroom/marking/points/feedback.ts';
import { markStudent, stepFinder } from '../../../../src/features/classroom/marking/points/key-examiner.ts';
import { marksheetCsv, marksheetOf, summariesOf } from '../../../../src/features/classroom/marking/points/marksheet.ts';
import {
  readOverridesFile,
  withOverrides,
  writeOverridesFile,
} from '../../../../src/features/classroom/marking/points/overrides.ts';
import { handInText, solvedWith } from '../../../fixtures/hand-ins.ts';
import {
  BIG,
  COUNT,
  grader,
  HIVES,
  hivesHandIn,
  marked,
  questionWith,
  sqlOf,
  TODAY_ONLY,
  WRONG,
  zipOf,
} from '../../../support/marking.ts';

const sheetOf = async (files, decisions?, homework = HIVES) =>
  marksheetOf(homework, await marked(files, homework), decisions);
const rowsOf = async (...given) =>
  Papa.parse(marksheetCsv(await sheetOf(...given)), { header: true, skipEmptyLines: true }).data;
const pointsOf = async (...given) => (await rowsOf(...given)).map(({ points }) => points).join(' ');
const classOf = (...answers) => Object.fromEntries(answers.map((answer, at) => [`${at}s.sql`, sqlOf(answer)]));

test.each([
  [BIG, '3'],
  ['```sql\nSELECT label FROM hive WHERE frames > 9 AND label <> ‘’ OR frames > 9\n```', '3'],
  [TODAY_ONLY, '1.5'],
  [WRONG, '0'],
  ['SELECT nothing FROM hive', '0'],
  ["SELECT 'Clover' UNION SELECT 'Lime'", '0'],
  ["SELECT 'Clover' FROM hive UNION SELECT 'Lime' FROM hive", '0'],
  ['SELECT label FROM hive WHERE id IN (1, 3)', '0'],
  ["SELECT label FROM hive WHERE label <> 'Heather'", '0'],
])('%s earns %s', async (answer, points) => {
  expect((await rowsOf(classOf(answer)))[0]).toMatchObject({ 'q1 points': points, max_points: '4' });
});

test('a typed-in count earns no partial credit', async () => {
  expect(await pointsOf({ 'a.sql': sqlOf(BIG, 'SELECT 3 FROM keeper LIMIT 1') })).toBe('3');
});

test('an accepted answer that is right today outranks a later wrong draft', async () => {
  const exercises = { q1: { ...solvedWith(TODAY_ONLY), draft: WRONG } };
  expect(await pointsOf({ 'a.json': hivesHandIn('Ada', '', { exercises }) })).toBe('1.5');
});

describe('students', () => {
  test('with equal .sql files are two, and a copy of a hand-in is one', async () => {
    const [sql, json] = [sqlOf(BIG), hivesHandIn('Cy', BIG)];
    const rows = await rowsOf({ 'ada/answers.sql': sql, 'bo.zip/answers.sql': sql, 'c.json': json, 'd.json': json });
    expect(rows.map(({ name, points }) => `${name} ${points}`)).toEqual(['ada 4', 'bo 4', 'Cy 4']);
    expect(await pointsOf({ 'a_1_7_c.json': json, 'b_2_8_c.json': json })).toBe('4 4');
  });

  test('may hand in a file for each question', async () => {
    expect(
      await pointsOf({ 'ada/q1.sql': BIG, 'ada/Q2.sql': COUNT, 'bo_2_7_q1-1.sql': BIG, 'bo_2_8_q2.sql': COUNT }),
    ).toBe('4 4');
  });

  test('are marked on their latest upload, whichever is better', async () => {
    const [row] = await rowsOf({
      'a_1_10_x.sql': `-- q1\n${WRONG}`,
      'a_1_9_x.sql': sqlOf(BIG),
      'a_1_11_schema.sql': 'CREATE TABLE t (a)',
    });
    expect(row).toMatchObject({ q1: 'wrong', q2: 'correct', notes: expect.stringMatching(/latest file/) });
  });

  test('are not judged on one of two answers in no known order, unless it makes no difference', async () => {
    const folder = 'Ada L_1_assignsubmission_file_';
    const [row] = await rowsOf({
      [`${folder}/a.sql`]: sqlOf(BIG),
      [`${folder}/b.sql`]: sqlOf(WRONG, 'SELECT count(id) FROM keeper'),
    });
    expect(row).toMatchObject({ name: 'Ada L', q1: 'not judged', 'q1 points': '', q2: 'correct', not_judged: '1' });
  });

  test.each([
    ['no line that names a question', `${BIG};\n${COUNT};`, /no comment line names it/],
    ['a file that is not SQL', 'PK\x03\x04\0\0word/document.xml', /no comment line names it/],
    ['an export of their progress', handInText({}), /not a hand-in for this homework/],
    ['a file that cannot be read', { fault: 'is too large' }, /x\.sql is too large/],
    [
      'another homework',
      hivesHandIn('A', WRONG, { homework: { id: 'loans', edition: 'b' }, exercises: {} }),
      /another homework/,
    ],
  ])('with %s are flagged, and not given zero', async (_, file, note) => {
    const [row] = await rowsOf({ 'a_1_9_x.sql': file });
    expect(row).toMatchObject({ not_judged: '2', 'q1 points': '', notes: expect.stringMatching(note) });
  });

  test('with another edition are marked, and flagged', async () => {
    const [row] = await rowsOf({ 'a.json': hivesHandIn('A', BIG, { homework: { id: 'hives', edition: 'old' } }) });
    expect(row).toMatchObject({ points: '4', notes: expect.stringMatching(/another edition/) });
  });
});

test.each([
  ['a.json', '2027-03-10T04:59:00Z', ['2027-03-09 23:59', 'no', 'the student’s clock']],
  ['a.json', '2027-03-10T05:00:00Z', ['2027-03-10 00:00', 'yes', 'the student’s clock']],
  ['a_LATE_1_2_a.json', '2027-03-01T17:00:00Z', ['2027-03-01 12:00', 'yes', 'Canvas']],
  ['a_1_2_a.json', '2027-04-01T16:00:00Z', ['2027-04-01 12:00', 'no', 'Canvas']],
  ['a.json', 'soon', ['', '', '']],
])('the time of %s, saved at %s', async (path, exportedAt, timing) => {
  const [row] = await rowsOf({ [path]: hivesHandIn('A', BIG, { exportedAt }) });
  expect([row.handed_in, row.late, row.late_from]).toEqual(timing);
});

describe('overrides', () => {
  const ALSO_WRONG = 'select h.label from hive h where frames > 0 order by 1 desc';
  const ALSO_TODAY = 'SELECT label FROM hive WHERE NOT frames < 9';
  const decided = (...overrides) => ({ homework: 'hives', overrides });
  const groupsOf = async (files) => summariesOf(await sheetOf(files))[0].groups;

  test('go by groups of answers that behave alike', async () => {
    const files = classOf(WRONG, TODAY_ONLY, BIG, ALSO_WRONG, ALSO_TODAY, `${BIG} + 0`, `${WRONG} WHERE frames > 11`);
    const names = (await groupsOf(files)).map(({ members }) => members.map(({ row }) => row.name).join(' '));
    expect(names).toEqual(['0s 3s', '1s 4s', '6s', '2s 5s']);
  });

  test('serve files that come later, and outlive the file that they were made on', async () => {
    const [{ id }] = await groupsOf(classOf(WRONG));
    const decisions = decided({ question: 'q1', group: id, answers: [WRONG], points: 2 });
    expect(await pointsOf(classOf(ALSO_WRONG, TODAY_ONLY), decisions)).toBe('3 2.5');
  });

  test('follow their answers under a corrected key, and never lower one that has become right', async () => {
    const files = classOf(WRONG, ALSO_WRONG, TODAY_ONLY, ALSO_TODAY);
    const groups = await groupsOf(files);
    const decisions = decided(
      ...groups.map(({ id, members }) => ({
        question: 'q1',
        group: id,
        answers: [members[0].credit.mark.answer],
        points: 1,
      })),
    );
    const corrected = {
      ...HIVES,
      questions: [await questionWith('q1', 3, { solution: TODAY_ONLY }), HIVES.questions[1]],
    };
    const { rows, idle } = await sheetOf(files, decisions, corrected);
    expect([rows.map(({ points }) => points), idle]).toEqual([[2, 2, 4, 4], [decisions.overrides[1]]]);
    const typed = decided(...decisions.overrides.map((override) => ({ ...override, group: undefined })));
    expect(await pointsOf(files, typed, corrected)).toBe('2 2 4 4');
  });

  test('of the first format still open', async () => {
    const { decisions } = readOverridesFile(readFileSync('tests/fixtures/overrides-v1.json', 'utf8'));
    const files = { ...classOf(WRONG, ALSO_WRONG, TODAY_ONLY), 'Cy.sql': `-- q1\n${BIG}\n-- q2: ${COUNT}` };
    expect(await pointsOf(files, decisions)).toBe('2 2 1.75 3.5');
    expect((await rowsOf(files, decisions))[3]).toMatchObject({ not_judged: '0', notes: '' });
    expect(readOverridesFile(writeOverridesFile(decisions))).toEqual({ decisions });
    expect(readOverridesFile(writeOverridesFile({ ...decisions, version: 2 })).fault).toMatch(/newer release/);
  });

  test('replace those for the same group, and an empty one clears it', () => {
    const [a, b] = ['a', 'b'].map((group) => ({ question: 'q1', group, answers: [], points: 1 }));
    expect(withOverrides([a, b], [{ ...a, points: 2 }])).toEqual([b, { ...a, points: 2 }]);
    expect(withOverrides([a, b], [{ ...a, points: undefined }])).toEqual([b]);
  });
});

describe('feedback', () => {
  test('has the points, the comment, the rows that show the mistake, and the steps', async () => {
    const overrides = [{ question: 'q1', answers: [TODAY_ONLY], comment: 'Close\x1b[2J.' }];
    const sheet = await sheetOf(classOf(TODAY_ONLY), { overrides });
    const text = await feedbackText(sheet, sheet.rows[0], stepFinder(grader));
    expect(text).toMatch(
      /2\.5 of 4 points[^]*q1: 1\.5 of 3 points[^]*Close \[2J[^]*Table hive[^]*\| 9[^]*Step 1: .*`>`/,
    );
  });

  test('is in files whose names are distinct, and lead nowhere else', async () => {
    const names = ['../../x', 'X', 'x', 'CON', '/', '𐐀'.repeat(200)];
    const sheet = await sheetOf(Object.fromEntries(names.map((name, at) => [`${at}.json`, hivesHandIn(name, BIG)])));
    const files = feedbackNames(sheet);
    expect(files.slice(0, 5)).toEqual([
      'x-feedback.txt',
      'X-feedback-2.txt',
      'x-feedback-3.txt',
      'CON-feedback.txt',
      'student-feedback.txt',
    ]);
    expect(Buffer.byteLength(files[5])).toBeLessThan(256);
  });

  test('for an autograder takes all files as one student’s, and has no steps unless asked', async () => {
    const files = [
      { path: 'a/mine.sql', text: `-- q1\n${TODAY_ONLY}` },
      { path: 'q2.sql', text: COUNT },
    ];
    const { points, questions } = await markStudent(HIVES, files, grader);
    expect([points, questions.map((one) => one.points)]).toEqual([2.5, [1.5, 1]]);
    expect(questions.map((one) => one.feedback).join()).not.toMatch(/Step 1/);
  });
});

describe('text that is not SQL', () => {
  test.each([
    [`${BIG};\nThat's the big hives.`, '3'],
    [`Here's my answer:\n${BIG}`, '3'],
    [`sqlite> ${BIG.replace(' WHERE', '\n   ...> WHERE')};\nClover\nLime\nsqlite> .quit`, '3'],
    [`apiary=# ${BIG};\n label\n-------\n Lime\n(2 rows)`, '3'],
    [`.mode column\nUSE apiary;\nGO\n${BIG}\nGO`, '3'],
    [`${BIG};\nAnd that is all of them.`, '3'],
    [`${BIG};\nAND label <> 'Lime';`, '0'],
    [`${TODAY_ONLY};\nClover`, '1.5'],
    [`${WRONG};\nClover\n/*\n${BIG};\n*/`, '0'],
    [`SELEC label FROM hive WHERE label IN (\n${BIG}\n)`, '0'],
  ])('%j earns %s in a .sql file', async (answer, points) => {
    expect(await pointsOf({ 'a.sql': `-- q1\n${answer}` })).toBe(points);
  });

  test('is shown as a comment, and an answer that does no better without it stays as typed', async () => {
    const typed = `${WRONG};\nWHERE frames > 9`;
    const rows = await marked({ 'a.sql': `-- q1\n${BIG};\nClover`, 'b.sql': `-- q1\n${typed}` });
    expect(rows.map(({ marks }) => marks[0].answer)).toEqual([`${BIG};\n-- Clover`, typed]);
  });

  test('is held against a hand-in, where the student had Check', async () => {
    expect(await pointsOf({ 'a.json': hivesHandIn('Ada', `${BIG};\nClover`) })).toBe('1');
  });
});

describe('what was typed into a platform’s page', () => {
  const MOODLE = 'Ada_7_assignsubmission_onlinetext_/onlinetext.html';
  const big = 'SELECT&nbsp;label<br>FROM <b>hive</b> WHERE frames &gt; 9';
  const one = { ...HIVES, questions: HIVES.questions.slice(0, 1) };
  const page = (body) => `<!DOCTYPE html><html><head><title>q2</title></head><body>${body}</body></html>`;
  const unzipped = (files) =>
    Object.fromEntries(filesInZip('a.zip', zipOf(files)).map(({ path, text }) => [path, text]));

  test('is marked as a .sql file is', async () => {
    const body = `<p>-- q1</p><p>${big}</p><pre>-- q2\n${COUNT}</pre>`;
    const files = unzipped({ [MOODLE]: page(body), 'bo_8_text.html': page(`<h1>Hives: Bo</h1><div>${body}</div>`) });
    expect(await pointsOf(files)).toBe('4 4');
  });

  test('needs no id where there is one question, and a greeting beside a file is no answer', async () => {
    const files = {
      [MOODLE]: page('<p>Here is my file.</p>'),
      'Ada_7_assignsubmission_file_/a.sql': BIG,
      'bo_8_text.html': page(`<h1>Update 1: Bo</h1><div>${big}</div>`),
    };
    expect(await pointsOf(files, undefined, one)).toBe('3 3');
  });
});

test.each([
  'SELECT label, frames FROM hive',
  'SELECT label FROM hive',
  'SELECT frames * 3, label FROM hive',
  'SELECT label, CASE WHEN frames > 9 THEN 2 * frames ELSE 0 END FROM hive ORDER BY frames DESC LIMIT 2',
])('an autograder’s feedback on %s has no expression of the solution', async (text) => {
  const solution = 'SELECT label, iif(frames > 9, frames * 2, 0) FROM hive ORDER BY frames DESC, id LIMIT 2';
  const question = await questionWith('q1', 1, { solution });
  const marked = await markStudent({ ...HIVES, questions: [question] }, [{ path: 'a.sql', text }], grader);
  const [{ feedback }] = marked.questions;
  expect(feedback).toMatch(/label +\| column 2/);
  expect(feedback).not.toContain('iif');
});

import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { checkCourse } from '../../src/course/check.ts';
import { loadCourse } from '../../src/course/course.ts';
import { distinctProblems } from '../../src/course/problem.ts';
import { courseWith, EXERCISE, lessonWith, rowcraft } from '../support/small-course.ts';

const ABOUT = 'title: A\ndescription: B\nsource: C\nlicence: D\n';
const SCHEMA = 'CREATE TABLE hive (\n  label TEXT PRIMARY KEY,\n  frames INTEGER NOT NULL\n);\n';
const [YAML, TABLES, ROWS] = ['dataset.yaml', 'schema.sql', 'data.sql'].map((name) => `datasets/apiary/${name}`);
const ONE = 'chapters/01-bees/exercises/one.yaml';

const courseOf = (files, fields = { sqliteOnly: 'Quicker.' }) =>
  courseWith(
    { one: fields, two: fields },
    {
      [YAML]: ABOUT,
      [TABLES]: SCHEMA,
      [ROWS]: "INSERT INTO hive VALUES ('a', 10);",
      'chapters/01-bees/02-more.mdx': lessonWith('```sql\nSELECT 1\n```\n\n```sql fails\nSELECT nope\n```'),
      ...files,
    },
  );

async function blamed(root) {
  const reports = await Array.fromAsync(checkCourse(loadCourse(root), [], true));
  return distinctProblems(reports.flatMap(({ problems }) => problems)).map(
    ({ file, line, fault, remedy }) => `${relative(root, file)}:${line}: ${fault} ${remedy}`,
  );
}

test.each([
  [{ [TABLES]: SCHEMA.replace('NOT NULL', 'NOT NULL AUTO_INCREMENT') }, `${TABLES}:3`, 'numbers its own rows'],
  [{ [ROWS]: "\nINSERT INTO hive VALUES\n('a', 1),\n('b', 2),\n('a', 3),\n('c', 4);" }, `${ROWS}:5`, 'UNIQUE'],
  [{ [ROWS]: "-- Hives\n\nINSERT INTO hives VALUES ('a', 1);" }, `${ROWS}:3`, 'no such table'],
  [{ [ROWS]: '\nCOPY hive (label, frames) FROM stdin;\na\t1\n\\.\n' }, `${ROWS}:2`, 'rowcraft dataset'],
  [{ [ROWS]: '\\connect bees\n' }, `${ROWS}:1`, 'Remove the line'],
  [{ [YAML]: ABOUT.replace('source: C\n', '') }, `${YAML}:1`, 'source is missing'],
  [{ [YAML]: `${ABOUT}extends: meadow` }, `${YAML}:5`, 'it extends meadow'],
  [{ [YAML]: `${ABOUT}domains:\n  hive.label: { values: [b, c] }` }, `${YAML}:6`, 'a row of hive breaks'],
  [{ [YAML]: `${ABOUT}domains:\n  hive.frame: { max: 9 }` }, `${YAML}:6`, 'is not in the schema'],
  [{ [YAML]: `${ABOUT}assumptions:\n  - { says: A, table: hive, holds: frame > 0 }` }, `${YAML}:6`, 'no such column'],
  [
    {
      [YAML]: `${ABOUT}extends: base`,
      'datasets/base/dataset.yaml': ABOUT,
      'datasets/base/data.sql': '',
      'datasets/base/schema.sql': '\nCREAT TABLE t (a)',
    },
    'datasets/base/schema.sql:2',
    'CREATE',
  ],
  [
    { [YAML]: `${ABOUT}extends: base`, 'datasets/base/dataset.yaml': ABOUT.replace('title: A\n', '') },
    'datasets/base/dataset.yaml:1',
    'title is missing',
  ],
  [{ [ONE]: { ...EXERCISE, prompt: undefined } }, `${ONE}:1`, 'prompt is missing'],
  [{ [ONE]: { ...EXERCISE, dataset: undefined } }, `${ONE}:1`, 'Where no "dataset" is given'],
  [
    { [ONE]: { ...EXERCISE, dataset: undefined }, 'course.yaml': '\ndataset: apiery' },
    'course.yaml:2',
    'no dataset named apiery',
  ],
])(
  '%j is blamed on %s alone',
  async (files, place, words) => {
    const [first, ...others] = (await blamed(courseOf(files))).filter((text) => !text.includes('mutant of it'));
    expect(first.split(': ')[0]).toBe(place);
    expect(first).toContain(words);
    expect(others).toEqual([]);
  },
  60_000,
);

test('a schema that only SQLite takes is blamed once, with both remedies', async () => {
  const root = courseOf({ [TABLES]: SCHEMA.replace(');', ') WITHOUT ROWID;') }, {});
  expect(await blamed(root)).toEqual([
    expect.stringMatching(/schema.sql:4: PostgreSQL cannot load[^]*Remove it[^]*engine: sqlite/),
  ]);
}, 120_000);

test('the command prints it once, also where only exercises are checked', () => {
  const { status, stdout } = rowcraft(
    'check',
    '--content',
    courseOf({ [ROWS]: 'INSERT INTO nope VALUES (1)' }),
    'one',
    'two',
  );
  expect(status).toBe(1);
  expect(stdout.match(/\w+\.\w+:\d+/g)).toEqual(['data.sql:1']);
  expect(stdout).toContain('1 problem.');
}, 60_000);

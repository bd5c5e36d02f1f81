import { describe, expect, test } from 'vitest';
import { withFixes } from '../../src/core/tutoring.ts';
import { Instance } from '../../src/engine/postgres/instance.ts';
import { compare } from '../../src/library/index.ts';
import { nodePostgres } from '../../src/runtime/node/node-postgres.ts';

const pair = {
  schema: 'CREATE TABLE t (a INTEGER)',
  reference: 'SELECT count(*) FROM t',
  answer: 'SELECT count(a) FROM t',
};

test('gives the fields of a --json line, and no more', async () => {
  expect(await compare(pair)).toStrictEqual({
    id: null,
    verdict: 'incorrect',
    reason: null,
    message: expect.any(String),
    mistake: expect.any(String),
    counterexample: expect.stringContaining('NULL'),
    ms: expect.any(Number),
  });
});

test('many calls at once each get their own verdict', async () => {
  const ids = [...Array(12).keys()];
  const results = await Promise.all(
    ids.map((id) =>
      compare({
        id,
        schema: `CREATE TABLE t (a INTEGER ${id % 3 ? '' : 'NOT NULL'})`,
        reference: pair.reference,
        answer: pair.answer,
      }),
    ),
  );
  expect(results.map(({ id, verdict }) => [id, verdict])).toEqual(
    ids.map((id) => [id, id % 3 ? 'incorrect' : 'correct']),
  );
});

test.each([
  [[], 'pair: '],
  [[{ ...pair, answer: undefined }], 'pair.answer: '],
  [[{ ...pair, ordered: 'yes' }], 'pair.ordered: '],
  [[{ ...pair, engine: 'postgres' }], 'pair.engine: it belongs in the second argument'],
  [[pair, { engine: 'mysql' }], /options.engine: .*sqlite.*postgres/],
  [[pair, { step: true }], /options: .*step/],
  [[pair, 'postgres'], 'options: '],
])('rejects the arguments %j', async (args, message) => {
  await expect(compare(...args)).rejects.toThrow(message);
  await expect(compare(...args)).rejects.toBeInstanceOf(TypeError);
});

describe('on PostgreSQL', () => {
  const onPostgres = (given, options?) => compare(given, { engine: 'postgres', ...options });
  const shop = {
    schema: `CREATE SCHEMA shop; CREATE TYPE shop.size AS ENUM ('S', 'M');
      CREATE TABLE shop.makers (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, "Name" text NOT NULL, active boolean NOT NULL);
      CREATE TABLE shop.items (id serial PRIMARY KEY, maker int NOT NULL REFERENCES shop.makers, size shop.size NOT NULL,
        code uuid NOT NULL, tags text[] NOT NULL, made timestamptz NOT NULL, price numeric(6, 2) NOT NULL)`,
    reference: 'SELECT id::text FROM shop.items WHERE price >= 10',
    answer: 'SELECT id::text FROM shop.items WHERE price > 10',
  };

  test('a counterexample replays there, and the steps make the answer correct', async () => {
    const { verdict, counterexample, steps } = await onPostgres(shop, { steps: true });
    expect(verdict).toBe('incorrect');
    expect(steps).toHaveLength(1);
    expect(await onPostgres({ ...shop, answer: withFixes(shop.answer, steps) })).toMatchObject({ verdict: 'correct' });
    const { files, empty } = await nodePostgres();
    const database = await Instance.start(files, empty);
    database.runScript(`${shop.schema}; ${counterexample}`);
    expect(database.runScript(shop.answer)).not.toEqual(database.runScript(shop.reference));
    await database.close();
  }, 120_000);

  test('a record sees nothing of those before it', async () => {
    const first = {
      ...pair,
      schema: `${pair.schema}; CREATE FUNCTION f() RETURNS int RETURN 1; CREATE ROLE clerk; SET timezone = 'Asia/Tokyo'`,
    };
    for (let time = 0; time < 2; time++) expect(await onPostgres(first)).toMatchObject({ verdict: 'incorrect' });
    const after = (answer) => onPostgres({ ...pair, reference: 'SELECT 1', answer });
    expect(await after('SELECT f()')).toMatchObject({ verdict: 'error', reason: 'sql' });
    expect(await after('SELECT 1 FROM shop.items')).toMatchObject({ verdict: 'error', reason: 'sql' });
    expect(
      await after(`SELECT 1 WHERE current_setting('timezone') <> 'Asia/Tokyo' AND to_regrole('clerk') IS NULL`),
    ).toMatchObject({ verdict: 'correct' });
  }, 120_000);
});

describe('a schema in another dialect gets the line and the remedy', () => {
  const table = (column, after = '') => `-- Shop\r\nCREATE TABLE t (\r\n  a INTEGER,\r\n  ${column}\r\n)${after};`;
  const BOTH = [
    [table('id INT NOT NULL AUTO_INCREMENT'), 4, 'has no `AUTO_INCREMENT`'],
    [table('b INT', ' ENGINE=InnoDB DEFAULT CHARSET=utf8'), 5, 'Remove all that follows'],
    [table("size ENUM('S', 'M')"), 4, 'CHECK (size IN'],
    [table('b INT NOT NULL UNSIGNED'), 4, 'has no `UNSIGNED`'],
    [table('KEY by_a (a)'), 4, 'CREATE INDEX'],
    [table('id INT NOT NULL IDENTITY(1,1)'), 4, 'has no `IDENTITY`'],
    [table('b INT', '\nGO\nCREATE TABLE u (a INT)'), 6, 'End each statement with `;`'],
    [table('b VARCHAR(MAX)'), 4, 'Use `TEXT`'],
    [table('b VARCHAR(20 BYTE)'), 4, 'number alone'],
    ['USE shop;\nCREATE TABLE t (a INT)', 1, 'Remove the statement'],
    ['\nCREATE TABLE dbo.t (a INT)', 2, "Leave the schema's name out"],
  ];
  test.each([
    ...BOTH.flatMap((row) => [
      ['sqlite', ...row],
      ['postgres', ...row],
    ]),
    ['sqlite', table('b INT(11) UNSIGNED'), 4, 'has no `UNSIGNED`'],
    ['sqlite', table('id int GENERATED ALWAYS AS IDENTITY'), 4, 'choose the engine `postgres`'],
    ['sqlite', table('b timestamp DEFAULT now()'), 4, 'DEFAULT CURRENT_TIMESTAMP'],
    ['sqlite', table("b text DEFAULT 'x'::text"), 4, 'CAST'],
    ['sqlite', 'CREATE TABLE public.t (a int)', 1, 'no named schemas'],
    ['sqlite', table('b int', ';\nALTER TABLE t\n ADD CONSTRAINT k PRIMARY KEY (a)'), 7, 'Move the key'],
    ['sqlite', table('b INT,'), 4, 'comma'],
    ['postgres', 'CREATE TABLE `t` (`a` int)', 1, 'backticks'],
    ['sqlite', 'CREATE TABLE [dbo].[t] (a int)', 1, 'no named schemas'],
    ['postgres', table('b'), 4, 'no columns without a type'],
    ['postgres', table('b int REFERENCES u', '; CREATE TABLE u (id int PRIMARY KEY)'), 4, 'Create that table first'],
    ['postgres', 'CREATE TABLE [t] ([a] int)', 1, 'square brackets'],
    ['postgres', table('b VARCHAR2(20)'), 4, 'Use `VARCHAR(20)`'],
    ['postgres', table('b DATETIME'), 4, 'Use `TIMESTAMP`'],
    ['postgres', table('b int(11)'), 4, 'no width'],
    ['postgres', table('id INTEGER PRIMARY KEY AUTOINCREMENT'), 4, 'choose the engine `sqlite`'],
    ['postgres', table('b INT PRIMARY KEY', ' WITHOUT ROWID'), 5, 'has no `WITHOUT ROWID`'],
    ['postgres', table('b INT', ';\nCOPY t FROM stdin'), 6, '`COPY`'],
  ])(
    '%s: %j',
    async (engine, schema, line, remedy) => {
      const { verdict, message } = await compare({ ...pair, schema }, { engine });
      expect(verdict).toBe('error');
      expect(message).toContain(`The schema cannot be used: line ${line}: `);
      expect(message.split('\n')[0]).toContain(remedy);
    },
    60_000,
  );

  test('the rest is listed at once, and a column with such a name is left alone', async () => {
    const schema = table(
      "id INT NOT NULL AUTO_INCREMENT,\n comment TEXT, engine TEXT, unsigned INT, go INT,\n size ENUM('S')",
      ' ENGINE=InnoDB',
    );
    const { message } = await compare({ ...pair, schema });
    expect(message.split('\n').slice(1)).toEqual([
      expect.stringMatching(/^Line 6: .*ENUM/),
      expect.stringMatching(/^Line 7: .*ENGINE/),
    ]);
  });
});

import { afterEach, describe, expect, test, vi } from 'vitest';
import { Instance } from '../../src/engine/postgres/instance.ts';
import { using } from '../../src/engine/using.ts';
import { describe as describeDataset } from '../../src/checker/describe.ts';
import { run } from '../../src/checker/run.ts';
import { startPostgres } from '../../src/runtime/node/node-postgres.ts';
import { APIARY, check, taskWith } from '../support/apiary.ts';

const postgres = { ...(await startPostgres()), trials: 25 };
const starts = vi.spyOn(Instance, 'start');
afterEach(() => starts.mockClear());

const rowsOf = async (sql, dataset = APIARY) => {
  const { steps, failure } = await run(postgres, { dataset, sql });
  return failure?.message ?? steps.at(-1).result.rows;
};

describe('what one reader does never reaches the next', () => {
  test.each([
    ['DROP EXTENSION plpgsql CASCADE', 'SELECT count(*) FROM pg_language'],
    ['ALTER TYPE date RENAME TO day', "SELECT '2025-01-02'::date"],
    ['ALTER VIEW pg_catalog.pg_tables RENAME TO gone', 'SELECT count(*) > 0 FROM pg_tables'],
    ["UPDATE pg_proc SET proname = 'shout' WHERE proname = 'upper'", "SELECT upper('a')"],
    ['CREATE TABLE information_schema.visit (a int)', "SELECT to_regclass('information_schema.visit') IS NULL"],
    ["SET app.keeper = 'Ida'", "SELECT current_setting('app.keeper', true)"],
    ["SELECT set_config('app.hive', '1', true)", "SELECT current_setting('app.hive', true)"],
    [
      "CREATE PROCEDURE sign() LANGUAGE plpgsql AS 'BEGIN SET app.queen = 1; END'; CALL sign()",
      "SELECT current_setting('app.queen', true)",
    ],
    [
      "CREATE FUNCTION sign() RETURNS void LANGUAGE plpgsql AS $$ BEGIN EXECUTE 'SET app' || '.drone = 1'; END $$; SELECT sign()",
      "SELECT current_setting('app.drone', true)",
    ],
    [
      'CREATE FUNCTION pg_catalog.honey() RETURNS int RETURN 1; REVOKE ALL ON pg_class FROM PUBLIC',
      "SELECT to_regproc('honey') IS NULL, has_table_privilege('pg_monitor', 'pg_class', 'SELECT')",
    ],
    ['WITH gone AS (DELETE FROM visit RETURNING 1) SELECT 1', 'SELECT count(*) FROM visit'],
  ])('%s', async (harm, probe) => {
    const before = await rowsOf(probe);
    expect(await rowsOf(`${harm}; ${probe}`)).not.toEqual(before);
    expect(await rowsOf(probe)).toEqual(before);
  });

  test('a sequence, which moves without a transaction', async () => {
    const dataset = { ...APIARY, schema: 'CREATE SEQUENCE ticket', data: "SELECT nextval('ticket')" };
    const next = "SELECT query_to_xml('SELECT nextval(''ticket'')', true, true, '')::text";
    expect(await rowsOf(next, dataset)).toEqual(await rowsOf(next, dataset));
  });

  test.each([
    ['guest', 'CALL sign_in()'],
    ['owner', 'SELECT enter()'],
    ['buyer', "CREATE PROCEDURE own() LANGUAGE sql AS 'SELECT enter()'; CALL own()"],
  ])('the setting app.%s, made by a routine of the dataset: %s', async (name, call) => {
    const schema = `CREATE FUNCTION enter() RETURNS text RETURN set_config('app.${name}', 'Ida', false);
      CREATE PROCEDURE sign_in() LANGUAGE sql AS 'SELECT enter()'`;
    const dataset = { ...APIARY, schema, data: '' };
    const probe = `SELECT current_setting('app.${name}', true)`;
    expect(await rowsOf(`${call}; ${probe}`, dataset)).toEqual([['Ida']]);
    expect(await rowsOf(probe, dataset)).toEqual([[null]]);
  });

  test('harm that is done only on generated data', async () => {
    await rowsOf('SELECT 1');
    await using(postgres.openScratch(APIARY.schema, { writable: true }), (scratch) =>
      scratch.execute("UPDATE pg_proc SET proname = 'shout' WHERE proname = 'upper'"),
    );
    expect(await rowsOf("SELECT upper('a')")).toEqual([['A']]);
  });

  test('an instance that is shown to be clean is used again', async () => {
    const task = await taskWith({ kind: 'change', solution: 'DELETE FROM visit WHERE stings > 0' }, postgres);
    starts.mockClear();
    await rowsOf('CREATE TEMP TABLE t (a serial); CREATE INDEX ON hive (label); DROP TABLE visit');
    await rowsOf("CREATE PROCEDURE wipe() LANGUAGE plpgsql AS 'BEGIN DELETE FROM visit; END'; CALL wipe()");
    expect((await check(task, 'DELETE FROM public.visit WHERE stings >= 1', postgres)).verdict).toBe('correct');
    expect(await rowsOf('SELECT count(*) FROM visit')).toEqual([[3n]]);
    expect(starts).not.toHaveBeenCalled();
  });
});

test('a temporary table made by SELECT … INTO is gone before the next database', async () => {
  const task = await taskWith({ kind: 'change', solution: 'UPDATE visit SET stings = 0' }, postgres);
  const answer = 'SELECT * INTO TEMP old_visit FROM visit; UPDATE visit SET stings = 0';
  expect((await check(task, answer, postgres)).verdict).toBe('correct');
});

test('a column of a domain is filled as one of the domain’s own type', async () => {
  const schema = 'CREATE DOMAIN amount AS integer; CREATE TABLE jar (grams amount NOT NULL)';
  const dataset = { ...APIARY, domains: {}, schema, data: 'INSERT INTO jar VALUES (3), (90)' };
  const task = await taskWith({ solution: 'SELECT grams FROM jar WHERE grams > 50' }, postgres, dataset);
  expect(task.lock.witnesses).toContainEqual({ jar: [[50]] });
});

describe('named schemas', () => {
  const dataset = {
    ...APIARY,
    domains: { 'Far.Farm.pen.size': { min: 1 } },
    schema: `CREATE EXTENSION hstore; CREATE SCHEMA zoo; CREATE SCHEMA "Far.Farm";
      CREATE TABLE "Far.Farm".pen (id int PRIMARY KEY, size int NOT NULL, tags public.hstore);
      CREATE TABLE zoo.animal (id int PRIMARY KEY, legs int NOT NULL, pen_id int REFERENCES "Far.Farm".pen);
      CREATE TABLE animal (name text);
      CREATE VIEW zoo.walker AS SELECT * FROM zoo.animal WHERE legs > 0`,
    data: `INSERT INTO "Far.Farm".pen VALUES (1, 30, 'roof=>yes'); INSERT INTO zoo.animal VALUES (1, 2, 1), (2, 4, 1), (3, 8, 1)`,
  };

  test('their tables are described', async () => {
    const { samples } = await describeDataset(postgres, { dataset });
    expect(Object.entries(samples).map(([name, { rowCount }]) => [name, rowCount])).toEqual([
      ['Far.Farm.pen', 1],
      ['zoo.animal', 3],
      ['animal', 0],
    ]);
  });

  test('a change to one is compared', async () => {
    const task = await taskWith({ kind: 'change', solution: 'DELETE FROM zoo.animal WHERE id = 2' }, postgres, dataset);
    const verdicts = [];
    for (const where of ['true', 'legs = 4', 'id IN (2)'])
      verdicts.push((await check(task, `DELETE FROM zoo.animal WHERE ${where}`, postgres)).verdict);
    expect(verdicts).toEqual(['incorrect', 'incorrect', 'correct']);
  });

  test('a query on them is tried on generated rows, which replay', async () => {
    const from = (join) =>
      `SELECT a.id, p.size, p.tags -> 'roof' FROM zoo.walker a ${join} "Far.Farm".pen p ON p.id = a.pen_id`;
    const task = await taskWith({ solution: from('LEFT JOIN') }, postgres, dataset);
    expect((await check(task, from('LEFT OUTER JOIN'), postgres)).verdict).toBe('correct');
    const { mistake, counterexample } = await check(task, from('JOIN'), postgres);
    expect(mistake.name).toBe('inner-for-outer-join');
    expect(await rowsOf(`${counterexample.script} SELECT count(*) FROM zoo.walker`, { ...dataset, data: '' })).toEqual([
      [1n],
    ]);
  });

  test.each([
    ['CREATE SCHEMA\n  IF NOT EXISTS zoo; CREATE TABLE zoo.pen (size int)', ''],
    ['CREATE SCHEMA zoo CREATE TABLE pen (size int)', ''],
    [
      'CREATE SCHEMA zoo; CREATE TABLE zoo.pen (size int)',
      'CREATE SCHEMA util; CREATE FUNCTION util.one() RETURNS int RETURN 1',
    ],
  ])('generated data has the schemas of %j and %j', async (schema, data) => {
    const solution = `SELECT size + ${data ? 'util.one()' : 1} FROM zoo.pen`;
    const task = await taskWith({ solution }, postgres, { ...APIARY, domains: {}, schema, data });
    expect((await check(task, 'SELECT 1 + size FROM zoo.pen', postgres)).verdict).toBe('correct');
    expect((await check(task, 'SELECT size FROM zoo.pen', postgres)).verdict).toBe('incorrect');
  });

  test('a rewrite may come with an index that is built concurrently', async () => {
    const query = 'SELECT id FROM zoo.animal WHERE legs + 0 = 4';
    const indexed = { ...dataset, data: `${dataset.data}; CREATE INDEX late ON zoo.animal (pen_id)` };
    const task = await taskWith({ kind: 'tune', rewrite: true, query, solution: query, budget: 9 }, postgres, indexed);
    const answer = `DROP INDEX zoo.late; CREATE UNIQUE INDEX CONCURRENTLY ON zoo.animal (legs); ${query.replace(' + 0', '')}`;
    expect((await check(task, answer, postgres)).verdict).toBe('correct');
  });

  test('a reader who leaves out the schema is told its name', async () => {
    const { failure } = await run(postgres, { dataset, sql: 'SELECT * FROM walker' });
    expect(failure.explanation).toMatch(/Did you mean `zoo.walker`/);
  });
});

test('what a schema script sets does not apply to generated data', async () => {
  const schema = "SET TIME ZONE 'Asia/Tokyo'; CREATE TABLE call (made timestamptz NOT NULL)";
  const dataset = { ...APIARY, domains: {}, schema, data: "INSERT INTO call VALUES ('2025-01-01 20:00+00')" };
  const task = await taskWith({ solution: 'SELECT extract(hour FROM made) FROM call' }, postgres, dataset);
  const answer = "SELECT extract(hour FROM made AT TIME ZONE 'UTC') FROM call";
  expect((await check(task, answer, postgres)).verdict).toBe('correct');
});

test('a change may not make a lasting table with SELECT INTO', async () => {
  const task = await taskWith({ kind: 'change', solution: 'DELETE FROM visit' }, postgres);
  const { reason, message } = await check(task, 'SELECT * INTO copy FROM visit; DELETE FROM visit', postgres);
  expect([reason, message]).toEqual(['refused', expect.stringContaining('`SELECT … INTO`')]);
});

test('a prediction is not judged when its query fails by accident', async () => {
  const task = await taskWith(
    { kind: 'predict', query: 'SELECT lost FROM hive', asks: 'row-count', solution: 3 },
    postgres,
  );
  expect((await check(task, '3', postgres)).reason).toBe('internal');
});

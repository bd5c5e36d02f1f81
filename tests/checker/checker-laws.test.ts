import * as fc from 'fast-check';
import initSqlJs from 'sql.js';
import { expect, test } from 'vitest';
import { replays } from '../../scripts/bench/replay.ts';
import { using } from '../../src/engine/using.ts';
import { datasetWorld, schemaWorld } from '../../src/checker/generate/world.ts';
import { Sandbox } from '../../src/checker/search/sandbox.ts';
import { APIARY, compare, SCHEMA, sqlite } from '../support/apiary.ts';

const SEED = { seed: 7 };
const SQL = await initSqlJs();

const comparison = fc
  .tuple(
    fc.constantFrom('h.frames', 'h.honey', 'k.id', 'k.mentor_id'),
    fc.constantFrom('=', '<>', '<', '<=', '>', '>='),
    fc.oneof(fc.integer({ min: 0, max: 30 }).map(String), fc.constant('h.keeper_id')),
  )
  .map((parts) => parts.join(' '));
const atom = fc.oneof(
  comparison,
  fc.constantFrom('k.town IS NULL', "k.town = 'Delft'", "h.label LIKE 'C%'", "h.opened >= '2024-05-01'"),
);
const parts = fc.record({
  a: atom,
  b: atom,
  join: fc.constantFrom('JOIN', 'LEFT JOIN'),
  select: fc.constantFrom(
    'k.name, h.label',
    'DISTINCT k.town',
    'count(*), sum(h.honey)',
    'h.id, row_number() OVER (ORDER BY h.frames)',
  ),
  tail: fc.constantFrom('', 'ORDER BY 1', 'ORDER BY 1 DESC LIMIT 2'),
});
const queryOf = ({ select, join, tail }, where) =>
  `SELECT ${select} FROM keeper k ${join} hive h ON h.keeper_id = k.id WHERE ${where} ${tail}`;

const REWRITES = [
  (q) => queryOf(q, `${q.a} AND ${q.b}`),
  (q) => queryOf(q, `${q.b} AND ${q.a}`),
  (q) => queryOf(q, `NOT (NOT ${q.a} OR NOT ${q.b})`),
  (q) => queryOf(q, `CASE WHEN ${q.a} THEN ${q.b} END`),
  (q) => queryOf(q, `${q.a} AND ${q.b}`).replace('keeper k', '(SELECT * FROM keeper ORDER BY id DESC LIMIT -1) k'),
  (q) =>
    queryOf(q, `${q.a} AND ${q.b}`).replace(
      /keeper k (LEFT )?JOIN hive h/,
      (_, left) => `hive h ${left ? 'RIGHT' : ''} JOIN keeper k`,
    ),
];

test('a query never differs from itself or from a rewrite that keeps its meaning', () =>
  fc.assert(
    fc.asyncProperty(parts, fc.constantFrom(...REWRITES), async (q, rewritten) => {
      const verdict = await compare(REWRITES[0](q), rewritten(q), { ordered: q.tail !== '', trials: 20 });
      expect(verdict).toMatchObject({ verdict: 'correct' });
    }),
    { ...SEED, numRuns: 60 },
  ));

test('every counterexample replays, and no row of it can go', async () => {
  let found = 0;
  await fc.assert(
    fc.asyncProperty(parts, atom, async (q, other) => {
      const plain = { ...q, select: q.select.replace('row_number', 'count').replace('ORDER', 'PARTITION'), tail: '' };
      const pair = {
        schema: SCHEMA,
        reference: queryOf(plain, `${q.a} AND ${q.b}`),
        answer: queryOf(plain, `${q.a} AND ${other}`),
      };
      const { counterexample } = await compare(pair.reference, pair.answer, { trials: 20 });
      if (!counterexample) return;
      found++;
      expect(replays(pair, counterexample.script)).toBe(true);
      for (const [table, rows] of Object.entries(counterexample.database)) {
        for (const [id] of rows)
          expect(replays(pair, `${counterexample.script}; DELETE FROM ${table} WHERE id = ${id}`)).toBe(false);
      }
    }),
    { ...SEED, numRuns: 40 },
  );
  expect(found).toBeGreaterThan(20);
});

const column = fc.record({
  type: fc.constantFrom('INTEGER', 'REAL', 'TEXT', 'DATE', 'VARCHAR(3)'),
  rule: fc.constantFrom('', '', 'NOT NULL', 'UNIQUE', 'NOT NULL UNIQUE'),
});
const link = fc.constantFrom(
  '',
  ', FOREIGN KEY (k1) REFERENCES p (id)',
  ', FOREIGN KEY (k1, k2) REFERENCES p (id, n)',
  ', FOREIGN KEY (k2) REFERENCES c (id)',
  ', FOREIGN KEY (k1) REFERENCES p (id), FOREIGN KEY (k2) REFERENCES p (id), UNIQUE (k1, k2)',
);
const rule = fc.constantFrom(
  '1',
  'k1 <> k2',
  'k1 < k2',
  'id % 2 = 1',
  '(k2 IS NULL) = (v0 IS NULL)',
  'id BETWEEN 3 AND 9',
);
const schemaText = fc.tuple(fc.array(column, { minLength: 1, maxLength: 3 }), link, rule).map(
  ([columns, keys, check]) => `
    CREATE TABLE p (id INTEGER PRIMARY KEY, n INTEGER NOT NULL, UNIQUE (id, n));
    CREATE TABLE c (id INT PRIMARY KEY, k1 INTEGER NOT NULL, k2 INTEGER,
      ${columns.map(({ type, rule }, index) => `v${index} ${type} ${rule}`).join(', ')}, CHECK (${check}) ${keys});`,
);
const MISTYPED = {
  INTEGER: "typeof($) <> 'integer'",
  REAL: "typeof($) <> 'real'",
  TEXT: "typeof($) <> 'text'",
  DATE: "date($, '+0 days') IS NOT $",
  'VARCHAR(3)': 'length($) > 3',
};

/** Loads each generated database into bare sql.js with foreign keys on, and counts the rows that `faults` find there. */
function generated(world, query, faults) {
  return Sandbox.use(sqlite, world, [query], false, async (sandbox) => {
    const generator = sandbox.newGenerator();
    const database = new SQL.Database();
    database.run(`PRAGMA foreign_keys = ON; ${world.script}`);
    const totals = { rows: 0, faults: 0 };
    for (let count = 0; count < 60; count++) {
      const { database: glanced } = await sandbox.glance(async () => ({}), generator.next(), generator);
      generator.keep(glanced);
      database.run(`BEGIN; ${sandbox.integrity.script(glanced, 'sqlite')}`);
      totals.rows += Object.values(glanced).flat().length;
      for (const fault of faults) totals.faults += database.exec(fault).length;
      database.run('ROLLBACK');
    }
    database.close();
    return totals;
  });
}

test('generated databases obey any schema', () =>
  fc.assert(
    fc.asyncProperty(schemaText, async (schema) => {
      const world = await using(sqlite.open({ schema, data: '' }), (database) => schemaWorld(database, schema));
      const faults = world.schema.tables.flatMap((table) =>
        table.columns.map(
          ({ name, type }) =>
            `SELECT 1 FROM ${table.name} WHERE ${name} IS NOT NULL AND ${(MISTYPED[type] ?? MISTYPED.INTEGER).replaceAll('$', name)}`,
        ),
      );
      const totals = await generated(
        world,
        "SELECT * FROM c, p WHERE v0 > 2.5 OR v0 = '2023-02-29' OR v0 = 'long text'",
        faults,
      );
      expect(totals.faults).toBe(0);
      expect(totals.rows).toBeGreaterThan(60);
    }),
    { ...SEED, numRuns: 30 },
  ));

test('generated databases obey domains and assumptions', async () => {
  const assumption = {
    says: 'No visit comes before its hive.',
    table: 'visit',
    holds: 'day >= (SELECT opened FROM hive WHERE id = hive_id)',
  };
  const world = await using(sqlite.open(APIARY), (database) => datasetWorld(database, APIARY, [assumption]));
  const totals = await generated(world, "SELECT * FROM keeper, hive, visit WHERE frames > 40 AND town = 'bergen'", [
    'SELECT 1 FROM hive WHERE frames > 40 OR id < 1',
    "SELECT 1 FROM keeper WHERE town IN ('', 'bergen')",
    'SELECT 1 FROM visit JOIN hive ON id = hive_id WHERE day < opened',
    'WITH RECURSIVE up (a, b) AS (SELECT id, mentor_id FROM keeper UNION SELECT a, mentor_id FROM up JOIN keeper ON id = b) SELECT 1 FROM up WHERE a = b',
  ]);
  expect(totals.faults).toBe(0);
  expect(totals.rows).toBeGreaterThan(200);
});

test('a verdict is the same every time', async () => {
  const pair = [
    'SELECT town, count(*) FROM keeper GROUP BY town',
    'SELECT town, count(DISTINCT name) FROM keeper GROUP BY town',
  ];
  expect(await compare(...pair)).toEqual(await compare(...pair));
});

test('the place of a computed column changes none of the databases that are generated', async () => {
  const generated = (columns) => {
    const schema = `CREATE TABLE jar (${columns})`;
    return using(sqlite.open({ schema, data: '' }), async (database) =>
      Sandbox.use(
        sqlite,
        await schemaWorld(database, schema),
        ['SELECT id, grams FROM jar'],
        false,
        async (sandbox) => {
          const generator = sandbox.newGenerator();
          generator.keep({ jar: [[1, 500]] });
          return Array.from({ length: 100 }, () => generator.next());
        },
      ),
    );
  };
  const [computed, stored] = ['kilos AS (grams / 1000)', 'id INTEGER PRIMARY KEY, grams INTEGER'];
  expect(await generated(`${computed}, ${stored}`)).toEqual(await generated(`${stored}, ${computed}`));
});

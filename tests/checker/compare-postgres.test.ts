import { expect, test } from 'vitest';
import { using } from '../../src/engine/using.ts';
import { compareQueries } from '../../src/checker/compare-queries.ts';
import { orderSites } from '../../src/checker/compare/order-sites.ts';
import { tieBroken } from '../../src/checker/compare/variants.ts';
import { Outline } from '../../src/sql/outline.ts';
import { startPostgres } from '../../src/runtime/node/node-postgres.ts';
import { APIARY, SCHEMA } from '../support/apiary.ts';

const postgres = { ...(await startPostgres()), trials: 4 };

const pupils = (found) =>
  `WITH RECURSIVE r (i) AS (SELECT id FROM keeper WHERE mentor_id IS NULL
  UNION SELECT id FROM ${found} JOIN keeper ON mentor_id = i) TABLE r`;
const firstId = (order) => `(SELECT id FROM keeper ORDER BY id ${order} LIMIT 1)`;

test.each([
  ['a recursive step that reads its CTE with TABLE', pupils('r'), pupils('(TABLE r) found')],
  [
    'one order of an array that the reference does not sort',
    'SELECT ARRAY(SELECT name FROM keeper)',
    'SELECT ARRAY(SELECT name FROM keeper ORDER BY name DESC)',
  ],
])('%s is right', async (_, reference, answer) => {
  const verdict = await compareQueries(postgres, { schema: SCHEMA, reference, answer, ordered: false });
  expect(verdict).toMatchObject({ verdict: 'correct' });
});

test('a union of sorted queries in parentheses keeps their order, however ties are settled', async () => {
  const outline = new Outline(`${firstId('DESC')} UNION ALL ${firstId('ASC')} LIMIT 1`, 'postgres');
  await using(postgres.open(APIARY), async (database) => {
    const variants = tieBroken(outline, await orderSites(database, outline, await database.schema(), false));
    expect(variants).toHaveLength(2);
    for (const sql of variants) expect((await database.execute(sql)).rows).toEqual([[3n]]);
  });
});

import { describe, expect, test } from 'vitest';
import { findings } from '../../../../src/checker/tutor/jobs.ts';
import { treePages } from '../../../../src/engine/sqlite/tree-pages.ts';
import { using } from '../../../../src/engine/using.ts';
import { startPostgres } from '../../../../src/runtime/node/node-postgres.ts';
import { APIARY, check, sqlite, taskWith } from '../../../support/apiary.ts';

const large = {
  ...APIARY,
  data: `${APIARY.data}; INSERT INTO hive WITH RECURSIVE n (i) AS (SELECT 4 UNION ALL SELECT i + 1 FROM n WHERE i < 6000)
    SELECT i, 1 + i % 3, 'Hive ' || i, 1 + i % 40, (i * 997) % 6000, (SELECT min(opened) FROM hive) FROM n; ANALYZE keeper`,
};

async function missed(query, answer, engine = sqlite) {
  const task = await taskWith({ kind: 'tune', query, solution: 'ANALYZE', budget: 2 }, engine, large);
  const verdict = await check(task, answer, engine);
  const told = await findings(engine, { question: task, answer, verdict });
  return { pages: verdict.tuning.after.pages, text: told.map(({ says }) => says).join('\n') };
}

test('every page of a file belongs to exactly one table or index', () =>
  using(sqlite.open(large), async (database) => {
    await database.execute('CREATE INDEX i ON hive (label)');
    const { rows } = await database.execute('SELECT rootpage FROM sqlite_schema UNION SELECT 1');
    const file = database.bytes();
    const pages = rows.flatMap(([root]) => treePages(file, Number(root))).sort((a, b) => a - b);
    expect(pages).toEqual(Array.from({ length: file.length / 4096 }, (_, at) => at + 1));
  }));

describe('on SQLite', () => {
  test('a scan is given all the pages but the first of the file', async () => {
    const { pages, text } = await missed('SELECT label FROM hive h WHERE honey = 7', 'CREATE INDEX i ON hive (frames)');
    expect(text).toBe(
      `The query reads all ${pages - 1} pages of the table \`hive\`. The plan scans it.\n` +
        'The plan does not use your index `i`. The query has no condition on its first column, `frames`.',
    );
  });

  test.each([
    [
      'SELECT label FROM hive WHERE honey = 7',
      'keeper (name)',
      /It is on `keeper`, and the plan does not read that table/,
    ],
    ['SELECT id FROM hive WHERE honey = 7', 'hive (frames, honey)', /pages of the index `i`\. The plan scans it/],
    [
      'SELECT label FROM hive WHERE honey > 5000 AND frames > 2',
      'hive (honey, frames)',
      /fetches their rows from the table\. The same pages are read again[^]*by `honey`, but not by `frames`\.$/,
    ],
    ['SELECT label FROM hive WHERE frames = 2 ORDER BY honey', 'hive (frames, honey)', /your index `i` by `frames`\.$/],
    ['SELECT label FROM hive WHERE frames = 2 ORDER BY honey LIMIT 1', 'hive (frames)', /sorts rows for `ORDER BY`/],
    [
      'SELECT (SELECT max(honey) + count(*) FROM hive h WHERE h.frames > k.id) FROM keeper k',
      'hive (label)',
      /scans it, in a correlated subquery/,
    ],
    [
      'SELECT label FROM keeper k LEFT JOIN hive h ON h.honey < k.id',
      'hive (label)',
      /scans it, once for each row from the step before it/,
    ],
  ])('%s, with an index on %s', async (query, index, says) => {
    expect((await missed(query, `CREATE INDEX i ON ${index}`)).text).toMatch(says);
  });
});

test('on PostgreSQL, each scan is given its own buffers', async () => {
  const postgres = await startPostgres();
  const { pages, text } = await missed(
    'SELECT id FROM hive WHERE honey = 3988',
    'CREATE INDEX i ON hive (label)',
    postgres,
  );
  expect(text.split('\n')).toEqual([
    `The \`Seq Scan\` of the table \`hive\` reads ${pages} pages. It looks at 6,000 rows to keep 1.`,
    'The plan does not use your index `i`. The query has no condition on its first column, `label`.',
  ]);
  const searched = await missed(
    "SELECT id FROM hive WHERE frames = 2 AND label LIKE '%1'",
    'CREATE INDEX i ON hive (frames, label)',
    postgres,
  );
  expect(searched.text).toContain('The plan searches your index `i` by `frames`, but not by `label`.');
});

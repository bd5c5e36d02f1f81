import { describe, expect, test } from 'vitest';
import { mutantsOf } from '../../../src/checker/mutants/mutants.ts';
import { steps as stepsJob } from '../../../src/checker/tutor/jobs.ts';
import { problemOf } from '../../../src/checker/tutor/problem.ts';
import { MAX_STEPS, withFixes } from '../../../src/core/tutoring.ts';
import { loadPostgres } from '../../../src/engine/postgres/engine.ts';
import { using } from '../../../src/engine/using.ts';
import { nodePostgres } from '../../../src/runtime/node/node-postgres.ts';
import { Outline } from '../../../src/sql/outline.ts';
import { APIARY, SCHEMA, sqlite, taskWith } from '../../support/apiary.ts';

const quick = { ...sqlite, trials: 200 };

/** Asserts the contract, and gives the steps with the text that they lead to. */
async function tutor(question, answer, engine = quick) {
  const { grade } = problemOf(engine, question);
  const verdict = await grade(answer);
  expect(verdict.verdict, answer).toBe('incorrect');
  const { steps, done } = await stepsJob(engine, { question, answer, verdict });
  const corrected = withFixes(answer, steps);
  expect(steps.length).toBeLessThanOrEqual(MAX_STEPS);
  if (steps.length > 0) expect((await grade(corrected)).verdict, corrected).toBe('correct');
  const inText = steps.toSorted((a, b) => a.from - b.from || a.to - b.to);
  for (const [at, step] of inText.entries()) {
    expect(step.from).toBeGreaterThanOrEqual(inText[at - 1]?.to ?? 0);
    expect(step.says).toMatch(/^[A-Z`].*[.?]$/s);
    const others = steps.filter((other) => other !== step);
    if (others.length > 0) expect((await grade(withFixes(answer, others))).verdict, step.fix).not.toBe('correct');
  }
  const edits = steps.map(({ from, to, fix }) => [answer.slice(from, to).trim(), fix.trim()]);
  return { steps, done, corrected, edits, names: steps.map(({ mistake }) => mistake) };
}

const against = (reference, answer, ordered = false) => tutor({ schema: SCHEMA, reference, ordered }, answer);

test('the two steps that move a condition are a group', async () => {
  const join = 'SELECT k.id, h.id FROM keeper k LEFT JOIN hive h ON h.keeper_id = k.id';
  const { steps } = await against(
    `${join} AND h.frames > 3 WHERE k.town = 'Bergen'`,
    `${join} WHERE k.town = 'Bergen' AND h.frames > 3`,
  );
  expect(steps.map(({ group }) => group)).toEqual([0, 0]);
});

test('steps between which the query would not run are a group', async () => {
  const inner = 'SELECT id, rank() OVER (ORDER BY frames) AS n FROM hive';
  const { steps } = await against(`SELECT id FROM (${inner}) AS r WHERE n = 1`, inner);
  expect(steps.map(({ group }) => group)).toEqual([0, 0, 0, undefined]);
});

test('a step holds both parentheses of a pair', async () => {
  const { edits } = await against('SELECT avg(frames) FROM hive', 'SELECT (min(frames) + max(frames)) / 2.0 FROM hive');
  for (const text of edits.flat()) expect(text.split('(').length, text).toBe(text.split(')').length);
  expect(edits).toHaveLength(1);
});

test.each(["BETWEEN '2025-03-01' AND '2025-04-30'", "<= '2025-04-30' AND at >= '2025-03-01'"])(
  'a range of timestamps is made to end before the next day: %s',
  async (range) => {
    const schema = 'CREATE TABLE swarm (id INTEGER PRIMARY KEY, at TIMESTAMP NOT NULL)';
    const reference =
      "SELECT id FROM swarm WHERE date(at) IN (SELECT date(at) FROM swarm WHERE at >= '2025-03-01' AND at < '2025-05-01')";
    const { corrected } = await tutor({ schema, reference }, `SELECT id FROM swarm WHERE at ${range}`);
    expect(corrected).toContain("at < '2025-05-01'");
  },
);

test('a query that must give NULL for no row is put in a subquery, whole', async () => {
  const inner = 'SELECT DISTINCT frames FROM hive WHERE honey > 1 ORDER BY frames DESC LIMIT 1 OFFSET 1';
  expect((await against(`SELECT (${inner})`, inner)).edits).toEqual([
    ['', 'SELECT ('],
    ['', ')'],
  ]);
});

test('a longer calculation is not called another column', async () => {
  const from = 'FROM hive GROUP BY keeper_id';
  const { edits, done } = await against(`SELECT sum(honey) + count(*) ${from}`, `SELECT count(*) ${from}`);
  expect([edits, done]).toEqual([[['', 'sum(honey) +']], undefined]);
});

test('LEFT goes on the line of its JOIN', async () => {
  const join = (kind) => `SELECT k.id, h.id\nFROM keeper k\n${kind} hive h ON h.keeper_id = k.id`;
  expect((await against(join('LEFT JOIN'), join('JOIN'))).corrected).toBe(join('LEFT JOIN'));
});

test('a constant is not said to be NULL', async () => {
  const { steps } = await against('SELECT id, coalesce(honey, 0) FROM hive', 'SELECT id, 7 FROM hive');
  expect(steps.map(({ says }) => /NULL/.test(says))).toEqual([false]);
});

describe('one mistake', () => {
  test.each([
    ['label FROM hive WHERE frames > 9', 'label FROM hive WHERE 9 <= frames', '<=', '<', 'boundary-off-by-one'],
    ['name FROM keeper WHERE town IS NULL', 'name FROM keeper WHERE town = NULL', '=', 'IS', 'equals-null'],
    ['DISTINCT town FROM keeper', 'town FROM keeper', '', 'DISTINCT', 'missing-distinct'],
    ['label, frames FROM hive', 'label frames FROM hive', '', ',', 'missing-comma'],
    ['id, label FROM hive', 'id, label, frames FROM hive', ', frames', '', 'wrong-columns'],
    [
      'id FROM hive WHERE frames > 3',
      'id FROM hive WHERE honey > 0 AND frames > 3',
      'honey > 0 AND',
      '',
      'extra-condition',
    ],
    ['id FROM hive WHERE frames > 30', 'id FROM hive WHERE frames > 12', '12', '30', null],
    [
      'k.id, h.id FROM keeper k LEFT JOIN hive h ON h.keeper_id = k.id',
      'a.id, b.id FROM keeper a JOIN hive b ON a.id = b.keeper_id',
      '',
      'LEFT',
      'inner-for-outer-join',
    ],
    [
      'id, rank() OVER (PARTITION BY keeper_id ORDER BY frames) FROM hive',
      'id, rank() OVER (ORDER BY frames) FROM hive',
      '',
      'PARTITION BY keeper_id',
      'missing-partition',
    ],
  ])('SELECT %s, for SELECT %s', async (reference, answer, before, after, name) => {
    const { edits, names } = await against(`SELECT ${reference}`, `SELECT ${answer}`);
    expect([edits, names]).toEqual([[[before, after]], [name]]);
  });

  test('inside a subquery that the solution has as a CTE, under other names', async () => {
    const { edits } = await against(
      'WITH big AS (SELECT keeper_id, sum(frames) AS total FROM hive GROUP BY keeper_id) SELECT keeper_id FROM big WHERE total > 20',
      'SELECT x.who FROM (SELECT h.keeper_id AS who, max(h.frames) AS n FROM hive h GROUP BY 1) x WHERE 20 < x.n',
    );
    expect(edits).toEqual([['max', 'sum']]);
  });

  test('in an approach that no right answer takes', async () => {
    const { corrected, names } = await against(
      'SELECT k.id FROM keeper k WHERE NOT EXISTS (SELECT 1 FROM hive h WHERE h.keeper_id = k.id)',
      'SELECT k.id FROM keeper k LEFT JOIN hive h ON h.keeper_id = k.id WHERE h.honey IS NULL',
    );
    expect(corrected).toMatch(/WHERE h\.(id|keeper_id) IS NULL$/);
    expect(names).toEqual(['nullable-as-no-match']);
  });
});

describe('several mistakes', () => {
  test('come in the order in which a query is evaluated, each with rows that show it', async () => {
    const task = await taskWith({
      solution: `SELECT k.name, h.label FROM keeper k LEFT JOIN hive h ON h.keeper_id = k.id AND h.honey IS NOT NULL
        WHERE k.town = 'Bergen'`,
    });
    const answer =
      "select name, frames from keeper p join hive on p.id = keeper_id and honey <> null where town = 'bergen'";
    const { corrected, steps } = await tutor(task, answer);
    expect(corrected).toBe(
      "select name, label from keeper p left join hive on p.id = keeper_id and honey is not null where town = 'Bergen'",
    );
    expect(steps.map(({ fix }) => fix.trim())).toEqual(['left', 'is not', "'Bergen'", 'label']);
    for (const { evidence } of steps) {
      const [{ missing, extra }] = evidence.comparisons;
      expect(missing.length + extra.length).toBeGreaterThan(0);
    }
  });

  test('a condition that must move is two steps with one name', async () => {
    const join = 'SELECT k.id, h.id FROM keeper k LEFT JOIN hive h ON h.keeper_id = k.id';
    const { corrected, names } = await against(`${join} AND h.frames > 9`, `${join} WHERE h.frames > 9`);
    expect(corrected.trim()).toBe(`${join} AND h.frames > 9`);
    expect(new Set(names)).toEqual(new Set(['where-undoes-outer-join']));
  });

  test('a table is joined under a free name, and a name that becomes ambiguous is qualified', async () => {
    const { corrected } = await against(
      "SELECT h.id FROM keeper k JOIN hive h ON h.keeper_id = k.id WHERE k.town = 'Delft'",
      'SELECT id FROM hive',
    );
    expect(corrected).toBe("SELECT hive.id FROM hive JOIN keeper k ON hive.keeper_id = k.id WHERE town = 'Delft'");
  });
});

describe('a half-finished answer', () => {
  test('is told what is done, and gets one clause a step', async () => {
    const { done, steps, corrected } = await against(
      'SELECT keeper_id, count(*) FROM hive WHERE frames > 4 GROUP BY keeper_id HAVING count(*) > 1',
      'SELECT keeper_id, count(*)\r\nFROM hive; -- so far',
    );
    expect(done).toBe(
      'Your `SELECT` and `FROM` can stay as they are. Still to do: choosing the rows, grouping and choosing the groups.',
    );
    expect(steps.map(({ fix }) => fix.match(/WHERE|GROUP|HAVING/g))).toEqual([['WHERE'], ['GROUP'], ['HAVING']]);
    expect(corrected).toBe(
      'SELECT keeper_id, count(*)\r\nFROM hive\r\nWHERE frames > 4\r\nGROUP BY keeper_id\r\nHAVING count(*) > 1; -- so far',
    );
  });

  test('is kept as the inner query', async () => {
    const answer = 'SELECT label, rank() OVER (ORDER BY frames DESC) AS place FROM hive';
    const { corrected, done } = await against(
      'WITH r AS (SELECT label, rank() OVER (ORDER BY frames DESC) AS n FROM hive) SELECT label FROM r WHERE n <= 2',
      answer,
    );
    expect(corrected).toBe(`SELECT label FROM (${answer}) r WHERE place <= 2`);
    expect(done).toContain('a query around this one');
  });
});

describe('the reader’s own way of writing is kept', () => {
  test.each([
    [
      'parentheses for an OR',
      "SELECT id FROM hive WHERE (label = 'Lime' OR label = 'Clover') AND frames > 9",
      "select id from hive where label='Lime' or label='Clover' and frames>9",
      "select id from hive where (label='Lime' or label='Clover') and frames>9",
    ],
    [
      'parentheses that must go',
      "SELECT id FROM hive WHERE frames > 9 AND honey > 2 OR label = 'Lime'",
      "select id from hive where frames>9 and (honey>2 or label='Lime')",
      "select id from hive where frames>9 and honey>2 or label='Lime'",
    ],
    [
      'a named window',
      'SELECT lag(stings) OVER (PARTITION BY hive_id ORDER BY day), sum(stings) OVER (PARTITION BY hive_id ORDER BY day) FROM visit',
      'select lag(stings) over w, sum(stings) over w from visit window w as (partition by hive_id)',
      'select lag(stings) over w, sum(stings) over w from visit window w as (partition by hive_id order by day)',
    ],
    [
      'ON, where the solution has NATURAL',
      'SELECT a.day, b.stings FROM visit a NATURAL JOIN (SELECT hive_id, day, stings FROM visit) b',
      'select a.day, b.stings from visit a join (select hive_id, day, stings from visit) b on a.day=b.day and a.stings=b.stings',
      'select a.day, b.stings from visit a join (select hive_id, day, stings from visit) b on a.day=b.day and a.stings=b.stings and a.hive_id = b.hive_id',
    ],
    [
      'USING',
      'SELECT a.stings, b.stings FROM visit a JOIN visit b ON a.hive_id = b.hive_id AND a.day = b.day',
      'select a.stings, b.stings from visit a join visit b using(day)',
      'select a.stings, b.stings from visit a join visit b using(day, hive_id)',
    ],
    [
      'a join on its own line',
      'SELECT name, label FROM keeper k LEFT JOIN hive ON keeper_id = k.id',
      'select name, label from keeper k -- all\r\njoin hive on keeper_id=k.id',
      'select name, label from keeper k -- all\r\nleft join hive on keeper_id=k.id',
    ],
    [
      'small letters',
      'SELECT id FROM hive ORDER BY honey NULLS LAST, id LIMIT 1',
      'select id from hive order by honey,id limit 1',
      'select id from hive order by honey nulls last,id limit 1',
    ],
    [
      'no spaces around an operator',
      "SELECT name || coalesce(town, '?') || '!' FROM keeper",
      "select name||town||'!'from keeper",
      "select name||coalesce(town, '?')||'!'from keeper",
    ],
    [
      'a UNION without its second query',
      'SELECT name FROM keeper',
      'select name from keeper union all select label from hive where frames>3',
      'select name from keeper',
    ],
  ])('%s', async (_, reference, answer, expected) => {
    const { corrected, steps } = await against(reference, answer);
    expect([corrected, steps.length]).toEqual([expected, 1]);
  });

  test('the first query of a recursive CTE', async () => {
    const first = 'SELECT id FROM keeper WHERE id = 1';
    const { corrected } = await against(
      `WITH RECURSIVE r AS (${first} UNION SELECT k.id FROM keeper k JOIN r ON k.mentor_id = r.id) SELECT id FROM r`,
      `WITH RECURSIVE r AS (${first}) SELECT id FROM r`,
    );
    expect(corrected).toContain(`(${first} UNION SELECT k.id FROM keeper k JOIN r ON`);
  });
});

test.each([
  [
    'SELECT "to" FROM "order" WHERE "transaction" > 2',
    'select "to" from "order"',
    'select "to" from "order" where "transaction" > 2',
  ],
  [
    'WITH "Big Ones" AS (SELECT "to", rank() OVER (ORDER BY "to") AS "Its Place" FROM "order") SELECT "to" FROM "Big Ones" WHERE "Its Place" < 3',
    'select "to", rank() over (order by "to") as n from "order"',
    'select "to" from (select "to", rank() over (order by "to") as n from "order") "Big Ones" where n < 3',
  ],
])('names keep the quotes that they need: %s', async (reference, answer, expected) => {
  const schema = 'CREATE TABLE "order" ("to" TEXT, "transaction" INTEGER)';
  expect((await tutor({ schema, reference, ordered: false }, answer)).corrected).toBe(expected);
});

describe('a script', () => {
  const [add, take] = ['update hive set frames=frames+1 where id=1', 'update visit set stings=7 where hive_id=3'];

  test.each([
    ['keeps its own order', `BEGIN; ${take}; ${add}; COMMIT;`, `${add}; ${take};`, ['begin;', '; commit']],
    [
      'has a step for each statement',
      `BEGIN; ${take}; COMMIT;`,
      `begin; ${take.replace('=3', '=2')}; rollback;`,
      ['3', 'commit'],
    ],
    [
      'keeps the name of its savepoint',
      `BEGIN; ${add}; SAVEPOINT trying; ${take}; ROLLBACK TO trying; COMMIT;`,
      `begin; ${add}; savepoint s; ${take}; release s; commit;`,
      ['rollback to'],
    ],
  ])('%s', async (_, solution, answer, fixes) => {
    const { edits } = await tutor(await taskWith({ kind: 'change', solution, requires: ['BEGIN'] }), answer);
    expect(edits.map(([, fix]) => fix)).toEqual(fixes);
  });

  test('keeps one INSERT for each row', async () => {
    const insert = 'insert into keeper(name,town) values';
    const task = await taskWith({ kind: 'change', solution: `${insert} ('Ann', NULL), ('Bo', 'Oslo')` });
    expect((await tutor(task, `${insert}('Bo','Oslo'); ${insert}('Ann','')`)).edits).toEqual([["''", 'null']]);
  });
});

test('places are offsets into the text as it was typed', async () => {
  const answer = '\ufeff```sql\nSELECT 1; -- 🐝\nSELECT name FROM keeper WHERE town = ‘Delft’ AND id>=2\n```';
  const { corrected } = await against("SELECT name FROM keeper WHERE town = 'Delft' AND id > 2", answer);
  expect(corrected).toBe(answer.replace('>=', '>'));
});

test('a fix that would throw most of a long query away is not offered', async () => {
  const { steps } = await against(
    `SELECT v.day, sum(v.stings * h.frames) / count(DISTINCT h.id) FROM visit v JOIN hive h ON h.id = v.hive_id
      WHERE h.opened < v.day GROUP BY v.day`,
    `SELECT upper(a.name) || lower(b.name), length(a.town) + length(b.town) FROM keeper a JOIN keeper b ON a.mentor_id = b.id
      WHERE a.name LIKE 'I%' OR b.name LIKE 'N%'`,
  );
  expect(steps).toEqual([]);
});

test('a fix does not rely on what only SQLite allows, though that would be shorter', async () => {
  const { corrected } = await against(
    'SELECT frames * 2 + id FROM hive WHERE frames * 2 + id > 9',
    'SELECT frames * 2 + id AS size FROM hive',
  );
  expect(corrected).toBe('SELECT frames * 2 + id AS size FROM hive WHERE frames * 2 + id > 9');
});

test('required names and techniques are part of the way', async () => {
  const named = await taskWith({ solution: 'SELECT frames * 2 AS doubled FROM hive', names: true });
  expect((await tutor(named, 'SELECT 2 * frames FROM hive')).edits).toEqual([['', 'AS doubled']]);
  const required = await taskWith({
    solution: 'SELECT id FROM hive WHERE frames BETWEEN 4 AND 9',
    requires: ['BETWEEN'],
  });
  expect((await tutor(required, 'SELECT id FROM hive WHERE frames >= 4 AND frames <= 9')).corrected).toContain(
    'BETWEEN',
  );
});

test('a tie that is left to chance gets a sort key', async () => {
  const task = await taskWith({ solution: 'SELECT label FROM hive ORDER BY frames, id LIMIT 2', ordered: true });
  const { edits, names } = await tutor(task, 'SELECT label FROM hive ORDER BY frames LIMIT 2');
  expect([edits, names]).toEqual([[['', ', id']], ['missing-tie-breaker']]);
});

describe.each([quick, { ...(await loadPostgres(await nodePostgres())), trials: 60 }])('on $name', (engine) => {
  test('a change is corrected', async () => {
    const task = await taskWith(
      { kind: 'change', solution: 'UPDATE hive SET frames = frames + 1 WHERE honey > 3' },
      engine,
    );
    const { corrected } = await tutor(task, 'UPDATE hive SET frames = frames + 2;', engine);
    expect(corrected).toBe('UPDATE hive SET frames = frames + 1 WHERE honey > 3;');
  });

  test.runIf(engine.name === 'postgres')('the names in a list of columns stay the reader’s', async () => {
    const query = (table, column, tested) =>
      `SELECT id, ${column} FROM hive, LATERAL (VALUES (frames), (honey)) AS ${table} (${column}) WHERE ${tested} IS NOT NULL`;
    const task = await taskWith({ solution: query('m', 'amount', 'amount') }, engine);
    expect((await tutor(task, query('t', 'v', 'honey'), engine)).edits).toEqual([['honey', 'v']]);
  });

  test('a query is corrected, and the engine still works after it', async () => {
    const task = await taskWith({ solution: 'SELECT town, count(*) FROM keeper GROUP BY town' }, engine);
    expect((await tutor(task, 'SELECT town, count(town) FROM keeper GROUP BY 1', engine)).edits).toEqual([
      ['town', '*'],
    ]);
    expect((await problemOf(engine, task).grade(task.exercise.solution)).verdict).toBe('correct');
  });
});

test.each([
  `SELECT k.name, count(h.id) FROM keeper k LEFT JOIN hive h ON h.keeper_id = k.id AND h.frames >= 8
    WHERE k.town <> 'Delft' OR k.mentor_id IS NULL GROUP BY k.id`,
  `WITH days AS (SELECT hive_id, day, sum(stings) OVER (PARTITION BY hive_id ORDER BY day) AS so_far FROM visit)
    SELECT hive_id, min(day) FROM days WHERE so_far > 3 GROUP BY hive_id`,
])('each slip put into %s is undone in one step', async (reference) => {
  const schema = await using(sqlite.open(APIARY), (database) => database.schema());
  const question = { schema: SCHEMA, reference, ordered: false };
  const counts = [];
  for (const { sql } of mutantsOf(new Outline(reference), schema, false))
    if ((await problemOf(quick, question).grade(sql)).verdict === 'incorrect')
      counts.push((await tutor(question, sql)).steps.length);
  expect(counts.length).toBeGreaterThan(4);
  expect(new Set(counts)).toEqual(new Set([1]));
});

describe('the words of a step', () => {
  test.each([
    ["id FROM hive WHERE label LIKE '%!_%' ESCAPE '!'", "id FROM hive WHERE label = '%_%'", /not wildcards\. It also/],
    ['id FROM hive WHERE id = 7', 'id FROM hive WHERE id = 1', /is not the number that is needed/],
    ["id FROM keeper WHERE town IN ('A', 'B')", "id FROM keeper WHERE town IN ('A, B')", /is one value/],
    ['id FROM hive WHERE frames > 9', 'id FROM hive WHERE frames -- old\n < 9', /^`frames < 9` compares/],
    ['id FROM keeper UNION SELECT id FROM hive', 'id FROM keeper', /second set of rows.*does not say which yet/s],
    [
      'h.* FROM hive h JOIN visit v ON v.hive_id = h.id',
      '* FROM hive h JOIN visit v ON v.hive_id = h.id',
      /columns of every table/,
    ],
  ])('for SELECT %s, given SELECT %s', async (reference, answer, words) => {
    const { steps } = await against(`SELECT ${reference}`, `SELECT ${answer}`);
    expect(steps.map(({ says }) => says).join(' ')).toMatch(words);
  });

  test('name nothing that only the solution has', async () => {
    const { steps } = await against(
      'SELECT id FROM (SELECT id, rank() OVER (ORDER BY frames) AS secret FROM hive) WHERE secret = 1',
      'SELECT id FROM hive',
    );
    expect(steps.length).toBeGreaterThan(0);
    expect(steps.map(({ says }) => says).join(' ')).not.toContain('secret');
  });

  test("do not give a join's mistake to the count beside it", async () => {
    const { names } = await against(
      'SELECT k.id, count(h.id) FROM keeper k LEFT JOIN hive h ON h.keeper_id = k.id GROUP BY k.id',
      'SELECT k.id, count(*) FROM keeper k JOIN hive h ON h.keeper_id = k.id GROUP BY k.id',
    );
    expect(names.filter((name) => name === 'inner-for-outer-join')).toHaveLength(1);
  });
});

test('a bare column in a group is part of a fix where the solution has it too', async () => {
  const query = (partition) =>
    `SELECT substr(opened, 1, 7), rank() OVER (${partition} ORDER BY count(*)) FROM hive GROUP BY 1`;
  const { edits } = await against(query('PARTITION BY substr(opened, 1, 4)'), query(''));
  expect(edits).toEqual([['', 'PARTITION BY substr(opened, 1, 4)']]);
});

test("a subquery with no alias stands for the solution's CTE", async () => {
  const running = 'sum(stings) OVER (PARTITION BY hive_id ORDER BY day)';
  const { corrected } = await against(
    `WITH v AS (SELECT day, stings, ${running} AS so_far FROM visit) SELECT day FROM v WHERE so_far - stings < 5`,
    `SELECT day FROM (SELECT day, ${running} AS t FROM visit) WHERE t < 5`,
  );
  expect(corrected).toBe(`SELECT day FROM (SELECT day, ${running} AS t, stings FROM visit) WHERE t - stings < 5`);
});

import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { problemOf } from '../../../src/checker/tutor/problem.ts';
import { stepsToRun } from '../../../src/checker/tutor/running/steps-to-run.ts';
import { withFixes } from '../../../src/core/tutoring.ts';
import { loadPostgres } from '../../../src/engine/postgres/engine.ts';
import { nodePostgres } from '../../../src/runtime/node/node-postgres.ts';
import { SCHEMA, sqlite, taskWith } from '../../support/apiary.ts';
import { sqlSoup } from '../../support/sql-soup.ts';
import { lawfulSteps } from '../../support/steps-to-run.ts';

const quickSqlite = { ...sqlite, trials: 1 };
const postgres = { ...(await loadPostgres(await nodePostgres())), trials: 1 };

const problemWith = async (fields, engine = quickSqlite) => problemOf(engine, await taskWith(fields, engine));
const against = (reference) => problemOf(quickSqlite, { schema: SCHEMA, reference, ordered: false });

const solution = "SELECT k.name FROM keeper k JOIN hive h ON h.keeper_id = k.id WHERE k.town = 'Bergen'";
const query = await problemWith({ solution });
const CHANGE = { kind: 'change', solution: 'DELETE FROM visit WHERE stings = 0' };
const change = await problemWith(CHANGE);

/** Each case shows its steps as «typed→fix». */
async function expectMarked(problem, marked: string) {
  const answer = marked.replace(/«(.*?)→.*?»/gs, '$1');
  const steps = await lawfulSteps(problem, answer);
  const marks = steps.map((step) => ({ ...step, fix: `«${answer.slice(step.from, step.to)}→${step.fix}»` }));
  expect(withFixes(answer, marks)).toBe(marked);
}

const testFixes = (problem, cases: string[]) => test.each(cases)('%s', (marked) => expectMarked(problem, marked));

test.each([
  ['SELECT nmae FROM keeper ORDER BY town WHERE id > 1', ['WHERE id > 1', 'ORDER BY town']],
  ['SELECT keeper_id FROM hive WHERE count(*) > 1 GROUP BY keeper_id', ['GROUP BY keeper_id', 'HAVING count(*) > 1']],
  ['SELECT nmae, twon FROM keeper', []],
])('steps that exchange text are a group: %s', async (answer, fixes) => {
  const grouped = (await stepsToRun(query, answer)).filter(({ group }) => group !== undefined);
  expect(grouped.map(({ fix }) => fix)).toEqual(fixes);
  expect(new Set(grouped.map(({ group }) => group)).size).toBe(Math.min(fixes.length, 1));
});

describe('a query on SQLite', () =>
  testFixes(query, [
    '«selct→select» name «form→from» keeper',
    'SELECT name«,→» FROM keeper',
    'SELECT name FROM keeper UNION ALL «(→»SELECT «→* FROM (SELECT »label FROM hive ORDER BY honey LIMIT 1)',
    'SELECT name FROM keeper WHERE town IS NOT «EMPTY→NULL»',
    'SELECT count(«town DISTINCT→DISTINCT town») FROM keeper',
    'SELECT label FROM hive WHERE frames = «max→(SELECT max(frames) FROM hive)»',
    '«(→»SELECT name FROM keeper«)→» UNION «(→»SELECT label FROM hive«)→»',
    'SELECT name FROM keeper WHERE id NOT «EXISTS→IN» (SELECT keeper_id FROM hive)',
    'SELECT name FROM keeper k WHERE« k.id→» EXISTS (SELECT * FROM hive WHERE keeper_id = k.id)',
    'WITH big AS (SELECT id AS n FROM hive)«;→» SELECT n FROM big',
    'SELECT «→k.»id, «→h.»id FROM keeper k JOIN hive h ON h.keeper_id = k.id',
    "SELECT name FROM keeper WHERE town = «Delft→'Delft'» OR «Na→town = 'Na'»",
    'SELECT id« name→, name,» town FROM keeper',
    'select label from hive where frames > 1 «&&→and» honey < 5',
    'SELECT label FROM hive WHERE frames «=>→>=» 5',
    'SELECT label FROM hive WHERE frames > 1 AND «→frames »< 5',
    'SELECT label FROM hive WHERE frames = 1 OR «→frames »= 5',
    'SELECT label FROM hive WHERE frames «= 8, 10, 12→IN (8, 10, 12)»',
    'SELECT label FROM hive WHERE frames «=→IN» (8, 10)',
    'SELECT label FROM hive WHERE frames IN «8, 10→(8, 10)»',
    "SELECT label FROM hive WHERE label IN «['a', 'b']→('a', 'b')»",
    "SELECT label FROM hive WHERE label «==→IN» ('a', 'b')",
    "SELECT label FROM hive WHERE label «= Clover, Lime, Heather→IN ('Clover', 'Lime', 'Heather')»",
    "SELECT label FROM hive WHERE label = «Clover→'Clover'» OR «Lime→label = 'Lime'»",
    'SELECT label FROM hive WHERE frames > 1«,→ AND» honey < 5',
    'SELECT label FROM hive WHERE frames BETWEEN 1 «TO→AND» 5',
    'SELECT label FROM hive WHERE frames «is greater than→>» 5',
    "SELECT label FROM hive WHERE label «IS IN→IN» ('a')",
    "SELECT label FROM hive WHERE label LIKE «%er%→'%er%'»",
    "SELECT label FROM hive WHERE label «STARTS WITH 'C'→LIKE 'C%'»",
    'SELECT label FROM hive WHERE «!→NOT »(frames = 1)',
    "SELECT name FROM keeper WHERE town = «New York→'New York'»",
    "SELECT name FROM keeper WHERE town = 'Bergen«→'» ORDER BY name;",
    "SELECT name FROM keeper WHERE town = «→'»Bergen' AND id > 1",
    "SELECT name FROM keeper WHERE town = 'Bergen«\"→'» AND id > 1",
    "SELECT name FROM keeper WHERE name = 'O«'→''»Brien'",
    "SELECT name FROM keeper WHERE name = 'O«\\→'»'Brien'",
    "SELECT name FROM keeper WHERE town = 'Bergen' «WHERE→AND» id > 1",
    'SELECT name FROM keeper «ORDER BY name→WHERE id > 1» «WHERE id > 1→ORDER BY name»',
    'SELECT town FROM keeper «LIMIT 2→GROUP BY town» «GROUP BY town→ORDER BY town» «ORDER BY town→LIMIT 2»',
    '«FROM keeper→SELECT name» «SELECT name→FROM keeper»',
    'SELECT name FROM keeper k «WHERE k.id > 1→JOIN hive h ON h.keeper_id = k.id» «JOIN hive h ON h.keeper_id = k.id→WHERE k.id > 1»',
    'SELECT «name, DISTINCT→DISTINCT name,» town FROM keeper',
    'SELECT keeper_id FROM hive «WHERE count(*) > 1→GROUP BY keeper_id» «GROUP BY keeper_id→HAVING count(*) > 1»',
    'SELECT keeper_id FROM hive WHERE frames > 2 «AND count(*) > 1→GROUP BY keeper_id» «GROUP BY keeper_id→HAVING count(*) > 1»',
    'SELECT keeper_id FROM hive WHERE «count(*) > 1→frames > 2» «AND frames > 2→GROUP BY keeper_id» «GROUP BY keeper_id→HAVING count(*) > 1»',
    'SELECT keeper_id FROM hive GROUP BY keeper_id «WHERE→HAVING» count(*) > 1',
    'SELECT keeper_id FROM hive«→ GROUP BY keeper_id» «WHERE→HAVING» count(*) > 1',
    'SELECT keeper_id, count(*) FROM hive «WHERE→HAVING» count(*) > 1',
    'SELECT keeper_id, count(*) AS n FROM hive «WHERE n > 1→GROUP BY keeper_id» «GROUP BY keeper_id→HAVING n > 1»',
    'SELECT label FROM hive WHERE honey > «avg(honey)→(SELECT avg(honey) FROM hive)»',
    'SELECT label FROM hive «HAVING→WHERE» frames > 2',
    'SELECT max(count(*))«→ OVER ()» FROM hive GROUP BY keeper_id',
    'SELECT «→* FROM (SELECT »label, rank() OVER (ORDER BY honey) AS r FROM hive«→) AS ranked» WHERE r <= 2',
    'SELECT «→label FROM (SELECT »label«→, rank() OVER (ORDER BY honey) AS place» FROM hive WHERE frames > 1« AND→) AS ranked WHERE» «rank() OVER (ORDER BY honey)→place» <= 2',
    'SELECT label, rank()«→ OVER (ORDER BY honey)» FROM hive ORDER BY honey',
    'SELECT label, rank() OVER «→(»ORDER BY honey«→)» AS r FROM hive',
    'SELECT «→k.»id FROM keeper k JOIN hive h ON h.keeper_id = k.id',
    'SELECT «keeper→k».name FROM keeper k',
    'SELECT «k→keeper».name FROM keeper',
    'SELECT «h→k».name FROM keeper k JOIN hive h ON h.keeper_id = k.id',
    'SELECT name, hive.label FROM keeper«→ JOIN hive ON hive.keeper_id = keeper.id»',
    'SELECT name, label FROM keeper«→ JOIN hive ON hive.keeper_id = keeper.id»',
    'SELECT name FROM keeper JOIN hive «USING (keeper_id)→ON hive.keeper_id = keeper.id»',
    'SELECT name FROM keeper«→ LEFT» OUTER JOIN hive ON keeper_id = keeper.id',
    'SELECT frames * 2 AS twice, «twice→(frames * 2)» + 1 FROM hive',
    'SELECT town FROM (SELECT name«→, town» FROM keeper)',
    'WITH usual AS (SELECT avg(honey) AS h FROM hive) SELECT label FROM hive WHERE honey > «usual→(SELECT h FROM usual)»',
    'WITH a AS (SELECT 1)« WITH→,» b AS (SELECT 2) SELECT * FROM a, b',
    'SELECT label FROM hive WHERE honey = «→(»SELECT max(honey) FROM hive«→)» ORDER BY label',
    'SELECT name FROM keeper WHERE id IN (SELECT «*→keeper_id» FROM hive)',
    'SELECT «cuont→count»(*) FROM «hives→hive»',
    'SELECT round(avg(honey«→)», 1) FROM hive',
    "SELECT CASE WHEN honey > 1 THEN 'a' ELSE 'b'«→ END» AS size FROM hive",
    'SELECT« TOP 3→» label FROM hive',
    "SELECT «YEAR(opened)→CAST(strftime('%Y', opened) AS INTEGER)», «LEN→length»(label), «frames::text→CAST(frames AS text)» FROM hive WHERE label «ILIKE→LIKE» 'c%'",
    "SELECT «EXTRACT(YEAR FROM opened)→CAST(strftime('%Y', opened) AS INTEGER)», «DATEDIFF(NOW(), opened)→(julianday(CURRENT_TIMESTAMP) - julianday(opened))» FROM hive",
    "SELECT «opened + INTERVAL '7 days'→date(opened, '+7 days')» FROM hive «FETCH FIRST 2 ROWS ONLY→LIMIT 2»",
    'SELECT label FROM hive WHERE honey > «ALL (SELECT stings→(SELECT max(stings)» FROM visit)',
    'SELECT name, town FROM keeper UNION SELECT label«→, NULL» FROM hive',
    'SELECT name FROM keeper« ORDER BY name→» UNION SELECT label FROM hive',
    'SELECT «→* FROM (SELECT »name FROM keeper LIMIT 1«→)» UNION SELECT label FROM hive',
    'SELECT name FROM keeper ORDER BY town DESC« AND→,» name',
    'SELECT name FROM keeper ORDER BY name «[DESC]→DESC»',
    'SELECT name FROM keeper«;→» WHERE id > 1;',
    "«Here's my answer: →»SELECT name FROM keeper",
    'SELECT name FROM keeper;«\nThis lists every keeper.→»',
    'SELECT name FROM keeper«\nI hope this is right→»',
    'SELECT name FROM keeper «#→--» all of them',
    '«USE apiary; →»SELECT name FROM keeper',
    '«CREATE VIEW v AS →»SELECT name FROM keeper',
    'SELECT name FROM keeper« WHERE→»',
    "SELECT name FROM keeper WHERE town = 'Bergen'« AND→»",
    "SELECT name FROM keeper WHERE town =«→ 'Bergen'»",
    'SELECT name FROM keeper« WHERE honey >→»',
    'SELECT name FROM keeper k JOIN hive h ON«→ h.keeper_id = k.id»',
    'SELECT name FROM keeper k JOIN«→ hive»',
    'SELECT name FROM keeper« ORDER→»',
    'SELECT k.«→name» FROM keeper k',
    'SELECT«→ * FROM keeper»',
    'SELECT name «→FROM »keeper',
    'SELECT name /* who«→ */» FROM keeper',
  ]));

describe('the wording of English or of a manual', () =>
  testFixes(query, [
    'SELECT «UNIQUE→DISTINCT» name FROM keeper',
    '«DISTINCT SELECT→SELECT DISTINCT» name FROM keeper',
    'SELECT DISTINCT«→ *» FROM keeper',
    'SELECT «COUNT DISTINCT name→COUNT(DISTINCT name)» FROM keeper',
    'SELECT «ALL→*» FROM keeper',
    'SELECT name FROM keeper «GROUP→ORDER» BY name DESC',
    'SELECT name FROM keeper ORDER BY «DESC name→name DESC»',
    'SELECT name FROM keeper ORDER BY «DESC(name)→name DESC»',
    'SELECT name FROM keeper ORDER BY name« THEN→,» town',
    'SELECT name FROM keeper ORDER BY «(→»name DESC, town«)→»',
    'SELECT name FROM keeper «SORT→ORDER BY» name',
    'SELECT name FROM keeper «→ORDER BY »name DESC',
    "SELECT name FROM keeper WHERE town «NOT→<>» 'a'",
    'SELECT name FROM keeper WHERE id BETWEEN «(1, 5)→1 AND 5»',
    'SELECT name FROM keeper WHERE id > 1 AND NOT «→id »< 5',
    'SELECT name FROM keeper WHERE id < «1,000→1000»',
    "SELECT name FROM keeper WHERE town = 'a' OR «→town »LIKE 'b'",
    'SELECT name FROM keeper «IF→WHERE» id > 1',
    'SELECT name «OF→FROM» keeper',
    'SELECT name FROM keeper JOIN «→hive »ON keeper.id = hive.keeper_id',
    'SELECT name« FROM keeper, label FROM→, label FROM keeper,» hive',
    'SELECT name« FROM keeper AND label FROM→, label FROM keeper,» hive',
    'SELECT name FROM keeper WHERE id IN «hive.keeper_id→(SELECT keeper_id FROM hive)»',
    'SELECT name FROM keeper WHERE id IN («→SELECT »keeper_id FROM hive)',
    'SELECT «name.keeper→keeper.name» FROM keeper',
    'SELECT name FROM «k keeper→keeper k»',
    'SELECT name«;→,» town FROM keeper',
    'SELECT name FROM keeper «TOP→LIMIT» 5',
    "SELECT name FROM keeper WHERE town = 'a' «BUT→AND» NOT name = 'b'",
    "SELECT name FROM keeper WHERE town = «2019AB→'2019AB'»",
    "SELECT name FROM keeper WHERE (town = 'a'«,→ AND» name = 'b')",
    'SELECT name FROM keeper GROUP «→BY »name HAVING count«→(*)» > 1',
    "SELECT name FROM keeper JOIN hive ON label «= 'a', 'b'→IN ('a', 'b')»",
  ]));

describe('a query on PostgreSQL', async () =>
  testFixes(await problemWith({ solution }, postgres), [
    'SELECT b.id FROM keeper k JOIN «→LATERAL »(SELECT h.id FROM hive h WHERE h.keeper_id = k.id) b ON true',
    'SELECT town, name, count(*) FROM keeper GROUP BY town«→, name»',
    'SELECT town, count(*) FROM keeper«→ GROUP BY town»',
    'SELECT town, count(*) AS n FROM keeper GROUP BY town HAVING «n→count(*)» > 1',
    'SELECT name FROM keeper WHERE town = «"Bergen"→\'Bergen\'»',
    "SELECT name FROM keeper WHERE town «==→=» 'Bergen'",
    "SELECT name FROM keeper WHERE town = 'Bergen' OR «→town = »'Delft'",
    'SELECT name FROM keeper WHERE id = 1 OR «→id = »2',
    'SELECT name FROM keeper WHERE id > 1 «&&→AND» id < 3',
    'SELECT name FROM keeper WHERE 1 < id «→AND id »< 3',
    'SELECT name FROM keeper WHERE town «→IS »NOT NULL',
    'SELECT name «+→||» town FROM keeper',
    "SELECT name FROM keeper WHERE name = «5→'5'»",
    "SELECT label FROM hive WHERE opened > «2024-05-01→'2024-05-01'»",
    "SELECT label FROM hive WHERE «opened→CAST(opened AS text)» LIKE '2024%'",
    "SELECT label FROM hive WHERE «'frames'→frames» > 5",
    'SELECT round(«honey→CAST(honey AS numeric)», 1) FROM hive',
    "SELECT coalesce(«honey→CAST(honey AS text)», 'none') FROM hive",
    "SELECT «strftime('%Y', opened)→to_char(opened, 'YYYY')», «ifnull→coalesce»(honey, 0), «YEAR(opened)→extract(year FROM opened)» FROM hive",
    "SELECT «group_concat→string_agg»(label«→, ', '») FROM hive",
    'SELECT name FROM keeper WHERE id «=→IN» (SELECT keeper_id FROM hive)',
    'SELECT 10 / «stings→NULLIF(stings, 0)» FROM visit',
    'SELECT DISTINCT town«→, name» FROM keeper ORDER BY name',
    'SELECT name FROM keeper k JOIN hive h«→ ON h.keeper_id = k.id» WHERE frames > 1',
    'SELECT name FROM keeper k JOIN hive h «WHERE→ON» h.keeper_id = k.id',
    'SELECT «id→CAST(id AS text)» FROM keeper UNION SELECT label FROM hive',
    'SELECT name« AND→,» town FROM keeper',
    'SELECT «`name`→name» FROM keeper',
    'SELECT name FROM keeper LIMIT «1, 2→2 OFFSET 1»',
    'SELECT name«→ FROM keeper»',
    'SELECT label FROM hive «WHERE count(*) > 1→GROUP BY label» «GROUP BY label→HAVING count(*) > 1»',
  ]));

describe('names with spaces', () =>
  testFixes(
    problemOf(quickSqlite, {
      schema: 'CREATE TABLE "Honey Pots" ("Pot Id" INTEGER, "Net Weight" REAL)',
      reference: 'SELECT * FROM "Honey Pots"',
      ordered: false,
    }),
    [
      'SELECT p.«Pot Id→"Pot Id"» FROM «Honey Pots→"Honey Pots"» p WHERE «net weight→"Net Weight"» > 1',
      'SELECT «net_weight→"Net Weight"» FROM "Honey Pots"',
    ],
  ));

describe('a change', () =>
  testFixes(change, [
    'UPDATE hive SET «frames +=→frames = frames +» 1 WHERE id = 1',
    'UPDATE hive SET id = id, «frames *=→frames = frames *» 2',
    'UPDATE hive «→SET »frames = 3 WHERE id = 1',
    'UPDATE« TABLE→» hive SET frames = 3«,→» WHERE id = 1',
    'UPDATE hive SET frames = 3« SET→,» honey = 1 WHERE id = 1',
    'UPDATE hive SET «hive.→»frames = 3 WHERE id = 1',
    'UPDATE hive SET «frams→frames» = 3 WHERE id = 1; «DELET→DELETE» FROM visit WHERE stings = 0',
    'UPDATE hive «WHERE id = 1→SET frames = 3» «SET frames = 3→WHERE id = 1»',
    'DELETE« *→» FROM visit WHERE stings = 0',
    'DELETE «→FROM »visit WHERE stings = 0',
    'DELETE« stings→» FROM visit WHERE stings = 0',
    "INSERT «→INTO »keeper (name) «VALUE→VALUES» ('Al')",
    "INSERT INTO keeper (name, town) VALUES («Al→'Al'», «Oslo→'Oslo'»)",
    "INSERT INTO keeper (name, town) VALUES ('Al'«→,» 'Oslo')",
    "INSERT INTO keeper (name, town) VALUES «'Al', 'Oslo'→('Al', 'Oslo')»",
    "INSERT INTO keeper «→(name, town, mentor_id) »VALUES ('Al', 'Oslo', NULL)",
    "INSERT INTO keeper (name) VALUES ('Al')«→,» ('Bo')",
    'BEGIN«→;» UPDATE hive SET frames = 3«→;» COMMIT',
  ]));

describe('a change on PostgreSQL, where an error spoils the transaction', async () =>
  testFixes(await problemWith(CHANGE, postgres), [
    'BEGIN; UPDATE hive SET «frams→frames» = 3« AND→,» honey = 1; DELETE «FORM→FROM» visit; COMMIT',
  ]));

describe('a design', async () => {
  const probes = [{ says: 'It runs.', sql: 'SELECT 1', expect: 'succeeds' }];
  testFixes(await problemWith({ kind: 'schema', solution: 'CREATE TABLE jar (id INT)', probes }), [
    'CREATE «TABEL→TABLE» jar (id INTEGER PRIMARY KEY, grams INT NOT «NUL,→NULL»)',
    'CREATE TABLE jar (id INTEGER PRIMARY KEY«→,» grams INT CHECK «grams > 0→(grams > 0)»)',
    'CREATE TABLE jar (id INT, grams INT CHECK («gram→grams» > 0)); CREATE INDEX «→jar_by_grams »ON jar (grams)',
    'CREATE TABLE jar (id INT«;→,» grams INT)',
    'CREATE VIEW v«→ AS» SELECT name FROM keeper',
  ]);
});

describe('places count in the answer as it was given', () =>
  testFixes(query, [
    '\ufeff```sql\r\n-- 🐝 keepers\r\nSELECT «nmae→name»\r\nFROM keeper\r\nWHERE town = ‘Bergen’ «ADN→AND» id > 1;\r\n```',
    "SELECT '🐝';\nSELECT name«,→» -- who\nFROM keeper",
    "SELECT name\nFROM keeper\nWHERE town = ‘Bergen«→'»\nORDER BY name",
    'SELECT town\nFROM keeper«→\nGROUP BY town»\nHAVING count(*) > 1',
    'SELECT name FROM keeper -- all\n«WHERE→»',
  ]));

test.each([
  ['SELECT h.id FROM keeper k, hive h', 'SELECT «→h.»id FROM keeper k, hive h'],
  ['SELECT keeper.id FROM keeper, hive', 'SELECT «→k.»id FROM keeper k, hive h'],
  ['SELECT town FROM keeper', 'SELECT «city→town» FROM keeper'],
  ['SELECT id FROM hive WHERE id = 1 OR frames = 2', 'SELECT id FROM hive WHERE id = 1 «WHERE→OR» frames = 2'],
])('of several repairs, the one nearest %s is chosen', (reference, marked) => expectMarked(against(reference), marked));

test('steps that are too many are joined within a clause', async () => {
  const answer =
    'SELECT name FROM keeper WHERE town = A1 OR town = B1 OR town = C1 OR town = D1 OR town = E1 OR town = F1';
  expect(withFixes(answer, await lawfulSteps(query, answer))).toBe(answer.replace(/\w1/g, "'$&'"));
});

test.each([
  ['SELECT id name town FROM keeper', 'missing-comma'],
  ['SELECT id FROM hive WHERE frames = 1 OR = 5', 'incomplete-or'],
  ['SELECT id FROM hive WHERE frames > 1 AND < 5', null],
  ['SELECT name FROM keeper k JOIN hive h ON', 'missing-join-condition'],
])('%s is named %s', async (answer, mistake) => {
  expect((await stepsToRun(query, answer)).map((step) => step.mistake)).toEqual([mistake]);
});

test.each([
  'SELECT name FROM keeper',
  'what is this',
  'SELECT name FROM keeper WHERE median(id) > 1',
  'DELETE FROM keeper',
  `SELECT ${'name name name, '.repeat(6000)} FROM keeper`,
  `SELECT ${'('.repeat(2000)}`,
])('no steps are given where there are no honest ones: %#', async (answer) => {
  expect(await stepsToRun(query, answer)).toEqual([]);
});

test.each([
  'DELETE FROM visit WHERE',
  'UPDATE hive SET frames = 3 WHERE id =',
  "INSERT INTO keeper VALUES (1, 'Ida', NULL, NULL)",
])('a write is not made to run by changing which rows it touches: %s', async (answer) =>
  expect(await stepsToRun(change, answer)).toEqual([]),
);

test('the effort is bounded', async () => {
  let compiles = 0;
  const open = async (dataset) => {
    const database = await sqlite.open(dataset);
    const compile = database.compile.bind(database);
    return Object.assign(database, { compile: (sql) => (compiles++, compile(sql)) });
  };
  const answer = `SELECT ${'a b c, (d '.repeat(40)} FROM x`;
  expect(await stepsToRun({ ...query, engine: { ...sqlite, open } }, answer)).toEqual([]);
  expect(compiles).toBeGreaterThan(10);
  expect(compiles).toBeLessThan(1600);
});

test('any steps for a soup of keywords keep the contract', () =>
  fc.assert(
    fc.asyncProperty(sqlSoup, async (soup) => void (await lawfulSteps(query, soup.split(' ').slice(0, 9).join(' ')))),
    { numRuns: 40, seed: 1 },
  ));

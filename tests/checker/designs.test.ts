import { describe, expect, test } from 'vitest';
import { withoutStatements } from '../../src/widgets/verdict/Probes.tsx';
import { loadPostgres } from '../../src/engine/postgres/engine.ts';
import { designAudit } from '../../src/checker/mutants/design-audit.ts';
import { nodePostgres } from '../../src/runtime/node/node-postgres.ts';
import { APIARY, check, sqlite, taskWith } from '../support/apiary.ts';

const postgres = { ...(await loadPostgres(await nodePostgres())), trials: 30 };
const probes = [{ says: 'It runs.', sql: 'SELECT 1', expect: 'succeeds' }];
const designTask = (fields, engine = sqlite) => taskWith({ kind: 'schema', probes, ...fields }, engine);

const verdictsOn = async (fields, answers, engine = sqlite) => {
  const task = await designTask(fields, engine);
  const found = [];
  for (const answer of answers) found.push((await check(task, answer, engine)).verdict);
  return found;
};

const JAR = `CREATE TABLE jar (
  id INTEGER PRIMARY KEY,
  hive_id INTEGER NOT NULL REFERENCES hive (id) ON DELETE CASCADE,
  keeper_id INTEGER REFERENCES keeper (id),
  batch INTEGER NOT NULL,
  shelf INTEGER NOT NULL,
  grams INTEGER NOT NULL DEFAULT 250 CHECK (grams BETWEEN 100 AND 900),
  note TEXT,
  colour TEXT NOT NULL,
  UNIQUE (batch, shelf)
)`;
const prompt = `Create \`jar\`.

- \`hive_id\` is required, and refers to a hive. Deleting a hive deletes its jars.
- \`keeper_id\` refers to a keeper.
- \`batch\` and \`shelf\` are required, and no two jars share both.
- \`grams\` is required, from 100 to 900, and 250 by default.
- \`note\` may be NULL.
- \`colour\` is text.`;

describe('a table, on generated statements', async () => {
  const task = await designTask({ prompt, solution: JAR });

  test.each([
    ['batch INTEGER NOT NULL', 'batch INTEGER', 'nulls jar.batch'],
    ['note TEXT', 'note TEXT NOT NULL', 'nulls jar.note'],
    ['AND 900', 'AND 901', 'values jar.grams'],
    ['AND 900', 'AND 899', 'values jar.grams'],
    ['AND 900', 'AND 900 AND grams <> 437', 'values jar.grams'],
    ['DEFAULT 250', 'DEFAULT 251', 'defaults jar.grams'],
    ['(batch, shelf)', '(batch, shelf, grams)', 'duplicates jar'],
    ['(batch, shelf)', '(batch)', 'duplicates jar.batch'],
    [',\n  UNIQUE (batch, shelf)\n)', '); CREATE UNIQUE INDEX i ON jar (batch || shelf)', 'duplicates jar'],
    ['hive_id INTEGER', 'hive_id INTEGER UNIQUE', 'duplicates jar.hive_id'],
    [' REFERENCES keeper (id)', '', 'references jar.keeper_id'],
    [' ON DELETE CASCADE', '', 'actions jar.hive_id'],
  ])('%j written as %j is caught', async (right, wrong, matter) => {
    const verdict = await check(task, JAR.replace(right, wrong));
    expect([verdict.verdict, verdict.since, verdict.probes.at(-1).matter]).toEqual(['incorrect', 2, matter]);
  });

  test.each([
    ['id INTEGER PRIMARY KEY,', ''],
    ['colour TEXT NOT NULL', 'colour VARCHAR(9)'],
    ['keeper_id INTEGER', 'keeper_id INT NOT NULL'],
    ['keeper (id)', 'keeper ON DELETE SET NULL DEFERRABLE INITIALLY DEFERRED'],
    ['note TEXT', "note TEXT UNIQUE CHECK (note <> ''), made TEXT DEFAULT CURRENT_DATE"],
    ['batch INTEGER NOT NULL', 'batch INT CHECK (coalesce(batch, 0) > 0)'],
    ['shelf)\n)', "shelf)) STRICT; INSERT INTO jar VALUES (1, 1, 1, 1, 1, 100, NULL, 'gold')"],
  ])('%j written as %j is left open', async (right, other) => {
    expect(await check(task, JAR.replace(right, other))).toMatchObject({ verdict: 'correct' });
  });

  test('the message holds statements that replay the difference', async () => {
    const answer = JAR.replace('AND 900', 'AND 901');
    const verdict = await check(task, answer);
    const [summary, sql] = verdict.message.split('\n');
    expect(withoutStatements(verdict)).toBe(summary);
    expect(summary).toBe('It fails a generated test. This statement should be refused. It was allowed.');
    const replay = async (design) => {
      const database = await sqlite.open(APIARY);
      await database.execute(design);
      return database.execute(sql).finally(() => database.close());
    };
    expect((await replay(answer)).changes).toBe(1);
    await expect(replay(JAR)).rejects.toThrow(/CHECK/);
  });

  test('"open", or a listed right answer, sets one matter aside', async () => {
    const lax = JAR.replace('batch INTEGER NOT NULL', 'batch INTEGER');
    for (const fields of [{ open: ['nulls jar.batch'] }, { right: [lax] }]) {
      const lenient = await designTask({ prompt, solution: JAR, ...fields });
      expect((await check(lenient, lax)).verdict).toBe('correct');
      expect((await check(lenient, lax.replace('shelf INTEGER NOT NULL', 'shelf INTEGER'))).verdict).toBe('incorrect');
    }
  });

  test('only the mutants that the prompt allows survive', async () => {
    const { mutants } = await designAudit(sqlite, task);
    expect(mutants.length).toBeGreaterThan(20);
    expect(mutants.filter(({ killed }) => !killed).map(({ name }) => name)).toEqual([
      'drop PRIMARY KEY in jar.id',
      'add NOT NULL to jar.keeper_id',
      'drop NOT NULL in jar.colour',
    ]);
  });
});

describe.each([sqlite, postgres])('on $name', (engine) => {
  const verdicts = (fields, ...answers) => verdictsOn(fields, answers, engine);

  test('a view is compared on generated data', async () => {
    const view = (test) => `CREATE VIEW large AS SELECT id, label FROM hive WHERE ${test}`;
    const fields = { prompt: 'Create `large`, with `id` and `label`.', solution: view('frames > 20') };
    expect(await verdicts(fields, view('frames >= 21'), view('frames >= 20'))).toEqual(['correct', 'incorrect']);
  });

  test('a tie that the solution leaves to chance is no evidence', async () => {
    const view = (order) => `CREATE VIEW best AS SELECT id FROM hive ORDER BY frames DESC${order} LIMIT 1`;
    const fields = { prompt: 'Create `best`, with `id`.', solution: view('') };
    expect(await verdicts(fields, view(', id DESC'))).toEqual(['correct']);
  });

  test('a foreign key may wait for COMMIT', async () => {
    const table = (rule) => `CREATE TABLE frame (hive_id INTEGER ${rule})`;
    const fields = { prompt: 'In `frame`, `hive_id` refers to a hive.', solution: table('REFERENCES hive') };
    const answers = [table('REFERENCES hive DEFERRABLE INITIALLY DEFERRED'), table('')];
    expect(await verdicts(fields, ...answers)).toEqual(['correct', 'incorrect']);
  });

  test('an altered table keeps its rows, and a rule on two columns is tried where they are equal', async () => {
    const alter = (rule) => `ALTER TABLE hive ADD closed DATE CHECK (${rule})`;
    const fields = { prompt: 'Add `closed`, which must be after `opened`.', solution: alter('closed > opened') };
    const answers = [alter('NOT opened >= closed'), alter('closed >= opened'), `${fields.solution}; DELETE FROM visit`];
    expect(await verdicts(fields, ...answers)).toEqual(['correct', 'incorrect', 'incorrect']);
  });
});

test('a trigger that counts rows is tried up to its limit', async () => {
  const design = (test) => `CREATE TABLE queen (hive_id INTEGER REFERENCES hive, name TEXT);
    CREATE TRIGGER few BEFORE INSERT ON queen WHEN (SELECT count(*) FROM queen WHERE hive_id = new.hive_id) ${test}
    BEGIN SELECT raise(ABORT, 'Too many'); END`;
  const task = await designTask({
    prompt: 'In `queen`, a `hive_id` has at most 3 rows, each with a `name`.',
    solution: design('>= 3'),
  });
  const found = [];
  for (const limit of ['> 2', '> 3', '> 1']) found.push((await check(task, design(limit))).verdict);
  expect(found).toEqual(['correct', 'incorrect', 'incorrect']);
});

test('a partial key is tried on rows inside and outside it, and may ignore capitals', async () => {
  const design = (key, test) => `CREATE TABLE loan (tool TEXT, state TEXT CHECK (state IN ('out', 'late', 'back')));
    CREATE UNIQUE INDEX once ON loan (${key}) WHERE ${test}`;
  const prompt = 'In `loan`, a `tool` has only one row whose `state` is not back.';
  const task = await designTask({ prompt, solution: design('tool', "state <> 'back'") });
  const answers = [
    design('lower(tool)', "state IN ('out', 'late')"),
    design('tool', "state = 'out'"),
    design('tool', '1'),
  ];
  const found = [];
  for (const answer of answers) found.push((await check(task, answer)).verdict);
  expect(found).toEqual(['correct', 'incorrect', 'incorrect']);
});

test('a function is called at its boundaries', async () => {
  const fee = (test) => `CREATE FUNCTION fee(n INTEGER) RETURNS INTEGER RETURN CASE WHEN ${test} THEN 0 ELSE 5 END`;
  const task = await designTask({ prompt: 'Create `fee`.', solution: fee('n >= 50') }, postgres);
  expect((await check(task, fee('n > 49'), postgres)).verdict).toBe('correct');
  expect((await check(task, fee('n > 50'), postgres)).message).toMatch(
    /It returned 5, and should return 0\.\n.*fee\('?50'?\);$/,
  );
});

describe('a prompt of one paragraph', async () => {
  const solution = `CREATE TABLE plan (id INTEGER PRIMARY KEY, title TEXT NOT NULL UNIQUE, code TEXT UNIQUE,
    price INTEGER NOT NULL CHECK (price > 0), months INTEGER NOT NULL DEFAULT 12 CHECK (months > 0), note TEXT DEFAULT '')`;
  const task = await designTask({
    solution,
    starter: 'CREATE TABLE plan (\n  id INTEGER NOT NULL PRIMARY KEY\n)',
    prompt: `Finish \`plan (id, title, code, price, months, note)\` in the starter. One row is one plan. The title is required; the note is
      optional. A plan has a code. It is unique. The price is positive. \`months\` is 12 when it is left out.`,
  });

  test.each([
    ['NOT NULL UNIQUE', 'NOT NULL', 'correct'],
    ['price INTEGER NOT NULL', 'price INTEGER', 'correct'],
    ['months INTEGER NOT NULL', 'months INTEGER', 'correct'],
    [' CHECK (months > 0)', '', 'correct'],
    [" DEFAULT ''", '', 'correct'],
    ['title TEXT NOT NULL', 'title TEXT', 'incorrect'],
    ['code TEXT UNIQUE', 'code TEXT', 'incorrect'],
    ['price > 0', 'price >= 0', 'incorrect'],
    ['DEFAULT 12', 'DEFAULT 1', 'incorrect'],
    ['note TEXT', 'note TEXT NOT NULL', 'incorrect'],
  ])('%j written as %j is %s', async (right, other, verdict) => {
    expect((await check(task, solution.replace(right, other))).verdict).toBe(verdict);
  });
});

describe('triggers', () => {
  const guard = (event, test = '> 20', words = 'No') =>
    `CREATE TRIGGER on_${event} BEFORE ${event} ON hive WHEN new.frames ${test} BEGIN SELECT raise(ABORT, '${words}'); END;`;
  const prompt = 'Refuse more than 20 `frames`.';

  test.each(['INSERT', 'UPDATE'])('an answer may watch more than the %s that the solution watches', async (event) => {
    const answers = [guard('INSERT') + guard('UPDATE'), guard(event, '>= 20'), guard(event, '> 21')];
    expect(await verdictsOn({ prompt, solution: guard(event) }, answers)).toEqual([
      'correct',
      'incorrect',
      'incorrect',
    ]);
  });

  test.each(['That size does not exist', 'out of range'])('the error %j is a refusal', async (words) => {
    const probes = [{ says: 'It is refused.', sql: 'UPDATE hive SET frames = 30', expect: 'fails' }];
    const answers = [guard('UPDATE', '> 20', words), guard('UPDATE', '>= 20', words)];
    expect(await verdictsOn({ prompt, probes, solution: guard('UPDATE') }, answers)).toEqual(['correct', 'incorrect']);
  });

  test('so is one that PostgreSQL fills with a value', async () => {
    const design = (
      words,
    ) => `CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE EXCEPTION ${words}; END $$;
      CREATE TRIGGER t BEFORE DELETE ON visit FOR EACH ROW EXECUTE FUNCTION f()`;
    const probes = [{ says: 'It is refused.', sql: 'DELETE FROM visit', expect: 'fails' }];
    const answers = [design("'A way to delete % does not exist', old.day"), design("'%', old.day + missing")];
    expect(await verdictsOn({ probes, solution: design("'No'") }, answers, postgres)).toEqual(['correct', 'incorrect']);
  });

  test('a total may be kept by adding to it or by counting again', async () => {
    const design = (total) => `ALTER TABLE hive ADD visits INTEGER NOT NULL DEFAULT 0;
      UPDATE hive SET visits = (SELECT count(*) FROM visit WHERE hive_id = hive.id);
      CREATE TRIGGER t AFTER INSERT ON visit BEGIN UPDATE hive SET visits = ${total} WHERE id = new.hive_id; END`;
    const fields = { prompt: 'Keep `visits` right as visits are added.', solution: design('visits + 1') };
    const answers = [
      design('(SELECT count(*) FROM visit WHERE hive_id = hive.id)'),
      design('(SELECT count(*) FROM visit)'),
    ];
    expect(await verdictsOn(fields, answers)).toEqual(['correct', 'incorrect']);
  });
});

test('a type that rounds does not fail a design', async () => {
  const table = (type, test = '> 0') => `CREATE TABLE sale (fee ${type} CHECK (fee ${test}))`;
  const fields = { prompt: 'In `sale`, `fee` is positive.', solution: table('NUMERIC(6, 2)') };
  const answers = [table('INTEGER'), table('NUMERIC(6)'), table('INTEGER', '>= 0')];
  expect(await verdictsOn(fields, answers, postgres)).toEqual(['correct', 'correct', 'incorrect']);
});

test('a time may be kept in seconds', async () => {
  const table = (column) => `CREATE TABLE memo (body TEXT, written ${column})`;
  const prompt = 'Create `memo`, with `body`. `written` defaults to now.';
  const answers = [table('INTEGER DEFAULT (unixepoch())'), table('INTEGER DEFAULT 0')];
  const solution = table('TEXT DEFAULT CURRENT_TIMESTAMP');
  expect(await verdictsOn({ prompt, solution }, answers)).toEqual(['correct', 'incorrect']);
});

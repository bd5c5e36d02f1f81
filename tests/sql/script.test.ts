import { describe, expect, test } from 'vitest';
import { loadSqlite } from '../../src/engine/sqlite/engine.ts';
import { using } from '../../src/engine/using.ts';
import { MAX_NESTING, MAX_SCRIPT_BYTES, readScript } from '../../src/sql/script.ts';
import { splitStatements } from '../../src/sql/tokens/statements.ts';

const TRIGGER = 'CREATE TRIGGER g AFTER INSERT ON t BEGIN SELECT CASE WHEN 1 THEN 2 END; DELETE FROM t; END';

describe('splitting', () => {
  test.each([
    [';; SELECT 1 ;;\nSELECT 2;', ['SELECT 1', 'SELECT 2']],
    [`SELECT ';', ";", [;]; SELECT 'it''s;'`, [`SELECT ';', ";", [;]`, "SELECT 'it''s;'"]],
    ["-- a; b's\nSELECT /* ; */ 1 -- c;\n; /* d */", ['SELECT /* ; */ 1']],
    [`BEGIN; ${TRIGGER}; END`, ['BEGIN', TRIGGER, 'END']],
    ['BEGIN; CREATE TRIGGER g; SELECT 1', ['BEGIN', 'CREATE TRIGGER g', 'SELECT 1']],
  ])('%j', (script, expected) => {
    const statements = splitStatements(script);
    expect(statements.map(({ sql }) => sql)).toEqual(expected);
    for (const { sql, from } of statements) expect(script.startsWith(sql, from)).toBe(true);
  });

  test("PostgreSQL's dollar quotes and escapes hold semicolons", () => {
    const parts = ['DO $x$ BEGIN PERFORM $$;$$; END $x$', "SELECT E'\\';'"];
    expect(splitStatements(parts.join(';'), 'postgres').map(({ sql }) => sql)).toEqual(parts);
  });

  test.each([
    'SELECT /* one /* two */ ; */ 1',
    'SELECT $ü$;$ü$',
    'CREATE RULE r AS ON DELETE TO t DO INSTEAD (DELETE FROM u; DELETE FROM v)',
    'CREATE PROCEDURE p() BEGIN ATOMIC END',
    'CREATE PROCEDURE p() BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; END',
    'CREATE PROCEDURE p() BEGIN ATOMIC SELECT CASE WHEN true THEN atomic END; END',
    'CREATE FUNCTION f(begin date) RETURNS date RETURN begin',
  ])('in PostgreSQL, %s is one statement', (statement) => {
    expect(splitStatements(`${statement}; SELECT 2`, 'postgres').map(({ sql }) => sql)).toEqual([
      statement,
      'SELECT 2',
    ]);
  });

  test('the verb is found past CTEs and parentheses', () => {
    const script = 'with a(x) as (select 1) delete from t; (select 1); WITH b AS (VALUES (1)) SELECT 1';
    expect(splitStatements(script).map(({ verb }) => verb)).toEqual(['DELETE', 'SELECT', 'SELECT']);
  });

  test('a comment that is never closed is kept beside the statement that it cuts short', () => {
    expect(splitStatements('SELECT 1; SELECT a /* b FROM t').map((one) => [one.sql, one.withOpenComment])).toEqual([
      ['SELECT 1', undefined],
      ['SELECT a', 'SELECT a /* b FROM t'],
    ]);
  });
});

describe('refusals', () => {
  const nested = (depth: number, open = '(', close = ')') => `SELECT ${open.repeat(depth)}1${close.repeat(depth)}`;
  const failing = (reason: string, wording: string) =>
    expect.objectContaining({
      failure: expect.objectContaining({ reason, message: expect.stringContaining(wording) }),
    });

  test.each([
    ['too many characters', 'SELECT 1'.padEnd(MAX_SCRIPT_BYTES + 1), '100 KB'],
    ['too many bytes', `SELECT '${'é'.repeat(MAX_SCRIPT_BYTES / 2)}'`, '100 KB'],
    ['deep parentheses', nested(MAX_NESTING + 1), '50 levels'],
    ['deep CASE', nested(MAX_NESTING + 1, 'CASE WHEN 1 THEN ', ' END'), '50 levels'],
    ['deep parentheses around a column called end', nested(MAX_NESTING + 1, '(end + '), '50 levels'],
    ['a NUL', 'SELECT 1\0', 'NUL'],
    ['ATTACH', "SELECT 1; attach 'a' AS b", '`ATTACH`'],
    ['VACUUM INTO', "VACUUM main INTO 'a'", '`VACUUM INTO`'],
    ['a pragma that lifts a limit', 'PRAGMA hard_heap_limit = 1', 'not available'],
    ['the same, dressed up', 'EXPLAIN QUERY PLAN pragma /**/ main."hard_heap_limit"(1)', 'not available'],
  ])('%s', (_, script, wording) => {
    expect(() => readScript(script, 'sqlite')).toThrow(failing('refused', wording));
  });

  test.each(['', ' ;; ', '-- later', '```sql\n```'])('%j is empty', (script) => {
    expect(() => readScript(script, 'sqlite')).toThrow(failing('empty', 'no SQL'));
  });

  test.each([
    ['the longest script', 'SELECT 1'.padEnd(MAX_SCRIPT_BYTES)],
    ['the deepest nesting', nested(MAX_NESTING)],
    ['parentheses side by side', `SELECT ${'(CASE WHEN 1 THEN 1 END) + '.repeat(200)}1`],
    ['a harmless pragma', 'PRAGMA main.table_info(t)'],
    ['refused words as text', `SELECT 'ATTACH ${'('.repeat(99)}' -- PRAGMA x`],
    ['a paragraph of odd spaces', `SELECT ${'a\u00a0'.repeat(33_000)}`],
    ['a trigger full of semicolons', `CREATE TRIGGER ${'a '.repeat(25_000)}BEGIN${';'.repeat(49_000)}`],
  ])('%s is let through', (_, script) => {
    expect(readScript(script, 'sqlite')).toHaveLength(1);
  });
});

describe('pasted and typed text gives the result of the clean query', async () => {
  const engine = await loadSqlite();
  const dataset = {
    schema: 'CREATE TABLE t (name TEXT, city TEXT, n INT)',
    data: "INSERT INTO t VALUES ('O’Neil', 'Oslo', -1), ('Bo', 'Rome', -1), ('Al', 'Oslo', 2)",
  };
  const clean = `SELECT name AS "Who" FROM t WHERE city = 'Oslo' AND n = -1`;

  test.each([
    clean,
    'SELECT name AS “Who” FROM t WHERE city = ‘Oslo’ AND n = −1',
    clean.replace("'Oslo'", "'Oslo’"),
    clean.replace("'Oslo'", "‘Oslo'"),
    `${clean} AND name = ‘O’Neil’`,
    `${clean} AND name = 'O’Neil'`,
    clean.replaceAll(' ', '\u00a0'),
    clean.replaceAll(' ', '\u2003\u200b'),
    clean.replace('city', 'ci\u00adty').replace('=', '＝'),
    `\ufeff${clean}\r\n`,
    `\`\`\`sql\n${clean};\n\`\`\``,
    `~~~\n${clean}\n~~~`,
    `\`${clean}\``,
    `-- it's mine\n/* “really” */ ${clean} — isn't it`,
    `;${clean};; ; -- done`,
  ])('%j', async (text) => {
    const statements = readScript(text, 'sqlite');
    expect(statements).toHaveLength(1);
    const result = await using(engine.open(dataset), (database) => database.execute(statements[0]!.sql));
    expect(result).toMatchObject({ columns: ['Who'], rows: [['O’Neil']] });
  });
});

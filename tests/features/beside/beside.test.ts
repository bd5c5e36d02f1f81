import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { besideProblems } from '../../../src/features/beside/check-pages.ts';
import { SYNTAX } from '../../../src/features/beside/syntax.ts';
import { checkCourse } from '../../../src/course/check.ts';
import { loadCourse } from '../../../src/course/course.ts';
import { RUBY_BYTES, RUBY_SIZE } from '../../../src/core/beside.ts';
import { ProgramRunner } from '../../../src/features/beside/programs/program-runner.ts';
import { nodeThreads } from '../../../src/runtime/node/node-pool.ts';
import { courseWith, lessonWith } from '../../support/small-course.ts';

const timeout = 120_000;
const AWKWARD = `it's "#{1}" \\n \${2} \n é🐝`;
const tables = {
  bees: {
    columns: ['id', 'name', 'weight'],
    rows: [
      [1n, AWKWARD, 0.5],
      [2n, null, null],
    ],
  },
};
const programs = new ProgramRunner(nodeThreads('#program-worker'));

describe.each([
  {
    language: 'ruby',
    change: 'LIMIT = 1; def helper = 1; kept = bees.clear',
    leftovers: '[defined?(LIMIT), defined?(helper), defined?(kept)].compact.size + bees.size',
    printing: 'puts "a"; print 1; p 2; raise "stung"',
    error: 'RuntimeError on line 1: stung',
    endless: '(1..)',
    loop: 'loop {}',
    ragged: ['[{ a: 1 }, { b: [1, nil] }]', null, '[1, nil]'],
  },
  {
    language: 'javascript',
    change: 'var kept = bees.splice(0)',
    leftovers: '(typeof kept === "undefined" ? 0 : 1) + bees.length',
    printing: 'console.log("a"); console.log(12); throw new Error("stung")',
    error: 'Error: stung',
    endless: '(function* () { for (;;) yield 1; })()',
    loop: 'for (;;);',
    ragged: ['[{ a: 1 }, { b: [1, null] }]', 'undefined', '[1, null]'],
  },
] as const)('$language', { timeout }, ({ language, ...cases }) => {
  const run = (code, watch?) => programs.run(language, { code, tables }, watch);
  const rowsOf = (rows) => ({ result: { rows } });

  test('a table goes in and comes out unchanged', async () => {
    expect(await run('bees')).toMatchObject({ result: tables.bees });
  });

  test('a run leaves nothing behind for the next', async () => {
    expect(await run(cases.change)).toHaveProperty('result');
    expect(await run(cases.leftovers)).toMatchObject(rowsOf([[2n]]));
  });

  test('what was printed is kept when the code fails', async () => {
    expect(await run(cases.printing)).toEqual({ printed: 'a\n12\n', error: cases.error });
    expect(await run('1 +* (')).toMatchObject({ error: expect.stringMatching(/^SyntaxError[\n -~]*$/) });
  });

  test('records with different keys share one set of columns', async () => {
    const [code, absent, nested] = cases.ragged;
    const rows = [
      [1n, absent],
      [absent, nested],
    ];
    expect(await run(code)).toMatchObject({ result: { columns: ['a', 'b'], rows } });
  });

  test('an endless sequence is cut short', async () => {
    expect(await run(cases.endless)).toMatchObject({ result: { truncated: true } });
  });

  test('the watchdog ends a loop, and the next run works', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    await expect(run(cases.loop, { onStart: () => vi.runAllTimers() })).rejects.toThrow(/loop that never ends/);
    expect(await run('-1.0 / 0')).toMatchObject(rowsOf([[-Infinity]]));
  });
});

test('the stated size of Ruby is that of its file, which a static host will accept', () => {
  const file = readFileSync('node_modules/@ruby/4.0-wasm-wasi/dist/ruby.wasm');
  expect(file.length).toBe(RUBY_BYTES);
  expect(`${Math.round(gzipSync(file).length / 1e6)} MB`).toBe(RUBY_SIZE);
  expect(RUBY_BYTES).toBeLessThan(25 * 2 ** 20);
});

test('a comment mark inside a string is not coloured as a comment', () => {
  const code = 'x.nil? if "#{y}" # why';
  expect(SYNTAX.ruby.tokens(code).map((token) => [code.slice(token.from, token.to), token.class])).toEqual([
    ['nil?', 'sql-function'],
    ['if', 'sql-keyword'],
    ['"#{y}"', 'sql-string'],
    ['# why', 'sql-comment'],
  ]);
});

test('the content check reports each faulty task, with its file and line', { timeout }, async () => {
  const version = (code, differs = false) => ({ code, note: 'N', differs });
  const task = (id, fields) => ({
    id,
    title: 'T',
    sql: 'SELECT frames FROM hive ORDER BY frames',
    ruby: version('hive.map { it[:frames] }'),
    javascript: version('hive.map((h) => h.frames)'),
    ...fields,
  });
  const tasks = [
    task('agrees', {}),
    task('differs', { ruby: version('[]', true) }),
    task('refused', {
      sql: 'DELETE FROM keeper',
      fails: true,
      ruby: version('1', true),
      javascript: version('1', true),
    }),
    task('wrong-rows', { ruby: version('[8, 10, 13]') }),
    task('wrong-order', { ordered: true, ruby: version('[8, 10, 12]') }),
    task('no-difference', { javascript: version('[8, 10, 12]', true) }),
    task('error-is-no-difference', { ruby: version('hives', true) }),
    task('bad-sql', { sql: 'SELECT fames FROM hive' }),
    task('not-refused', { fails: true }),
    task('no-rows', { sql: 'DELETE FROM visit' }),
    task('agrees', {}),
  ];
  const root = courseWith(
    {},
    {
      'beside/hives.yaml': { title: 'Hives', dataset: 'apiary', tasks },
      'chapters/01-bees/01-hives.mdx': lessonWith('<Beside tasks="hives" />\n\n<Beside tasks="wasps" />'),
    },
  );
  const [report] = await Array.fromAsync(checkCourse(loadCourse(root), ['bees'], false, undefined, [besideProblems]));
  const found = report!.problems.map(
    ({ file, line, fault }) => `${readFileSync(file, 'utf8').split('\n')[line - 1]!.trim()} => ${fault}`,
  );
  expect(found).toEqual(
    [
      /^<Beside tasks="wasps" \/> => there is no file beside\/wasps.yaml/,
      /^code: .*13.* => in wrong-rows, the Ruby and the SQL give different rows.\nSQL: \[\[8],\[10],\[12]]/,
      /^code: hive.map.* => in wrong-order, the JavaScript and the SQL give different rows/,
      /^differs: true => in no-difference, the JavaScript is marked as differing/,
      /^code: hives => in error-is-no-difference, the Ruby fails: NameError/,
      /^sql: SELECT fames.* => in bad-sql, the SQL fails: no such column/,
      /^fails: true => in not-refused, the SQL is marked as failing/,
      /^sql: DELETE.* => in no-rows, the SQL leaves no rows/,
      /^- id: agrees => the page already has a task agrees/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

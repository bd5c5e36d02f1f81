import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DownloadError } from '../../src/core/download-error.ts';
import { Runner } from '../../src/runtime/runner.ts';
import { Supervisor } from '../../src/runtime/supervisor.ts';

const device = vi.hoisted(() => ({ slowdown: 1 }));
vi.mock('../../src/runtime/device-speed.ts', () => ({ slowdown: () => device.slowdown }));

const ANSWER_RUNS = { type: 'running', isCharged: true, longestOwnMs: 0 };
const OPTIONS = { engine: 'sqlite', limits: { statementMs: 1000, jobMs: 3000 } };

function supervised() {
  const threads = [];
  const supervisor = new Supervisor((reply, crash) => {
    const thread = { reply, crash, send: vi.fn(), terminate: vi.fn() };
    threads.push(thread);
    return thread;
  });
  const call = async (options = {}) => {
    const outcome = supervisor.call('job', undefined, { ...OPTIONS, ...options }).catch((error) => error);
    await vi.advanceTimersByTimeAsync(0);
    return { outcome };
  };
  return { threads, supervisor, call };
}

beforeEach(() => {
  device.slowdown = 1;
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

test('loading has no limit, a stuck statement costs the worker, and the next job gets a new one', async () => {
  const { threads, call } = supervised();
  const [stuck, next] = [await call(), await call()];
  await vi.advanceTimersByTimeAsync(60_000);
  expect(threads[0].terminate).not.toHaveBeenCalled();
  threads[0].reply({ type: 'started' });
  threads[0].reply(ANSWER_RUNS);
  await vi.advanceTimersByTimeAsync(1010);
  expect((await stuck.outcome).failure.reason).toBe('timeout');
  expect(threads[0].terminate).toHaveBeenCalled();
  threads[0].reply({ type: 'done', output: 'late' });
  threads[1].reply({ type: 'done', output: 'fresh' });
  expect(await next.outcome).toBe('fresh');
});

test('a job that keeps making progress runs up to its own limit', async () => {
  const { threads, call } = supervised();
  const { outcome } = await call();
  threads[0].reply({ type: 'started' });
  for (let beat = 0; beat < 4; beat++) {
    await vi.advanceTimersByTimeAsync(800);
    threads[0].reply(ANSWER_RUNS);
  }
  expect((await outcome).message).toMatch(/after 3 seconds/);
});

test.each([
  ['a statement of the answer’s', ANSWER_RUNS, 1, 1000],
  ['one on a device ten times slower', ANSWER_RUNS, 10, 10_000],
  ['one where the solution is slow', { ...ANSWER_RUNS, longestOwnMs: 700 }, 1, 2100],
  ['set-up', { ...ANSWER_RUNS, isCharged: false }, 1, 3000],
  ['set-up on a device ten times slower', { ...ANSWER_RUNS, isCharged: false }, 10, 30_000],
])('the time allowed for %s', async (_, spell, slowdown, allowedMs) => {
  device.slowdown = slowdown;
  const { threads, call } = supervised();
  await call();
  for (const reply of [{ type: 'started' }, ANSWER_RUNS, spell]) threads[0].reply(reply);
  await vi.advanceTimersByTimeAsync(allowedMs - 10);
  expect(threads[0].terminate).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(20);
  expect(threads[0].terminate).toHaveBeenCalled();
});

test.each([
  [
    'WITH n AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT count(*) FROM n',
    true,
    /Look for recursion that never ends\.$/,
  ],
  ['SELECT count(*) FROM hive a, hive b', true, /Look for a join with no condition\.$/],
  ['CREATE VIEW big AS SELECT id, label FROM hive', true, /does not show that your SQL is wrong/],
  ['SELECT count(*) FROM hive a, hive b', false, /does not show that your SQL is wrong/],
])('a time-out suggests only a cause that can be true: %s', async (sql, isCharged, advice) => {
  const { threads, supervisor } = supervised();
  const outcome = new Runner(supervisor, OPTIONS.limits).run('sqlite', { sql });
  await vi.advanceTimersByTimeAsync(0);
  for (const reply of [{ type: 'started' }, { ...ANSWER_RUNS, isCharged }]) threads[0].reply(reply);
  await vi.advanceTimersByTimeAsync(4000);
  expect((await outcome).failure.message).toMatch(advice);
});

test('stopping a job that is still waiting spares the one that is running', async () => {
  const { threads, call } = supervised();
  const controller = new AbortController();
  const [running, waiting] = [await call(), await call({ signal: controller.signal })];
  controller.abort('stopped');
  expect(await waiting.outcome).toBe('stopped');
  threads[0].reply({ type: 'done', output: 1 });
  expect(await running.outcome).toBe(1);
  await vi.advanceTimersByTimeAsync(0);
  expect([threads[0].send.mock.calls.length, threads[0].terminate.mock.calls.length]).toEqual([1, 0]);
});

test('a failed download and a crash are told apart', async () => {
  const { threads, call } = supervised();
  const first = await call();
  threads[0].reply({ type: 'download-failed' });
  expect(await first.outcome).toBeInstanceOf(DownloadError);
  const second = await call();
  threads[1].crash('boom');
  expect((await second.outcome).failure.reason).toBe('internal');
});

import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DownloadError } from '../../src/model/download-error.ts';
import { Supervisor } from '../../src/worker/supervisor.ts';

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
  return { threads, call };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('loading has no limit, a stuck statement costs the worker, and the next job gets a new one', async () => {
  const { threads, call } = supervised();
  const [stuck, next] = [await call(), await call()];
  await vi.advanceTimersByTimeAsync(60_000);
  expect(threads[0].terminate).not.toHaveBeenCalled();
  threads[0].reply({ type: 'started' });
  await vi.advanceTimersByTimeAsync(1000);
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
    threads[0].reply({ type: 'alive' });
  }
  expect((await outcome).message).toMatch(/after 3 seconds/);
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

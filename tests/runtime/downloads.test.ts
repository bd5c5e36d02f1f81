import { readFileSync, statSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { DownloadError } from '../../src/core/download-error.ts';
import { BackgroundJobs } from '../../src/runtime/browser/background-jobs.ts';
import { webWorkers } from '../../src/runtime/browser/browser-thread.ts';
import { download } from '../../src/runtime/downloads/engine-file.ts';
import { EXTENSION_BYTES, PGLITE_BYTES, SQLITE_BYTES } from '../../src/runtime/downloads/engine-sizes.ts';
import { fetchWhole, Stalled, STALL_MS } from '../../src/runtime/downloads/fetch-whole.ts';
import { Supervisor, unlessAborted } from '../../src/runtime/supervisor.ts';

vi.mock('../../src/runtime/downloads/browser-repair.ts', () => ({
  loadRepair: async () => ({ repairCache: async () => true }),
  stopHeldRequests() {},
}));

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('the stated sizes are those of the packages’ files', () => {
  const folder = 'node_modules/@electric-sql/pglite/dist';
  const sizeOf = (name) => statSync(`${folder}/${name}`).size;
  expect(statSync('node_modules/sql.js/dist/sql-wasm-browser.wasm').size).toBe(SQLITE_BYTES);
  expect({ wasm: sizeOf('pglite.wasm'), data: sizeOf('pglite.data') }).toEqual(PGLITE_BYTES);
  for (const [name, bytes] of Object.entries(EXTENSION_BYTES))
    expect(gunzipSync(readFileSync(`${folder}/${name}.tar.gz`)).length, name).toBe(bytes);
});

test('an archive is taken whole, whether or not the host unpacks it, and in no other form', async () => {
  const whole = Buffer.from('an archive '.repeat(50));
  const downloaded = async (body) => {
    vi.stubGlobal('fetch', async () => new Response(body));
    return (await download({ url: '/a.tar.gz', bytes: whole.length })).text();
  };
  for (const body of [whole, gzipSync(whole)]) {
    expect(await downloaded(body)).toBe(`${whole}`);
    await expect(downloaded(body.subarray(0, -10))).rejects.toThrow();
  }
  await expect(downloaded('<html>'.padEnd(whole.length))).rejects.toThrow('did not arrive whole');
});

test('a slow download goes on, and one that brings nothing for too long fails', async () => {
  vi.useFakeTimers();
  let body;
  const fetch = vi.fn(async (_, { signal }) => {
    signal.addEventListener('abort', () => body.error(signal.reason));
    return new Response(new ReadableStream({ start: (controller) => void (body = controller) }));
  });
  vi.stubGlobal('fetch', fetch);
  const outcome = fetchWhole('/file', (response) => response.text()).catch((error) => error);
  for (let part = 0; part < 5; part++) {
    await vi.advanceTimersByTimeAsync(STALL_MS - 1);
    body.enqueue(Uint8Array.of(part));
  }
  expect(fetch.mock.calls[0][1].signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(STALL_MS + 1);
  expect(await outcome).toBeInstanceOf(Stalled);
  expect(fetch).toHaveBeenCalledOnce();
});

test.each([
  ['ends a background job that is still loading', false],
  ['spares one that waits behind a running job', true],
])('Stop %s', async (_, isRunning) => {
  const jobs = new BackgroundJobs();
  const watches = [];
  const call = (watch) =>
    jobs.call(watch, (given) => unlessAborted(new Promise(() => watches.push(given)), given.signal)).catch(String);
  const stop = new AbortController();
  const [, , stopped] = [call({}), call({}), call({ signal: stop.signal })];
  if (isRunning) watches[0].onStart();
  stop.abort();
  await stopped;
  expect(watches.map(({ signal }) => signal.aborted)).toEqual([!isRunning, !isRunning, true]);
});

describe('a worker that waits for code', () => {
  async function startJob() {
    vi.useFakeTimers();
    const workers = [];
    class Worker extends EventTarget {
      postMessage = vi.fn();
      terminate = vi.fn();
      say = (...messages) => messages.forEach((data) => this.dispatchEvent(new MessageEvent('message', { data })));
    }
    vi.stubGlobal('Worker', Worker);
    const supervisor = new Supervisor(webWorkers(() => workers[workers.push(new Worker()) - 1]));
    const limits = { statementMs: 100, jobMs: 100 };
    const outcome = supervisor.call('job', undefined, { engine: 'sqlite', limits }).catch((error) => error);
    await vi.advanceTimersByTimeAsync(0);
    return { workers, outcome };
  }
  const code = (news) => ({ type: 'code', news });

  test('is not timed meanwhile', async () => {
    const { workers, outcome } = await startJob();
    workers[0].say(code('arrived'), { type: 'started' }, code('awaited'));
    await vi.advanceTimersByTimeAsync(STALL_MS - 1);
    workers[0].say(code('arrived'), { type: 'done', output: 42 });
    expect(await outcome).toBe(42);
  });

  test('is replaced once if the code fails, and what it says afterwards is ignored', async () => {
    const { workers, outcome } = await startJob();
    workers[0].say(code('arrived'), { type: 'started' }, code('failed'), { type: 'done', output: 'a false verdict' });
    await vi.advanceTimersByTimeAsync(0);
    expect(workers[1].postMessage.mock.calls).toEqual(workers[0].postMessage.mock.calls);
    workers[1].say(code('arrived'), { type: 'started' }, code('failed'));
    expect((await outcome).message).toBe('Part of the checker could not be loaded.');
    expect(workers).toHaveLength(2);
  });

  test.each([
    ['its own script', []],
    ['part of the checker', [code('arrived'), { type: 'started' }, code('awaited')]],
  ])('fails as a download if %s stalls', async (_, messages) => {
    const { workers, outcome } = await startJob();
    workers[0].say(...messages);
    await vi.runAllTimersAsync();
    expect(await outcome).toBeInstanceOf(DownloadError);
    expect(workers[0].terminate).toHaveBeenCalled();
  });
});

import type { Reply, SpawnThread } from './protocol.ts';
import { Runner } from './runner.ts';
import { Supervisor } from './supervisor.ts';

export const webWorkers =
  (start: () => Worker): SpawnThread =>
  (onReply, onCrash) => {
    const worker = start();
    worker.addEventListener('message', (event: MessageEvent<Reply>) => onReply(event.data));
    // A script that could not be fetched raises a bare event, with no message.
    worker.addEventListener('error', (event) =>
      event.message ? onCrash(event.message) : onReply({ type: 'download-failed' }),
    );
    return { send: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
  };

const spawnWebWorker = webWorkers(() => new Worker(new URL('./browser-entry.ts', import.meta.url), { type: 'module' }));

/** The page's worker for Run and Check. It starts with the first call. */
export const browserRunner = new Runner(new Supervisor(spawnWebWorker));

/** Figures follow the reader's typing, so they have a worker of their own, which never holds up Run or Check. */
export const figureRunner = new Runner(new Supervisor(spawnWebWorker));

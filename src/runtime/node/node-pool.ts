import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Dataset } from '../../core/dataset.ts';
import type { EngineName } from '../../core/exercise.ts';
import { messageOf } from '../../core/failure.ts';
import type { DatasetDescription } from '../../core/outcome.ts';
import type { nodeJobs } from '../../course/worker/node-jobs.ts';
import type { InputOf, OutputOf, Reply, SpawnThread } from '../protocol.ts';
import { AUTHOR_LIMITS, Runner } from '../runner.ts';
import { Supervisor, type CallOptions } from '../supervisor.ts';

type NodeJobs = typeof nodeJobs;
type NodeSupervisor = Supervisor<NodeJobs>;

export const POOL_SIZE = Math.min(availableParallelism(), 4);

/** `entry` is one of the `imports` of package.json. */
export const nodeThreads =
  (entry: string): SpawnThread =>
  (onReply, onCrash) => {
    // Found through package.json, because the site's build bundles this file and moves it.
    const worker = new Worker(createRequire(import.meta.url).resolve(entry), { execArgv: [] });
    worker.on('error', (error) => onCrash(messageOf(error)));
    worker.on('message', (reply: Reply) => {
      // An idle worker must not keep the process alive.
      if (reply.type === 'done' || reply.type === 'failed') worker.unref();
      onReply(reply);
    });
    return {
      send(request) {
        worker.ref();
        worker.postMessage(request);
      },
      terminate: () => void worker.terminate(),
    };
  };

interface Waiter {
  options: CallOptions;
  take(supervisor: NodeSupervisor): void;
}

const idle: NodeSupervisor[] = Array.from({ length: POOL_SIZE }, () => new Supervisor(nodeThreads('#node-worker')));
const waiting: Waiter[] = [];

/** Starting PostgreSQL, or loading another dataset into it, takes longer than most jobs, so a worker keeps to what it has. */
function nextAfter({ engine, dataset }: CallOptions): Waiter | undefined {
  const onEngine = waiting.filter(({ options }) => options.engine === engine);
  const onDataset = engine === 'postgres' && onEngine.find(({ options }) => options.dataset === dataset);
  const next = onDataset || (onEngine[0] ?? waiting[0]);
  if (next) waiting.splice(waiting.indexOf(next), 1);
  return next;
}

/** Gives each job to a worker that is free. Workers start when first needed. */
export const pool: Pick<NodeSupervisor, 'call'> = {
  async call<Name extends keyof NodeJobs>(
    job: Name,
    input: InputOf<NodeJobs, Name>,
    options: CallOptions,
  ): Promise<OutputOf<NodeJobs, Name>> {
    const supervisor = idle.pop() ?? (await new Promise<NodeSupervisor>((take) => waiting.push({ options, take })));
    try {
      return await supervisor.call(job, input, options);
    } finally {
      const next = nextAfter(options);
      if (next) next.take(supervisor);
      else idle.push(supervisor);
    }
  },
};

/** For an author's SQL, in the build and the content check. */
export const nodeRunner = new Runner(pool, AUTHOR_LIMITS);

export const describeDataset = (engine: EngineName, dataset: Dataset): Promise<DatasetDescription> =>
  pool.call('describe', { dataset }, { engine, dataset, limits: AUTHOR_LIMITS });

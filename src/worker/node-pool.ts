import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../model/failure.ts';
import type { nodeJobs } from './node-jobs.ts';
import type { InputOf, OutputOf, Reply, SpawnThread } from './protocol.ts';
import { AUTHOR_LIMITS, Runner } from './runner.ts';
import { Supervisor, type CallOptions } from './supervisor.ts';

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

const idle: NodeSupervisor[] = Array.from({ length: POOL_SIZE }, () => new Supervisor(nodeThreads('#node-worker')));
const waiting: ((supervisor: NodeSupervisor) => void)[] = [];

/** Gives each job to the first worker that is free. Workers start when first needed. */
export const pool: Pick<NodeSupervisor, 'call'> = {
  async call<Name extends keyof NodeJobs>(
    job: Name,
    input: InputOf<NodeJobs, Name>,
    options: CallOptions,
  ): Promise<OutputOf<NodeJobs, Name>> {
    const supervisor = idle.pop() ?? (await new Promise<NodeSupervisor>((resolve) => waiting.push(resolve)));
    try {
      return await supervisor.call(job, input, options);
    } finally {
      const next = waiting.shift();
      if (next) next(supervisor);
      else idle.push(supervisor);
    }
  },
};

/** For an author's SQL, in the build and the content check. */
export const nodeRunner = new Runner(pool, AUTHOR_LIMITS);

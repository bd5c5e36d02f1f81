import type { DatasetScripts, Engine } from '../engine/engine.ts';
import type { Activity } from '../engine/meter.ts';
import type { EngineName } from '../core/exercise.ts';
import type { Failure } from '../core/outcome.ts';

/** The jobs that a worker can do, by name. */
export type Jobs = Record<string, (engine: Engine, input: never) => Promise<unknown>>;

export type InputOf<J extends Jobs, Name extends keyof J> = Parameters<J[Name]>[1];
export type OutputOf<J extends Jobs, Name extends keyof J> = Awaited<ReturnType<J[Name]>>;

export interface Request {
  job: string;
  engine: EngineName;
  /** Made ready before the job starts, so that building it does not count against the reader's query. */
  dataset?: DatasetScripts;
  input: unknown;
}

export type Reply =
  /** The share of a large engine that has been downloaded, from 0 to 1. */
  | { type: 'progress'; share: number }
  /** The engine and the dataset are ready, and the job begins. */
  | { type: 'started' }
  /** Another of the answer's statements begins, or work that is not the answer's. */
  | ({ type: 'running' } & Activity)
  /** The job waits for code to arrive, and has no time limit until it has `started` again. */
  | { type: 'paused' }
  | { type: 'done'; output: unknown }
  | { type: 'failed'; failure: Failure }
  /** `part` starts a sentence, and is the SQL engine unless given. */
  | { type: 'download-failed'; cause?: string; part?: string };

/** A worker, as its owner sees it in a browser or in Node. */
export interface Thread {
  send(request: Request): void;
  terminate(): void;
}

export type SpawnThread = (onReply: (reply: Reply) => void, onCrash: (cause: string) => void) => Thread;

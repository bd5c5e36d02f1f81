import initSqlJs from 'sql.js';
import { onFixedClock } from '../clock.ts';
import { scriptOf, type DatasetScripts, type Engine } from '../engine.ts';
import { SqliteDatabase, type Runtime } from './database.ts';
import { Functions } from './functions.ts';
import { SqliteScratch } from './scratch.ts';

const MAX_CACHED_FILES = 6;
const LESSON_CONDITIONS = { clock: onFixedClock, heapBytes: 128 * 1024 * 1024, maxPages: 16_384 };

function buildFile(runtime: Runtime, script: string, from?: Uint8Array): Uint8Array {
  const database = new SqliteDatabase(runtime, from);
  try {
    database.runScript(script);
    return database.bytes();
  } finally {
    void database.close();
  }
}

/** In Node, sql.js finds its own wasm file. In a browser the caller downloads it. */
export async function loadRuntime(
  conditions: Omit<Runtime, 'module' | 'functions'>,
  wasmBinary?: ArrayBuffer,
): Promise<Runtime> {
  // The old extension functions would make log() natural and ceil() an integer, unlike SQLite's own.
  const module = await initSqlJs({ wasmBinary, useOldExtensionFunctions: false });
  return { ...conditions, module, functions: new Functions(module) };
}

export async function loadSqlite(wasmBinary?: ArrayBuffer): Promise<Engine> {
  const runtime = await loadRuntime(LESSON_CONDITIONS, wasmBinary);
  const files = new Map<string, Uint8Array>();
  const fileOf = (dataset: DatasetScripts): Uint8Array => {
    const script = scriptOf(dataset);
    const file = files.get(script) ?? buildFile(runtime, script);
    // A Map keeps its order of insertion, so the first key is the one unused for longest.
    files.delete(script);
    files.set(script, file);
    for (const stale of [...files.keys()].slice(0, -MAX_CACHED_FILES)) files.delete(stale);
    return file;
  };
  // Building an index takes longer than the rest of a check, and a reader checks one exercise many times.
  let last: { from: Uint8Array; indexing: string; file: Uint8Array } | undefined;
  const indexed = (from: Uint8Array, indexing: string): Uint8Array => {
    if (last?.from !== from || last.indexing !== indexing)
      last = { from, indexing, file: buildFile(runtime, indexing, from) };
    return last.file;
  };
  return {
    name: 'sqlite',
    trials: 500,
    prepare: async (dataset) => void fileOf(dataset),
    open: async (dataset, indexing) =>
      new SqliteDatabase(runtime, indexing ? indexed(fileOf(dataset), indexing) : fileOf(dataset)),
    openScratch: async (schema, { writable }) => new SqliteScratch(runtime, schema, writable),
  };
}

import { scriptOf, type Engine } from '../engine.ts';
import { PostgresDataset, PostgresScratch } from './database.ts';
import type { PostgresFiles } from './instance.ts';
import { Server, type SnapshotStore } from './server.ts';

export async function loadPostgres(store: SnapshotStore, files: PostgresFiles = {}): Promise<Engine> {
  const server = await Server.start(files, store);
  return {
    name: 'postgres',
    trials: 100,
    prepare: (dataset) => server.load(scriptOf(dataset)),
    open: async (dataset) => new PostgresDataset(server, scriptOf(dataset)),
    openScratch: async (schema) => new PostgresScratch(server, schema),
  };
}

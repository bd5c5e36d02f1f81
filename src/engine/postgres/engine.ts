import { scriptOf, type Engine } from '../engine.ts';
import { PostgresDataset, PostgresScratch } from './database.ts';
import { Server } from './server.ts';
import type { PostgresSource } from './source.ts';

export async function loadPostgres(source: PostgresSource): Promise<Engine> {
  const server = await Server.start(source);
  return {
    name: 'postgres',
    trials: 100,
    prepare: (dataset) => server.load(scriptOf(dataset)),
    open: async (dataset) => new PostgresDataset(server, scriptOf(dataset)),
    openScratch: (schema) => PostgresScratch.open(server, schema),
  };
}

import { splitStatements } from '../../sql/tokens/statements.ts';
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
    open: async (dataset, indexing = '') => {
      const database = new PostgresDataset(server, scriptOf(dataset));
      for (const { sql } of splitStatements(indexing, 'postgres')) await database.execute(sql);
      return database;
    },
    openScratch: (schema) => PostgresScratch.open(server, schema),
  };
}

import type { Database } from './engine.ts';

/** Does some work with a database, and closes it whatever happens. */
export async function using<Opened extends Database, T>(
  opening: Promise<Opened>,
  work: (database: Opened) => Promise<T>,
): Promise<T> {
  const database = await opening;
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}

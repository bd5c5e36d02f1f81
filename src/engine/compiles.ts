import { attempt, FailureError } from '../core/failure.ts';
import type { Database } from './engine.ts';

/** Whether the engine takes one statement as valid. */
export const compiles = async (database: Database, statement: string): Promise<boolean> =>
  !((await attempt(database.compile(statement))) instanceof FailureError);

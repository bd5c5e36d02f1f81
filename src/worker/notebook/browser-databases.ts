import type { OpenDatabase } from '../../notebook/database/local-database.ts';
import { webWorkers } from '../browser-thread.ts';
import { WorkerDatabase } from './worker-database.ts';

const spawn = webWorkers(() => new Worker(new URL('./browser-notebook-entry.ts', import.meta.url), { type: 'module' }));

export const openBrowserDatabase: OpenDatabase = (saved) => new WorkerDatabase(spawn, saved);

import type { OpenDatabase } from '../model/local-database.ts';
import { webWorkers } from '../../../runtime/browser/browser-thread.ts';
import { WorkerDatabase } from './worker-database.ts';

const spawn = webWorkers(() => new Worker(new URL('./browser-notebook-entry.ts', import.meta.url), { type: 'module' }));

export const openBrowserDatabase: OpenDatabase = (saved) => new WorkerDatabase(spawn, saved);

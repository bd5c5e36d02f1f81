import { webWorkers } from '../../../runtime/browser/browser-thread.ts';
import { ProgramRunner } from './program-runner.ts';

/** A language's worker starts with its first run. */
export const browserPrograms = new ProgramRunner(
  webWorkers(() => new Worker(new URL('./browser-program-entry.ts', import.meta.url), { type: 'module' })),
);

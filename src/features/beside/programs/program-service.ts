import type { Program } from '../../../core/beside.ts';
import type { OnProgress, Service } from '../../../runtime/serve-jobs.ts';
import { runJavaScript } from './javascript.ts';
import type { Interpreter } from './outcome.ts';

/** Runs Ruby or JavaScript. An interpreter throws only if it has died, and the supervisor then starts another. */
export function programService(startRuby: (onProgress: OnProgress) => Promise<Interpreter>): Service {
  let runRuby: Interpreter | undefined;
  return async ({ job, input }, onProgress) => {
    const run = job === 'ruby' ? (runRuby ??= await startRuby(onProgress)) : runJavaScript;
    return async (report) => {
      report({ type: 'started' });
      return run(input as Program);
    };
  };
}

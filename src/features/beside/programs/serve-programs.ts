import type { Program } from '../../../core/beside.ts';
import { messageOf } from '../../../core/failure.ts';
import type { Reply, Request } from '../../../runtime/protocol.ts';
import { runJavaScript } from './javascript.ts';
import type { Interpreter } from './outcome.ts';

/** The inside of a worker for Ruby or JavaScript: gives the function to call with each request. */
export function servePrograms(
  startRuby: (onProgress: (share: number) => void) => Promise<Interpreter>,
  reply: (reply: Reply) => void,
): (request: Request) => Promise<void> {
  let runRuby: Interpreter | undefined;
  return async ({ job, input }) => {
    let run = runJavaScript;
    try {
      if (job === 'ruby') run = runRuby ??= await startRuby((share) => reply({ type: 'progress', share }));
    } catch (error) {
      return reply({ type: 'download-failed', cause: messageOf(error) });
    }
    reply({ type: 'started' });
    try {
      reply({ type: 'done', output: await run(input as Program) });
    } catch (error) {
      // The interpreter itself has died. An `internal` failure makes the supervisor start another.
      reply({ type: 'failed', failure: { reason: 'internal', message: messageOf(error) } });
    }
  };
}

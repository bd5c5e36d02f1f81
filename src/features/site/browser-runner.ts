import { FigureRunner, type PageJobs } from '../../figures/figure-runner.ts';
import { BackgroundJobs } from '../../runtime/browser/background-jobs.ts';
import { webWorkers } from '../../runtime/browser/browser-thread.ts';
import { Supervisor } from '../../runtime/supervisor.ts';

const spawnWebWorker = webWorkers(() => new Worker(new URL('./browser-entry.ts', import.meta.url), { type: 'module' }));

const supervisor = new Supervisor<PageJobs>(spawnWebWorker);
const background = new BackgroundJobs();

/** The page's worker for Run and Check. It starts with the first call. */
export const browserRunner = new FigureRunner({
  call: (job, input, options) =>
    background.call(options, (watch) => supervisor.call(job, input, { ...options, ...watch })),
});

/** Figures follow the reader's typing, so they have a worker of their own, which never holds up Run or Check. */
export const figureRunner = new FigureRunner(new Supervisor(spawnWebWorker));

import type { EngineName } from '../../core/exercise.ts';
import type { QueryFigure } from '../../core/figure-names.ts';
import { ENGINES } from '../../engine/engines.ts';
import type { Figure, NoFigure } from '../../figures/figure.ts';
import type { Host } from '../host.ts';

export type DrawFigure = (name: QueryFigure, sql: string, signal: AbortSignal) => Promise<Figure | NoFigure>;

/** Works out figures on one of a host's datasets, after the scripts `before`. */
export const drawOn =
  (host: Host, engine: EngineName, dataset: string, before?: string[]): DrawFigure =>
  async (name, sql, signal) => {
    const request = { name, dataset: (await host.dataset(dataset).get()).dataset, before, sql };
    // Stopping a job costs its worker, so PostgreSQL, which Run and Check share, is left to finish.
    return !ENGINES[engine].isLarge
      ? host.figureRunner.figure(engine, request, { signal })
      : host.runner.figure(engine, request);
  };

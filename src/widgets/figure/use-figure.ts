import { useEffect, useState } from 'preact/hooks';
import type { Figure, NoFigure } from '../../figures/figure.ts';
import type { EngineName } from '../../core/exercise.ts';
import { messageOf } from '../../core/failure.ts';
import type { QueryFigure } from '../../core/figure-names.ts';
import type { RunOutcome } from '../../core/outcome.ts';
import { ENGINES } from '../../engine/engines.ts';
import type { DrawFigure } from './draw.ts';

const TYPING_PAUSE_MS = 600;

/** A panel's SQL, and where it runs. */
export interface FigureSource {
  engine: EngineName;
  draw: DrawFigure;
  text: string;
  /** The reader's last run. */
  ran?: { text: string; outcome: RunOutcome };
}

/** A figure, and the text that it was worked out from. */
export interface Drawing {
  text: string;
  figure: Figure;
}

export interface FigureState {
  /** It outlasts an edit that cannot be drawn yet. */
  drawing?: Drawing;
  /** Why the text now in the editor is not drawn. */
  reason?: string;
  /** The reason is a download that failed. */
  canRetry?: boolean;
  retry(): void;
}

/** Keeps a figure in step with the editor. `built` is the one that came with the page. */
export function useFigure(name: QueryFigure, source: FigureSource, built: Drawing | undefined): FigureState {
  const { engine, draw, text, ran } = source;
  const [drawing, setDrawing] = useState(built);
  const [refusal, setRefusal] = useState<Pick<FigureState, 'reason' | 'canRetry'>>();
  const [retries, setRetries] = useState(0);
  const [firstText] = useState(text);
  const run = ran?.text === text ? ran.outcome : undefined;
  // PostgreSQL is too large to load unasked, and too slow to restart for a query that is known not to end.
  const awaitsRun = ENGINES[engine].isLarge && (!run || (run.failure !== null && name !== 'recursion'));
  const known = [drawing, built].find((candidate) => candidate?.text === text);

  useEffect(() => {
    const show = (next: Drawing): void => {
      setDrawing(next);
      setRefusal(undefined);
    };
    if (known) show(known);
    if (known || awaitsRun) return;
    const controller = new AbortController();
    const { signal } = controller;
    const settle = (output: Figure | NoFigure): void => {
      if (signal.aborted) return;
      if ('name' in output) return show({ text, figure: output });
      setRefusal({ reason: output.declined });
      if (!output.isUnfinished) setDrawing(undefined);
    };
    const work = async (): Promise<void> => {
      try {
        settle(await draw(name, text, signal));
      } catch (error) {
        if (!signal.aborted) setRefusal({ reason: messageOf(error), canRetry: true });
      }
    };
    const timer = setTimeout(work, run || text === firstText ? 0 : TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [text, run, retries]);

  const retry = (): void => setRetries(retries + 1);
  if (known) return { drawing: known, retry };
  if (awaitsRun)
    return { drawing, retry, reason: 'PostgreSQL draws this figure once the query has run without error.' };
  // The last reason stands until the new text has its own, so that it does not blink at each key.
  return { drawing, retry, ...refusal };
}

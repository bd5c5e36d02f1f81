import { useEffect, useState } from 'preact/hooks';
import type { EngineName } from '../../core/exercise.ts';
import type { QueryFigure } from '../../core/figure-names.ts';
import { retriedImport } from '../../runtime/downloads/retried-import.ts';

const loadOffers = retriedImport('offers', () => import('../../figures/offers.ts'));

/** The figures that suit the text which a page was built with. */
export interface Suited {
  text: string;
  figures: QueryFigure[];
}

/** The figures that suit a text. The parser is fetched only for a text that the build has not read. */
export function useSuiting(text: string, engine: EngineName, suited?: Suited): QueryFigure[] {
  const [found, setFound] = useState(suited?.figures ?? []);
  useEffect(() => {
    if (text === suited?.text) return setFound(suited.figures);
    let isCurrent = true;
    loadOffers().then(
      ({ figuresSuiting }) => isCurrent && setFound(figuresSuiting(text, engine)),
      // The figures that are offered already stay on offer.
      () => undefined,
    );
    return () => void (isCurrent = false);
  }, [text, engine]);
  return found;
}

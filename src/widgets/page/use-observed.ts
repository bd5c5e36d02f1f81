import { useLayoutEffect, useState } from 'preact/hooks';
import type { Observable } from '../../core/observable.ts';

/** Draws the component again whenever one of these changes. */
export function useObserved(...sources: Observable[]): void {
  const [, setChanges] = useState(0);
  useLayoutEffect(() => {
    const endings = sources.map((source) => source.subscribe(() => setChanges((count) => count + 1)));
    return () => endings.forEach((end) => end());
  }, sources);
}

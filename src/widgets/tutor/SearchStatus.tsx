import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Search } from './use-search.ts';

/** Most searches end sooner, and should not move what is below them twice. */
const QUICK_SEARCH_MS = 400;

const WORDS = {
  searching: 'Looking at your answer…',
  stopped: 'The search for help was stopped.',
  failed: 'The help for this answer could not be loaded.',
};

export function SearchStatus({ search: { phase, stop, again } }: { search: Search }): JSX.Element | null {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), QUICK_SEARCH_MS);
    return () => clearTimeout(timer);
  }, []);
  const isSearching = phase === 'searching';
  if (phase === 'done' || (isSearching && !isSlow)) return null;
  return (
    <div class="try">
      <p class="aside" role="status">
        {WORDS[phase]}
      </p>
      <button type="button" class="button" onClick={isSearching ? stop : again}>
        {isSearching ? 'Stop looking' : 'Look again'}
      </button>
    </div>
  );
}

import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { ProgressStore } from '../store.ts';
import { store } from '../saved-work.ts';

/** Something read from the store, again after each change. Undefined at first, when it must match the server's render. */
export function useStore<T>(read: (store: ProgressStore) => T): T | undefined {
  const [changes, setChanges] = useState(0);
  useLayoutEffect(() => {
    const count = (): void => setChanges((before) => before + 1);
    count();
    return store.subscribe(count);
  }, []);
  return useMemo(() => (changes === 0 ? undefined : read(store)), [changes]);
}

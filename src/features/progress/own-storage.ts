import { href } from '../../runtime/downloads/href.ts';

/** It changes each time that the reader clears this browser, and holds nothing of theirs. */
export const CLEARED_KEY = 'rowcraft:cleared';

function lastClearing(): string | null {
  try {
    return localStorage.getItem(CLEARED_KEY);
  } catch {
    return null;
  }
}

const clearingAtLoad = import.meta.env.SSR ? null : lastClearing();

/** A browser that drops the site's storage drops the key too, and that is no request to forget the work. */
const isCleared = (): boolean => ![clearingAtLoad, null].includes(lastClearing());

/** A page that was open during a clearing still holds the work, and must not write it back. */
export function refuseIfCleared(): void {
  if (isCleared()) throw new Error('This browser was cleared after the page was opened.');
}

export function ownStorage(): Storage {
  refuseIfCleared();
  return localStorage;
}

/** A reload would not do, as the address may hold an assignment or a notebook. */
function leaveIfCleared(): void {
  if (!isCleared()) return;
  addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), { capture: true });
  if (window !== top || location.pathname === href('/progress/')) location.reload();
  else location.replace(href('/progress/'));
}

if (!import.meta.env.SSR) for (const event of ['storage', 'pageshow']) addEventListener(event, leaveIfCleared);

/// <reference lib="dom" />
export interface KeyActions {
  turn(by: 1 | -1): void;
  /** Takes the focus out of an editor or a figure. */
  release(): void;
  close(): void;
}

/** How much of the screen a page key moves, leaving the controls and a line or two of overlap. */
const PAGE_SHARE = 0.75;

const hasOwnKeys = (element: Element): boolean =>
  element.closest('input, textarea, select, [contenteditable], [role=radiogroup], [data-figure]') !== null ||
  (element.matches('.scroller') &&
    (element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight));

/** A presenter's remote has only the page keys, so they go through a long section before they leave it. */
function page(by: 1 | -1, actions: KeyActions): void {
  const { scrollHeight, clientHeight } = document.documentElement;
  const room = by > 0 ? scrollHeight - clientHeight - scrollY : scrollY;
  if (room < 2) actions.turn(by);
  else scrollBy({ top: by * clientHeight * PAGE_SHARE });
}

function actionFor({ key, target }: KeyboardEvent, actions: KeyActions): (() => void) | undefined {
  if (!(target instanceof Element) || target.closest('dialog')) return undefined;
  if (hasOwnKeys(target)) return key === 'Escape' ? actions.release : undefined;
  const byKey: Record<string, () => void> = {
    ArrowRight: () => actions.turn(1),
    ArrowLeft: () => actions.turn(-1),
    PageDown: () => page(1, actions),
    PageUp: () => page(-1, actions),
    Escape: actions.close,
  };
  return byKey[key];
}

export function handleKey(event: KeyboardEvent, actions: KeyActions): void {
  if (event.defaultPrevented || event.isComposing) return;
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const action = actionFor(event, actions);
  if (action) event.preventDefault();
  action?.();
}

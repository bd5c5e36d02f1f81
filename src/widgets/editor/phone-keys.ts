/// <reference lib="dom" />
import type { EditorView } from '@codemirror/view';
import { createKeyRow } from './key-row.ts';
import { insertionOf } from './key-spacing.ts';

/** Passed in, because an import would split CodeMirror's download in two. */
type History = Pick<typeof import('@codemirror/commands'), 'isolateHistory' | 'undo'>;

const CARET_CLEARANCE_PX = 12;

function keyRowFor(view: EditorView, { isolateHistory, undo }: History): HTMLElement {
  const type = (key: string): void => {
    const { from, to } = view.state.selection.main;
    const { back, forward, text } = insertionOf(key, view.state.sliceDoc(0, from), view.state.sliceDoc(to));
    view.dispatch({
      changes: { from: from - back, to: to + forward, insert: text },
      selection: { anchor: from - back + text.length },
      annotations: isolateHistory.of('full'),
      scrollIntoView: true,
      userEvent: 'input',
    });
  };
  const row = createKeyRow(type, () => undo(view));
  // A screen reader takes the focus to the key that it presses.
  row.addEventListener('click', () => view.hasFocus || view.focus());
  return row;
}

/** Holds the row at the foot of what the keyboard leaves in view, with the caret above it, until `signal`. */
function float(row: HTMLElement, view: EditorView, viewport: VisualViewport, signal: AbortSignal): void {
  const place = (): void => {
    const { offsetLeft, offsetTop, width, height, scale } = viewport;
    row.style.width = `${width * scale}px`;
    row.style.transform = `translate(${offsetLeft}px, ${offsetTop + height}px) scale(${1 / scale}) translateY(-100%)`;
  };
  const uncoverCaret = (): void => {
    const caret = signal.aborted ? null : view.coordsAtPos(view.state.selection.main.head);
    const covered = caret ? caret.bottom + CARET_CLEARANCE_PX - row.getBoundingClientRect().top : 0;
    if (covered > 0) scrollBy({ top: covered, behavior: 'instant' });
  };
  const follow = (): void => {
    place();
    // By then the editor has drawn the change, and has done its own scrolling.
    requestAnimationFrame(() => setTimeout(uncoverCaret));
  };
  document.body.append(row);
  signal.addEventListener('abort', () => row.remove());
  viewport.addEventListener('scroll', place, { signal });
  viewport.addEventListener('resize', follow, { signal });
  document.addEventListener('selectionchange', follow, { signal });
  view.contentDOM.addEventListener('input', follow, { signal });
  follow();
}

/** Shows the SQL keys while the editor has the focus. `closed` says that the editor has gone. */
export function addPhoneKeys(view: EditorView, history: History, closed: AbortSignal): void {
  let row: HTMLElement | undefined;
  const show = (): void => {
    row ??= keyRowFor(view, history);
    if (row.isConnected) return;
    // A frame cannot tell where the keyboard is, so there the keys go under the editor. They stay, because
    // leaving would move the button that the reader is tapping.
    if (parent !== window || !visualViewport) return view.dom.after(row);
    const shown = new AbortController();
    const { signal } = shown;
    const hideUnlessInUse = ({ relatedTarget }: FocusEvent): void => {
      if (relatedTarget !== view.contentDOM && !row?.contains(relatedTarget as Node | null)) shown.abort();
    };
    document.addEventListener('focusout', hideUnlessInUse, { signal });
    closed.addEventListener('abort', () => shown.abort(), { signal });
    float(row, view, visualViewport, signal);
  };
  view.contentDOM.addEventListener('focus', show, { signal: closed });
  if (document.activeElement === view.contentDOM) show();
}

/// <reference lib="dom" />
// @ts-expect-error It has no typings.
import { PagefindUI } from '@pagefind/default-ui';
import pagefindStyles from '@pagefind/default-ui/css/ui.css?inline';
import { adoptStyles } from '../../widgets/page/adopt-styles.ts';
import { href } from '../../runtime/downloads/href.ts';
import styles from './search.css?inline';

/** A long lesson on the very topic should come before a short page that mentions it. */
const RANKING = { pageLength: 0.1, termFrequency: 0.1, termSaturation: 2, termSimilarity: 9 };

adoptStyles(`@layer pagefind { ${pagefindStyles} } ${styles}`);

const dialog = Object.assign(document.createElement('dialog'), { className: 'search', ariaLabel: 'Search' });
const frame = dialog.appendChild(document.createElement('div'));
const results = frame.appendChild(document.createElement('div'));
const close = Object.assign(document.createElement('button'), { className: 'button quiet', textContent: 'Close' });
frame.append(close);
document.body.append(dialog);

// The dialog itself is the target of a click on its backdrop.
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || target === close || (target instanceof Element && target.closest('a'))) dialog.close();
});

if (import.meta.env.DEV) results.textContent = 'Search works in a built site. Try it with npm start.';
else {
  new PagefindUI({
    element: results,
    baseUrl: href('/'),
    bundlePath: href('/pagefind/'),
    showImages: false,
    showSubResults: true,
    ranking: RANKING,
  });
  results.querySelector('input')?.setAttribute('aria-label', 'Search');
}

export function toggleSearch(): void {
  if (dialog.open) return dialog.close();
  dialog.showModal();
  dialog.querySelector('input')?.select();
}

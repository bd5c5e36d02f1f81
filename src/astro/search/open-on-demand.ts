/// <reference lib="dom" />
import { downloadAdvice } from '../../runtime/downloads/download-advice.ts';
import { retriedImport } from '../../runtime/downloads/retried-import.ts';

const opener = document.querySelector('.open-search');

const load = retriedImport('search-dialog', () => import('./search-dialog.ts'));

function toggle(): void {
  load().then(
    ({ toggleSearch }) => toggleSearch(),
    () => alert(`Search could not be loaded. ${downloadAdvice('Are you offline? Reload the page to try again.')}`),
  );
}

opener?.addEventListener('click', toggle);
opener?.addEventListener('pointerenter', () => navigator.onLine && load().catch(() => undefined));
addEventListener('keydown', (event) => {
  if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  toggle();
});

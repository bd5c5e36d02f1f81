/// <reference lib="dom" />
import { downloadAdvice } from '../../runtime/downloads/download-advice.ts';
import { retriedImport } from '../../runtime/downloads/retried-import.ts';

const opener = document.querySelector<HTMLElement>('.open-lecture');

const load = retriedImport('lecture', () => import('./lecture.tsx'));

function open(): void {
  load().then(
    ({ openLecture }) => openLecture(opener),
    () => {
      const notice = Object.assign(document.createElement('p'), { className: 'notice warning', role: 'alert' });
      notice.textContent = `Lecture view could not be loaded. ${downloadAdvice('Are you offline? Reload the page to try again.')}`;
      opener?.parentElement?.after(notice);
      opener?.removeEventListener('click', open);
    },
  );
}

opener?.addEventListener('click', open);
if (new URLSearchParams(location.search).has('lecture')) open();

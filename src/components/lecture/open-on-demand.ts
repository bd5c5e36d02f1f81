const opener = document.querySelector<HTMLElement>('.open-lecture');

function open(): void {
  import('./lecture.tsx').then(
    ({ openLecture }) => openLecture(opener),
    () => {
      const notice = Object.assign(document.createElement('p'), { className: 'notice warning', role: 'alert' });
      notice.textContent = 'Lecture view could not be loaded. Are you offline? Reload the page to try again.';
      opener?.parentElement?.after(notice);
      opener?.removeEventListener('click', open);
    },
  );
}

opener?.addEventListener('click', open);
if (new URLSearchParams(location.search).has('lecture')) open();

export {};

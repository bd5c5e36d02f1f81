// A classic script, so that it runs before the first paint, and in a sandbox that refuses modules.
{
  const root = document.documentElement;
  const forced = new URLSearchParams(location.search).get('theme');
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const setTheme = () => {
    root.dataset.theme = forced === 'light' || forced === 'dark' ? forced : dark.matches ? 'dark' : 'light';
  };
  setTheme();
  dark.addEventListener('change', setTheme);

  // Without allow-same-origin a frame has no origin, and may not start the worker that runs SQL.
  root.toggleAttribute('data-sandboxed', window.origin === 'null');
  addEventListener('DOMContentLoaded', () => {
    // A sandbox may forbid links to open as well, so the notice spells out the address.
    const link = document.querySelector('.cannot-run a');
    if (link instanceof HTMLAnchorElement) link.textContent = link.href;
  });
}

/// <reference lib="dom" />
/** What to say after "could not be loaded". PageGuard.astro marks a browser that lacks what the course needs. */
export const downloadAdvice = (usual = 'Are you offline?'): string =>
  document.documentElement.hasAttribute('data-old-browser')
    ? 'This browser is too old, or has features turned off: see the top of the page.'
    : usual;

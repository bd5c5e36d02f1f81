/// <reference lib="dom" />
/** For code that loads on demand. Astro would put a plain CSS import into every page that might load it. */
export function adoptStyles(css: string): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

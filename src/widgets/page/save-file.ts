/// <reference lib="dom" />
/** Long enough for a browser to ask where the file should go. */
const LINK_LIFE_MS = 60_000;

/** Text as part of a file's name, on any system. */
export const fileNameFrom = (text: string): string =>
  text
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');

/** Hands a file to the browser's downloads. */
export function saveFile(name: string, contents: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(contents), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFE_MS);
}

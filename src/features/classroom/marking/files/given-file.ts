import { MAX_FILE_BYTES } from '../../../progress/progress-file.ts';

/** A `fault` completes the sentence "The file …". */
export type Contents = { text: string } | { fault: string };

/** The path of a file in a ZIP file goes on from that of the ZIP file. It is only ever shown, never opened. */
export type GivenFile = { path: string } & Contents;

export const MAX_ZIP_BYTES = 200_000_000;
export const UNZIP_IT = 'is an archive: unzip it first, then grade the folder';

/** What systems, archivers and office programs leave in a folder. */
const CLUTTER = /^(\.|~\$)|^(__MACOSX|Thumbs\.db|desktop\.ini|Icon\r)$|:Zone\.Identifier$/i;

/** Takes one part of a path. */
export const isClutter = (name: string): boolean => CLUTTER.test(name);

export const isArchive = (file: string): boolean => /\.(zip|7z|rar|tar|tgz|gz)$/i.test(file);
export const isZip = (file: string): boolean => /\.zip$/i.test(file);

export const partsOf = (path: string): string[] => path.split(/[/\\]/).filter((part) => !/^\.{0,2}$/.test(part));

export const withoutExtension = (name: string): string => name.replace(/\.\w+$/, '');

/** Made when first needed, as setting up `Intl` holds a page. */
let collator: Intl.Collator | undefined;

/** As a person sorts names, with 2 before 10. */
export const byPath = (a: string, b: string): number =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);

/** Why a file is not worth opening, as the end of the sentence "The file …". */
export function faultBeforeReading(file: string, bytes: number): string | undefined {
  if (isZip(file))
    return bytes > MAX_ZIP_BYTES
      ? `is over ${MAX_ZIP_BYTES / 1e6} MB: unzip it first, then grade the folder`
      : undefined;
  if (isArchive(file)) return UNZIP_IT;
  if (bytes > MAX_FILE_BYTES) return `is over ${MAX_FILE_BYTES / 1e6} MB, which is too large for a hand-in`;
  return undefined;
}

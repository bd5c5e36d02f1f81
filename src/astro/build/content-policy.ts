import { hash } from 'node:crypto';

const CHARSET = /<meta charset="utf-8"\s*\/?>/i;

/** A browser turns CRLF and CR into LF as it reads a page, before it computes a hash. */
const hashOf = (script: string): string => hash('sha256', script.replace(/\r\n?/g, '\n'), 'base64');

/** Styles may be inline, because the editor and the figures write theirs as they draw. */
function policyFor(inlineScripts: readonly string[]): string {
  const hashes = new Set(inlineScripts.map((script) => `'sha256-${hashOf(script)}'`));
  return [
    "default-src 'self'",
    `script-src ${["'self'", "'wasm-unsafe-eval'", ...hashes].join(' ')}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join('; ');
}

/** In the page itself, so that it holds on a host that lets nobody set headers. Astro's own leaves out inline scripts. */
export const withPolicy = (html: string, inlineScripts: readonly string[]): string =>
  html.replace(CHARSET, `$&<meta http-equiv="Content-Security-Policy" content="${policyFor(inlineScripts)}">`);

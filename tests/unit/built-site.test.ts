import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { brokenLinks } from '../../src/components/build/broken-links.ts';
import { withPolicy } from '../../src/components/build/content-policy.ts';
import { readHtml } from '../../src/components/build/read-html.ts';

const faultsOf = (address) =>
  brokenLinks(
    new Map([
      ['index.html', readHtml('<h1 id="top">')],
      ['logo.svg', undefined],
      ['bees/index.html', readHtml(`<h2 id="café"></h2><a href="${address}">`)],
    ]),
    '/sql/',
  );

test.each(['/sql/', '../#top', '#caf%C3%A9', '/sql/logo.svg', '/sql/?a=1#b=2', 'https://example.org/x', 'mailto:a@b'])(
  '%s is a sound link',
  (address) => expect(faultsOf(address)).toEqual([]),
);

test.each([
  ['/bees/', 'is outside /sql/'],
  ['/sql/wasps/', 'leads nowhere'],
  ['/sql/bees', 'lacks its last slash'],
  ['/sql/#gone', 'names no part of that page'],
])('%s is a broken one', (address, fault) => {
  expect(faultsOf(address)).toEqual([`bees/index.html: the link ${address} ${fault}.`]);
});

test('a page’s policy allows its own inline scripts, as they are written', () => {
  const script = 'if (a &amp;&& b < c) go("</p>")';
  const html = `<meta charset="utf-8"><script>${script}</script><script src="a.js"></script>`;
  expect(withPolicy(html, readHtml(html).inlineScripts)).toContain(
    `script-src 'self' 'wasm-unsafe-eval' 'sha256-${hash('sha256', script, 'base64')}';`,
  );
});

import { hash } from 'node:crypto';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hashOfInputs } from '../../scripts/build-inputs.ts';
import { brokenLinks } from '../../src/astro/build/broken-links.ts';
import { withPolicy } from '../../src/astro/build/content-policy.ts';
import { readHtml } from '../../src/astro/build/read-html.ts';
import { renderPage } from '../../src/astro/markdown/markdown.ts';
import { folderWith } from '../support/small-course.ts';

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

test('each heading of a guide has the id that GitHub gives it', async () => {
  const { html } = await renderPage("## Files in\n\n### A cell's database\n\n## `%sql` & Python");
  expect([...readHtml(html).ids]).toEqual(['files-in', 'a-cells-database', 'sql--python']);
});

test('a page’s policy allows its own inline scripts, as they are written', () => {
  const script = 'if (a &amp;&& b < c) go("</p>")';
  const html = `<meta charset="utf-8"><script>${script}</script><script src="a.js"></script>`;
  expect(withPolicy(html, readHtml(html).inlineScripts)).toContain(
    `script-src 'self' 'wasm-unsafe-eval' 'sha256-${hash('sha256', script, 'base64')}';`,
  );
});

test('the hash of a script with CRLF line ends is the one that a browser computes', () => {
  const html = '<meta charset="utf-8"><script>a();\r\nb();\rc();</script>';
  expect(withPolicy(html, readHtml(html).inlineScripts)).toContain(hash('sha256', 'a();\nb();\nc();', 'base64'));
});

test("a build's stamp follows the files of CONTENT_DIR, and hidden files", () => {
  const root = folderWith({ 'other/a.mdx': 'a', 'public/.hidden': '' });
  const stamp = () => hashOfInputs(root, { CONTENT_DIR: 'other' });
  const stamps = [stamp()];
  for (const change of [
    () => writeFileSync(join(root, 'other/a.mdx'), 'b'),
    () => renameSync(join(root, 'other/a.mdx'), join(root, 'other/b.mdx')),
    () => rmSync(join(root, 'other/b.mdx')),
    () => rmSync(join(root, 'public/.hidden')),
  ]) {
    change();
    stamps.push(stamp());
  }
  expect(new Set([...stamps, stamp()]).size).toBe(5);
});

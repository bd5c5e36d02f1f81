import { relative, resolve } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { VIEW_MARK } from '../../scripts/lint/layout.ts';
import { folderWith } from '../support/small-course.ts';

const astro = (frontmatter, body = '') => `---\n${frontmatter}\n---\n\n${body}\n`;

/** Each file of a small source tree, and the rules that it breaks. */
const FILES = {
  'cli/down.ts': ["import '../astro/a.ts'; import 'node:fs';"],
  'core/static.ts': ["import '../sql/a.ts';", 'layers'],
  'core/type.ts': ["import type { A } from '../sql/a.ts';", 'layers'],
  'core/inline-type.ts': ["type A = import('../sql/a.ts').A;", 'layers'],
  'core/export.ts': ["export * from '../sql/a.ts';", 'layers'],
  'core/dynamic.ts': ["await import('../sql/a.ts');", 'layers'],
  'core/address.ts': ["new URL('../sql/a.ts', import.meta.url);", 'layers'],
  'core/text.ts': ['const text = "import \'../sql/a.ts\'";'],
  'misc/new-layer.ts': ["import '../core/a.ts';", 'layers'],
  'figures/up.css': ["@import '../widgets/a.css';", 'layers'],
  'figures/Front.astro': [astro("import '../widgets/a.ts';"), 'layers'],
  'figures/Script.astro': [astro('', "<script>import '../widgets/a.ts';</script>"), 'layers'],
  'figures/Source.astro': [astro('', '<script src="../widgets/a.ts"></script>'), 'layers'],

  'features/notebook/listed.ts': ["import '../progress/a.ts';"],
  'features/notebook/unlisted.ts': ["import '../classroom/a.ts';", 'features'],

  'checker/deep/a/one.ts': ["import '../b/inner/other.ts';", 'circles'],
  'checker/deep/b/two.ts': ["import '../beside.ts';", 'circles'],
  'checker/deep/beside.ts': ["import type { A } from './a/other.ts';", 'circles'],
  'checker/deep/c/outside.ts': ["import '../a/one.ts';"],

  'features/beside/node-side.ts': ["import '../../course/a.ts';"],
  'features/beside/types.ts': ["import type { A } from '../../course/a.ts';"],
  'features/beside/View.tsx': ["import '../../course/a.ts';", 'node-only'],
  'features/beside/indirect.ts': ["import './node-side.ts';", 'node-only'],
  'engine/files.ts': ["import 'node:fs';", 'node-only'],
  'astro/Built.astro': [astro("import '../course/a.ts';")],
  'astro/Shipped.astro': [astro('', "<script>import '../course/a.ts';</script>"), 'node-only'],

  'widgets/View.tsx': ['document.title = "";'],
  'widgets/marked.ts': [`${VIEW_MARK}\ndocument.title = "";`],
  'widgets/own-name.ts': ['const document = {}; document.title = "";'],
  'widgets/model.ts': ['document.title = "";', 'dom'],
  'widgets/through-window.ts': ['window.document.title = "";', 'dom'],
  'widgets/element.ts': ['let panel: HTMLElement;', 'dom'],
  'course/marked.ts': [`${VIEW_MARK}\ndocument.title = "";`, 'dom'],
};

const cwd = folderWith(Object.fromEntries(Object.entries(FILES).map(([path, [text]]) => [`src/${path}`, text])));
const results = await new ESLint({ cwd, overrideConfigFile: resolve('eslint.config.mjs') }).lintFiles('src');

test.each(Object.entries(FILES))('%s', (path, [, ...broken]) => {
  const { messages } = results.find(({ filePath }) => relative(resolve(cwd, 'src', path), filePath) === '')!;
  const ours = messages.filter(({ ruleId, fatal }) => fatal || ruleId?.startsWith('layout/'));
  expect(ours.map(({ ruleId }) => ruleId)).toEqual(broken.map((rule) => `layout/${rule}`));
});

import { readFileSync } from 'node:fs';
import { transform } from 'lightningcss';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

/** Where a selector's subject is: 0 anywhere, 1 on a `.rowcraft` element or in one, 2 in one. */
function depthOf(selector, parent) {
  const mentionsParent = JSON.stringify(selector).includes('"nesting"');
  const isRelative = parent !== undefined && !mentionsParent;
  return depthAfter(selector, isRelative && parent ? 2 : 0, parent);
}

function depthAfter(parts, start, parent) {
  return parts.reduce((depth, part) => {
    if (part.type === 'class' && part.name === 'rowcraft') return Math.max(depth, 1);
    if (part.type === 'nesting') return Math.max(depth, parent ?? 0);
    if (part.kind === 'where' || part.kind === 'is')
      return Math.max(depth, Math.min(...part.selectors.map((one) => depthAfter(one, 0, parent))));
    if (part.type !== 'combinator') return depth;
    // The sibling of a root is outside it.
    return part.value.includes('sibling') ? (depth === 2 ? 2 : 0) : depth && 2;
  }, start);
}

function* leaksIn(rules, parent) {
  for (const { type, value } of rules) {
    if (type === 'keyframes' && !value.name.value.startsWith('rowcraft-')) yield value.loc.line + 1;
    const depth = type === 'style' ? Math.min(...value.selectors.map((one) => depthOf(one, parent))) : parent;
    if (type === 'style' && depth === 0) yield value.loc.line + 1;
    else yield* leaksIn(value.rules ?? [], depth);
  }
}

/** The lines of the rules that could style another site's elements. */
function leakingLines(css) {
  let lines;
  const StyleSheet = ({ rules }) => void (lines = [...leaksIn(rules)]);
  transform({ filename: 'styles.css', code: Buffer.from(css), visitor: { StyleSheet } });
  return lines;
}

test.each([
  ['.button { top: 0 }', [1]],
  [':where(.rowcraft) .a, table { top: 0 }', [1]],
  ['@media print { .panel { top: 0 } }', [1]],
  ['.a:where(.rowcraft, .b) { top: 0 }', [1]],
  [':root:has(.rowcraft) p { top: 0 }', [1]],
  ['.a:where(.rowcraft) {\n + p { top: 0 } }', [2]],
  ['@keyframes fade { to { top: 0 } }', [1]],
  ['.a:where(.rowcraft, .rowcraft *) { p + p { top: 0 } .b & { top: 0 } }', []],
  [':where(.rowcraft) .a { + p { top: 0 } }', []],
])('%s leaks at %j', (css, lines) => expect(leakingLines(css)).toEqual(lines));

/** Lecture view rearranges the whole page on purpose, and only once the reader opens it. */
const WHOLE_PAGE = 'src/features/lecture/stage.css';
const files = globSync('src/{widgets,figures,features}/**/*.css', { ignore: [WHOLE_PAGE] });

test('each selector stays in .rowcraft: start it with ":where(.rowcraft) ", or end a root with ":where(.rowcraft)"', () => {
  expect(files.length).toBeGreaterThan(20);
  expect(files.flatMap((file) => leakingLines(readFileSync(file, 'utf8')).map((line) => `${file}:${line}`))).toEqual(
    [],
  );
});

test('those styles import nothing from the site', () => {
  expect(files.filter((file) => /@import .*\/(astro|node_modules)\//.test(readFileSync(file, 'utf8')))).toEqual([]);
});

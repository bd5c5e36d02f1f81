import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix, relative, sep } from 'node:path';
import type { ESLint, Linter, Rule, SourceCode } from 'eslint';
import { globSync } from 'tinyglobby';
import { FolderGraph } from './circles.ts';
import { importsIn, type Import } from './imports.ts';
import { FEATURE_IMPORTS, isNodeOnly, isView, LAYERS, VIEW_MARK } from './layout.ts';

const DOM_NAME =
  /^(document|DOMParser|DocumentFragment|(HTML|SVG)\w*Element|Element|CSSStyleSheet|(Intersection|Mutation|Resize)Observer|getComputedStyle|getSelection|matchMedia|customElements)$/;

const sourceRoot = ({ cwd }: Rule.RuleContext): string => join(cwd, 'src');
const pathOf = (context: Rule.RuleContext): string =>
  relative(sourceRoot(context), context.physicalFilename).replaceAll(sep, '/');

/** Undefined for a package, and for a file outside src/. */
function targetOf(from: string, { specifier }: Import): string | undefined {
  const path = posix.join(posix.dirname(from), specifier.replace(/\?.*/, ''));
  return specifier.startsWith('.') && !path.startsWith('../') ? path : undefined;
}

const graphs = new Map<string, FolderGraph>();

/** It is read once, so an editor's ESLint learns of other files' new imports only when it restarts. */
function graphOf(root: string): FolderGraph {
  const known = graphs.get(root);
  if (known) return known;
  const graph = new FolderGraph();
  for (const from of globSync('**/*.{ts,tsx,js,astro,css}', { cwd: root })) {
    for (const each of importsIn(from, readFileSync(join(root, from), 'utf8'))) {
      const to = targetOf(from, each);
      if (to) graph.add(from, to);
    }
  }
  graphs.set(root, graph);
  return graph;
}

/** Each rule asks for them. */
const importsBySource = new WeakMap<SourceCode, Import[]>();

type Link = Import & { from: string; to: string | undefined };

const importRule = (faultOf: (link: Link, context: Rule.RuleContext) => string | undefined): Rule.RuleModule => ({
  create: (context) => ({
    Program() {
      // The scripts of an .astro file come again as files of their own.
      if (context.filename !== context.physicalFilename) return;
      const { sourceCode } = context;
      const from = pathOf(context);
      const imports = importsBySource.get(sourceCode) ?? importsIn(from, sourceCode.text);
      importsBySource.set(sourceCode, imports);
      for (const each of imports) {
        const message = faultOf({ ...each, from, to: targetOf(from, each) }, context);
        if (message) context.report({ message, loc: sourceCode.getLocFromIndex(each.at) });
      }
    },
  }),
});

const layers = importRule(({ from, to }) => {
  // Astro decides which files stand in src/ itself.
  if (!to || !from.includes('/')) return undefined;
  const [[own = ''], [other = '']] = [from.split('/'), to.split('/')];
  const unknown = [own, other].find((layer) => !LAYERS.includes(layer));
  if (unknown) return `${unknown} is not among the LAYERS of scripts/lint/layout.ts.`;
  return LAYERS.indexOf(other) > LAYERS.indexOf(own)
    ? `${own}/ must not import ${other}/. Have its caller hand that in.`
    : undefined;
});

const features = importRule(({ from, to = '' }) => {
  const [own, other] = [from, to].map((path) => /^features\/([^/]+)/.exec(path)?.[1]);
  if (!own || !other || own === other || FEATURE_IMPORTS[own]?.includes(other)) return undefined;
  return `FEATURE_IMPORTS in scripts/lint/layout.ts does not let ${own} import ${other}.`;
});

const circles = importRule(({ from, to }, context) => {
  const circle = to && graphOf(sourceRoot(context)).circleOf(from, to);
  return circle && `Folders import each other in a circle: ${circle.join(' → ')}`;
});

const nodeOnly = importRule(({ from, to, specifier, isTypeOnly, isInPage }, context) => {
  if (isTypeOnly || (!isInPage && isNodeOnly(from, context.sourceCode.text))) return undefined;
  const file = to && join(sourceRoot(context), to);
  const needsNode = file ? isNodeOnly(to, existsSync(file) ? readFileSync(file, 'utf8') : '') : isBuiltin(specifier);
  return needsNode
    ? `${specifier} is for Node only, and this code may run in a browser. See scripts/lint/layout.ts.`
    : undefined;
});

const dom: Rule.RuleModule = {
  create(context) {
    const { sourceCode } = context;
    if (isView(pathOf(context), sourceCode.text)) return {};
    const message = `Only a view touches the DOM. Move this to one or, where views may be, begin the file with ${VIEW_MARK}`;
    return {
      'MemberExpression[object.name=/^(window|self|globalThis)$/][property.name="document"]': (node: Rule.Node) =>
        context.report({ node, message }),
      Program() {
        for (const { identifier, resolved } of sourceCode.scopeManager.scopes.flatMap(({ references }) => references))
          if (DOM_NAME.test(identifier.name) && !resolved?.defs.length) context.report({ node: identifier, message });
      },
    };
  },
};

const rules = { layers, features, circles, 'node-only': nodeOnly, dom };
const plugin: ESLint.Plugin = { rules };

/** The rules read a style sheet's imports from its text, so it needs no tree. */
const TEXT_ONLY: Linter.Parser = {
  meta: { name: 'text-only' },
  parse: () => ({
    type: 'Program',
    sourceType: 'module',
    body: [],
    tokens: [],
    comments: [],
    range: [0, 0],
    loc: { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } },
  }),
};

export const layoutConfig: Linter.Config[] = [
  { files: ['src/**/*.css'], languageOptions: { parser: TEXT_ONLY } },
  {
    files: ['src/**/*.{ts,tsx,js,astro,css}'],
    plugins: { layout: plugin },
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`layout/${name}`, 'error'])),
  },
];

import { createHighlighterCoreSync, type LanguageRegistration, type ShikiTransformer } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { FUNCTIONS, KEYWORDS, TOKEN_KINDS } from '../../widgets/editor/vocabulary.ts';

const anyOf = (words: readonly string[]): string => `(?i)(?<![\\w.])(?:${words.join('|')})(?![\\w.])`;

/** Shiki's own SQL grammar is for SQL Server, and takes `name` and `status` for keywords. This one matches the editor. */
const grammar: LanguageRegistration = {
  name: 'sql',
  scopeName: 'source.sql',
  repository: {},
  patterns: [
    { name: 'comment', match: '--.*' },
    { name: 'comment', begin: '/\\*', end: '\\*/' },
    { name: 'string', begin: "'", end: "'" },
    { name: 'quoted', begin: '"', end: '"' },
    { name: 'number', match: '\\b\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?' },
    { name: 'keyword', match: anyOf(KEYWORDS) },
    { name: 'function', match: anyOf(FUNCTIONS) },
  ],
};

const theme = {
  name: 'rowcraft',
  settings: TOKEN_KINDS.map((kind) => ({ scope: kind, settings: { foreground: `var(--sql-${kind})` } })),
};

/** Classes in place of inline styles: they are lighter, and the editor uses the same ones. */
const useClasses: ShikiTransformer = {
  pre(node) {
    node.properties = { class: 'rowcraft shiki sql' };
  },
  span(node) {
    const name = /sql-\w+/.exec(String(node.properties.style))?.[0];
    node.properties = name ? { class: name } : {};
  },
};

const highlighter = createHighlighterCoreSync({
  langs: [grammar],
  themes: [theme],
  engine: createJavaScriptRegexEngine(),
});

/** SQL as a `pre` element. */
export const highlightSql = (sql: string): string =>
  highlighter.codeToHtml(sql.trimEnd(), { lang: 'sql', theme: theme.name, transformers: [useClasses] });

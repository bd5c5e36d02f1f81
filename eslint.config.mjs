import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A layer may import from those before it, never from those after. */
const LAYERS = [
  'model',
  'sql',
  'engine',
  'grader',
  'figures',
  'notebook',
  'progress',
  'worker',
  'course',
  'components',
  'pages',
  'cli',
];
const DOM_LAYERS = ['components', 'pages'];

/** @type {import('eslint').Linter.Config[]} */
const layerRules = LAYERS.map((layer, index) => {
  const later = LAYERS.slice(index + 1);
  const upward = { regex: `^(\\.\\./)+(${later.join('|')})/`, message: `src/${layer} may not import a later layer.` };
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: later.length > 0 ? [upward] : [] }],
      'no-restricted-globals': DOM_LAYERS.includes(layer) ? 'off' : ['error', 'window', 'document', 'localStorage'],
    },
  };
});

export default defineConfig(
  globalIgnores(['dist', 'lib', '.astro', '.cache', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layerRules,
);

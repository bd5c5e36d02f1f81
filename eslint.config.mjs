import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layoutConfig } from './scripts/lint/plugin.ts';

export default defineConfig(
  globalIgnores(['dist', 'lib', '.astro', '.cache', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.strict,
  astro.configs.recommended,
  layoutConfig,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);

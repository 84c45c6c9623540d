import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layersPlugin, PORTABLE } from './scripts/layers.mjs';

/** What a page has and Node lacks. */
const PAGE_GLOBALS = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']) && !(name in globals.builtin),
);

export default defineConfig(
  { ignores: ['dist', '.cache', 'storybook-static', 'types', 'test/frameworks/apps/*.ts'] },
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Indexed access is checked, so loops over flat arrays assert what their bounds prove.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { layers: layersPlugin },
    rules: { 'layers/order': 'error' },
  },
  {
    files: ['src/layout.ts', 'src/text.ts', ...PORTABLE.map((folder) => `src/${folder}/*.ts`)],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          checkGlobalObject: true,
          globals: PAGE_GLOBALS.map((name) => ({
            name,
            message: 'This folder runs without a DOM.',
          })),
        },
      ],
    },
  },
  {
    files: [
      'test/**/*.js',
      'examples/**/*.js',
      'bench/**/*.js',
      'stories/**/*.js',
      '.storybook/*.js',
    ],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
);

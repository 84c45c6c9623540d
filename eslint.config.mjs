import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of src/ that run in Node and in workers. */
const PORTABLE = ['tree', 'flex', 'pin', 'surface', 'font', 'text', 'markup', 'field'];

/** What a page has and Node lacks. */
const PAGE_GLOBALS = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']) && !(name in globals.builtin),
);

/** Forbids static and dynamic imports that reach into any of `folders`. */
function forbidImports(folders, message) {
  const regex = `(^|\\x2f)(${folders.join('|')})\\x2f`;
  return {
    'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
    'no-restricted-syntax': [
      'error',
      { selector: `ImportExpression[source.value=/${regex}/]`, message },
    ],
  };
}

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
    rules: forbidImports(['elements'], 'src/ never imports elements/.'),
  },
  {
    files: ['src/layout.ts', 'src/text.ts', ...PORTABLE.map((folder) => `src/${folder}/**/*.ts`)],
    rules: {
      ...forbidImports(
        ['elements', 'dom', 'paint', 'three', '@lit'],
        'This folder runs without a DOM. Hand in what it needs of a browser.',
      ),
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

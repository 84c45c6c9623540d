// The source has the shape that docs/architecture.md describes.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { test } from 'node:test';
import { Linter } from 'eslint';
import ts from 'typescript';
import typescriptEslint from 'typescript-eslint';
import { LAYERS, layersPlugin } from '../../scripts/layers.mjs';

const MOST_FILES = 20;

const FILES = readdirSync('src', { recursive: true })
  .map((path) => `src/${path.replaceAll(sep, '/')}`)
  .filter((path) => path.endsWith('.ts'));
const filesIn = (folder) => FILES.filter((path) => posix.dirname(path) === `src/${folder}`);
const read = (path) => readFileSync(path, 'utf8');

function importsOf(path) {
  return ts
    .preProcessFile(read(path))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(path), fileName).replace(/\.js$/, '.ts'));
}

for (const folder of LAYERS) {
  test(`src/${folder} is small, and has one entry file, which the architecture links to`, () => {
    const files = filesIn(folder);
    assert.ok(files.length <= MOST_FILES, `It has ${files.length} files. Split it by job.`);
    const entries = files.filter((path) => /^\/\/ Takes: .+\r?\n\/\/ Gives: /.test(read(path)));
    assert.equal(entries.length, 1, 'One file opens with "// Takes:" and "// Gives:".');
    assert.ok(read('docs/architecture.md').includes(`](../${entries[0]})`), entries[0]);
  });
}

test('no files of the page, the panel or a host import each other in a circle', () => {
  const cleared = new Set();
  const visit = (path, trail) => {
    assert.ok(!trail.includes(path), [...trail.slice(trail.indexOf(path)), path].join(' → '));
    if (cleared.has(path) || !/^src\/(paint|dom|panel|three)\//.test(path)) return;
    for (const next of importsOf(path)) visit(next, [...trail, path]);
    cleared.add(path);
  };
  for (const path of FILES) visit(path, []);
  assert.ok(cleared.has('src/dom/boxes/element-box.ts'));
});

test('every file of src/three imports three', () => {
  const files = FILES.filter((path) => path.startsWith('src/three/'));
  assert.deepEqual(
    files.filter((path) => !read(path).includes("from 'three'")),
    [],
  );
});

const IMPORTS = [
  ['src/flex/a.ts', "import { Box } from '../tree/box.js';", true],
  ['src/flex/a.ts', "import { FIT } from './space.js';", true],
  ['src/three/a.ts', "import { Mesh } from 'three';", true],
  ['src/tree/a.ts', "import { FIT } from '../flex/space.js';", false],
  ['src/tree/a.ts', "import type { Space } from '../flex/space.js';", false],
  ['src/tree/a.ts', "type Space = import('../flex/space.js').Space;", false],
  ['src/tree/a.ts', "export { FIT } from '../flex/space.js';", false],
  ['src/tree/a.ts', "export * from '../flex/space.js';", false],
  ['src/tree/a.ts', "await import('../flex/space.js');", false],
  ['src/dom/boxes/a.ts', "import '../../../elements/index.js';", false],
  ['src/panel/a.ts', "import { Mesh } from 'three';", false],
  ['src/text/a.ts', "import { css } from '@lit/reactive-element';", false],
  ['src/text.ts', "export * from './dom/browser/css.js';", false],
  ['src/unlisted/a.ts', "import '../common/rects.js';", false],
];

for (const [file, code, isAllowed] of IMPORTS) {
  test(`the linter ${isAllowed ? 'allows' : 'refuses'} in ${file}: ${code}`, () => {
    const config = {
      files: ['**/*.ts'],
      languageOptions: { parser: typescriptEslint.parser },
      plugins: { layers: layersPlugin },
      rules: { 'layers/order': 'error' },
    };
    const rules = new Linter().verify(code, config, file).map(({ ruleId }) => ruleId);
    assert.deepEqual(rules, isAllowed ? [] : ['layers/order']);
  });
}

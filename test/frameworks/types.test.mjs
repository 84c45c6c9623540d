// The types and editor data in dist/, as each framework's own checker and the editors read them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';

const APPS = 'test/frameworks/apps';
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const run = (command) => spawnSync(`npx ${command}`, { shell: true, encoding: 'utf8' });

it('React and Vue accept the apps, and refuse the mistakes', () => {
  // vue-tsc is tsc with .vue files added, so it checks the .tsx files too.
  const { stdout, stderr, status } = run(`vue-tsc --project ${APPS}`);
  assert.equal(status, 0, stdout + stderr);
});

it('Svelte accepts the app, and refuses the mistakes', () => {
  const { stdout, stderr } = run(
    `svelte-check --workspace ${APPS} --tsconfig tsconfig.json --output machine`,
  );
  const refused = [...stdout.matchAll(/ERROR "(.*?)" (\d+):/g)].map(
    ([, file, line]) => `${file}:${line}`,
  );
  const marked = readFileSync(`${APPS}/Mistakes.svelte`, 'utf8')
    .split('\n')
    .flatMap((line, index) => (line.includes('Refused') ? `Mistakes.svelte:${index + 1}` : []));
  assert.deepEqual(refused, marked, stdout + stderr);
});

it('editors are told of every element and attribute', () => {
  const outline = (elements) =>
    elements.map(({ tagName, name, attributes }) => [
      tagName ?? name,
      attributes.map((attribute) => attribute.name),
    ]);
  const declarations = readJson('custom-elements.json').modules.flatMap((m) => m.declarations);
  const expected = outline(declarations.filter(({ tagName }) => tagName));
  assert.deepEqual(outline(readJson('dist/vscode.html-custom-data.json').tags), expected);
  const webTypes = readJson(readJson('package.json')['web-types']);
  assert.deepEqual(outline(webTypes.contributions.html.elements), expected);
});

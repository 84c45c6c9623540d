// What the build does to the source beyond minifying: on a small library, and in the last build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build, transformSync } from 'esbuild';
import { apiLines } from '../../scripts/api-report.mjs';
import { withArrows } from '../../scripts/shrink/arrows.mjs';
import { withoutAssignedFields } from '../../scripts/shrink/fields.mjs';
import { SHORT_NAMES, shrinker } from '../../scripts/shrink/shrink.mjs';
import { readSource } from '../../scripts/shrink/source.mjs';

const FOLDER = 'test/package/shrunk';

describe('shrinking a small library', () => {
  const shrink = shrinker(readSource([`${FOLDER}/entry.ts`], `${FOLDER}/tsconfig.json`));
  const compile = (path) => {
    const options = { loader: 'ts', target: 'es2022', ...shrink.esbuildOptions };
    return shrink.finish(transformSync(shrink.load(path), options).code);
  };

  async function run(name, plugins) {
    const outfile = resolve(`.cache/shrunk/${name}.mjs`);
    const options = { bundle: true, format: 'esm', packages: 'external', outfile, plugins };
    await build({ entryPoints: [`${FOLDER}/entry.ts`], ...options });
    delete globalThis[Symbol.for('shrunk.copies')];
    return (await import(pathToFileURL(outfile))).run();
  }

  it('shortens the internal names, and none that is public, foreign or reached by a string', () => {
    const ends = ['Data', 'Field', 'Getter', 'Marked', 'Method', 'Parameter', 'Unset'];
    const expected = ends.map((end) => `short${end}`);
    assert.deepEqual([...shrink.names.keys()].sort(), expected);
    assert.equal(new Set(shrink.names.values()).size, expected.length);
  });

  it('leaves it doing what its source does', async () => {
    const setup = ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: compile(path) }));
    assert.equal(await run('shrunk', [{ name: 'shrink', setup }]), await run('plain', []));
  });

  it('puts numbers in the place of constants, and moves nothing else', () => {
    const path = resolve(FOLDER, 'inner.ts');
    const expected = readFileSync(path, 'utf8')
      .replace('= SIZE', '= 4   ')
      .replace('Flag.On | Flag.Off', '16      | 32      ');
    assert.equal(shrink.load(path), expected);
  });

  it('drops only the fields that a constructor always assigns', () => {
    const body = '{ a; b; c; d = 1; constructor(x) { this.a = this.d = x; if (x) this.b = x; } }';
    assert.equal(withoutAssignedFields(`class A ${body}`), `class A ${body.replace('a;', '  ')}`);
    assert.equal(withoutAssignedFields(`class A extends B ${body}`), `class A extends B ${body}`);
  });
});

describe('the last build', () => {
  const shortened = Object.keys(JSON.parse(readFileSync(SHORT_NAMES, 'utf8')));

  it('has shortened no member that the published declarations lead to', () => {
    const members = new Set(
      apiLines().flatMap(
        (line) =>
          line.match(/(?<=(›|[{;]|readonly|[gs]et|protected|abstract|static) )\w+(?=\??[:(<])/g) ??
          [],
      ),
    );
    assert.ok(members.has('forceRelayout') && shortened.length > 100);
    assert.deepEqual(
      shortened.filter((name) => members.has(name)),
      [],
    );
  });

  it('has not shortened what copies of the library ask of each other', () => {
    const shared = ['settled', 'flush', 'forceRelayout'];
    assert.deepEqual(
      shortened.filter((name) => shared.includes(name)),
      [],
    );
  });
});

describe('writing functions as arrows', () => {
  it('leaves those that are called early, or that need to be functions', () => {
    const code = `function first() { return early(); }
      const result = [first()];
      function early() { return 1; }
      function late(x = 2) { return x; }
      function own() { return this.x; }
      function Made() {}
      function* many() { yield 4; }
      result.push(late(), own.call({ x: 3 }), ...many(), new Made() instanceof Made);
      result;`;
    const shrunk = withArrows(code);
    const kept = [...shrunk.matchAll(/function\*? (\w+)/g)].map(([, name]) => name);
    assert.deepEqual(kept, ['early', 'own', 'Made', 'many']);
    assert.deepEqual([...runInNewContext(shrunk)], [1, 2, 3, 4, true]);
  });
});

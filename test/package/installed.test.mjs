// The package as a user gets it: installed outside the checkout, and loaded in each usual way.
// The git URL gives the last commit, and `npm pack` the working tree.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serveFolder } from '../../scripts/serve-folder.mjs';
import { recordFaults } from '../support/faults.mjs';
import { viteBuild, viteDev, webpackBuild } from './bundlers.mjs';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const FONT = join(CHECKOUT, 'node_modules/inter-ui/web/Inter-Regular.woff2');
const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'glyphframe-')));
const read = (...path) => fs.readFileSync(join(...path), 'utf8');

async function run(cwd, command, ...args) {
  const shell = process.platform === 'win32';
  const { stdout } = await promisify(execFile)(command, args, { cwd, shell }).catch((error) => {
    throw new Error(error.message + error.stdout);
  });
  return stdout;
}

const install = (project, what) =>
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', what);

/** Resolves to the folder of a new project that depends on `source`. */
async function createProject(source) {
  const project = fs.mkdtempSync(join(scratch, 'project-'));
  fs.cpSync(fileURLToPath(new URL('project', import.meta.url)), project, { recursive: true });
  fs.writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await install(project, source);
  return project;
}

async function pack() {
  const output = await run(CHECKOUT, 'npm', 'pack', '--pack-destination', scratch);
  return join(scratch, output.trim().split('\n').at(-1));
}

// From git, npm installs every tool and builds, which takes as long as all the rest. So both start now.
const packed = pack();
const PROJECTS = {
  'npm pack': packed.then(createProject),
  'a git URL': createProject(`git+${pathToFileURL(CHECKOUT)}`),
};
const installations = Promise.allSettled(Object.values(PROJECTS));

let browser;

before(async () => {
  browser = await launchBrowser();
});

after(async () => {
  await browser?.close();
  await installations;
  fs.rmSync(scratch, { recursive: true, force: true });
});

/** Runs in the page. */
async function readPage() {
  const { document, library } = globalThis;
  await library.settled();
  const text = document.querySelector('uni-text');
  return {
    box: [text.offsetLeft, text.offsetTop, text.offsetWidth, text.offsetHeight],
    drawn: text.matches(':state(drawn)'),
    families: [...new Set(text.resultGlyphs.map(({ font }) => font.familyName))],
  };
}

/** The page needs the WebAssembly and three of the default font's files. Closes `servers`. */
async function expectWorkingPage(...servers) {
  const page = await browser.newPage();
  try {
    const faults = recordFaults(page);
    await page.goto(servers[0].url);
    await page.waitForFunction('window.library').catch(() => assert.fail(faults.join('\n')));
    const shown = await page.evaluate(readPage);
    const problems = faults.filter((fault) => !fault.startsWith('Lit is in dev mode'));
    assert.deepEqual(
      { ...shown, problems },
      { box: [55, 5, 240, 30], drawn: true, families: ['Inter Variable'], problems: [] },
    );
  } finally {
    await page.close();
    for (const server of servers) await server.close();
  }
}

/** Writes the project's page into a folder, with other markup in place of its script. */
function writePage(project, folder, script) {
  fs.mkdirSync(join(project, folder), { recursive: true });
  const html = read(project, 'index.html').replace(/<script.*<\/script>/, script);
  fs.writeFileSync(join(project, folder, 'index.html'), html);
  return join(project, folder);
}

/** Returns the folder that was built. */
async function webpackSite(project) {
  const site = writePage(project, 'webpack', '<script src="main.js"></script>');
  await webpackBuild(project, site);
  return site;
}

/** The checkout's copies of the peers and their types stand in for a user's. */
function linkPackages(project, names) {
  for (const name of names) {
    const link = join(project, 'node_modules', name);
    if (!fs.existsSync(link))
      fs.symlinkSync(join(CHECKOUT, 'node_modules', name), link, 'junction');
  }
}

const scriptTag = (url) =>
  `<script type="module">import * as library from '${url}'; window.library = library</script>`;

for (const [name, created] of Object.entries(PROJECTS)) {
  describe(`installed from ${name}`, () => {
    let project, installed;

    before(async () => {
      project = await created;
      installed = join(project, 'node_modules/glyphframe');
    });

    it('brings Lit’s base class and nothing else', () => {
      const { packages } = JSON.parse(read(project, 'package-lock.json'));
      const others = Object.keys(packages).filter((path) => !/^$|@lit|glyphframe$/.test(path));
      assert.deepEqual(others, []);
    });

    it('runs from a script tag, under a sub-path', async () => {
      const site = writePage(project, 'site', scriptTag('./vendor/glyphframe.js'));
      fs.cpSync(join(installed, 'dist/browser'), join(site, 'vendor'), { recursive: true });
      await expectWorkingPage(await serveFolder(site, { base: '/some/app/' }));
    });

    it('runs from a script tag on another origin', async () => {
      const cdn = await serveFolder(installed, { base: '/glyphframe@latest/' });
      const site = writePage(project, 'cdn', scriptTag(`${cdn.url}dist/browser/glyphframe.js`));
      await expectWorkingPage(await serveFolder(site), cdn);
    });

    it('runs in Vite’s dev server', async () => {
      await expectWorkingPage(await viteDev(project));
    });

    it('runs from a Vite build', async () => {
      await expectWorkingPage(await serveFolder(await viteBuild(project)));
    });

    it('runs from a webpack build', async () => {
      await expectWorkingPage(
        await serveFolder(await webpackSite(project), { base: '/some/app/' }),
      );
    });

    for (const [bundler, bundle] of Object.entries({ Vite: viteBuild, webpack: webpackSite })) {
      it(`draws a label in a worker, from a ${bundler} build that has no element`, async () => {
        const app = join(project, 'labels');
        linkPackages(project, ['three']);
        const site = await bundle(app);
        const scripts = fs
          .readdirSync(site, { recursive: true })
          .filter((file) => file.endsWith('.js'));
        assert.deepEqual(
          scripts.filter((file) => /customElements|flex-root|flexShrink/.test(read(site, file))),
          [],
        );

        const [page, server] = [await browser.newPage(), await serveFolder(site)];
        try {
          const faults = recordFaults(page);
          await page.goto(server.url);
          const redPixels = await page.evaluate('redPixels');
          assert.deepEqual(faults, []);
          assert.ok(redPixels > 200, `${redPixels} red pixels`);
        } finally {
          await page.close();
          await server.close();
        }
      });
    }

    it('lays out a card in Node', async () => {
      const boxes = JSON.parse(await run(project, process.execPath, 'card.mjs', FONT));
      // The text has 220 − 2 × 10 − 24 − 12 px, which takes two lines of 20 px.
      assert.deepEqual(boxes, [
        [0, 0, 220, 60],
        [10, 18, 24, 24],
        [46, 10, 164, 40],
      ]);
    });

    it('has no entry that throws in Node, or whose types do not check', async () => {
      const { exports, peerDependencies = {} } = JSON.parse(read(installed, 'package.json'));
      linkPackages(project, [...Object.keys(peerDependencies), '@types', 'vue', 'svelte']);
      const files = (folder) =>
        fs.readdirSync(join(installed, folder)).filter((file) => file.endsWith('.js'));
      const entries = [
        ...Object.keys(exports).filter((entry) => !/\*|\.json$/.test(entry)),
        ...files('dist/elements').map((file) => `./elements/${file}`),
      ].map((entry) => `import 'glyphframe${entry.slice(1)}';`);
      const forTags = files('dist/browser').map(
        (file) => `import 'glyphframe/dist/browser/${file}';`,
      );
      fs.writeFileSync(join(project, 'entries.mjs'), [...entries, ...forTags].join('\n'));
      await run(project, process.execPath, 'entries.mjs');

      // With no `skipLibCheck`, a declaration that names a stripped or missing type fails.
      fs.writeFileSync(join(project, 'entries.ts'), entries.join('\n'));
      const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
      const options = '--noEmit --strict --module nodenext --target es2022'.split(' ');
      await run(project, process.execPath, tsc, ...options, 'entries.ts');
    });

    it('ships the licence of everything that is bundled, beside each bundle', () => {
      for (const folder of ['dist', 'dist/browser'].map((path) => join(installed, path))) {
        const bundled = fs
          .readdirSync(join(folder, 'chunks'))
          .filter((file) => file.endsWith('.map'))
          .flatMap((file) => JSON.parse(read(folder, 'chunks', file)).sources)
          .flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
        assert.ok(bundled.includes('linebreak'));
        const notices = read(folder, 'THIRD-PARTY-LICENSES.txt').split(/^={80}$/m);
        for (const name of new Set([...bundled, 'HarfBuzz', 'harfbuzzjs', 'Inter'])) {
          const notice = notices.find((text) => text.trim().startsWith(`${name} `));
          assert.match(notice ?? '', /copyright[^]*warrant/i, `${name} in ${folder}`);
        }
      }
    });
  });
}

describe('the tarball', () => {
  it('is clean under publint', async () => {
    await run(CHECKOUT, 'npx', 'publint', '--strict', await packed);
  });

  it('is clean under Are the Types Wrong', async () => {
    const tags = fs.readdirSync(join(CHECKOUT, 'dist/elements')).filter((f) => f.endsWith('.js'));
    const entries = tags.map((file) => `./elements/${file}`);
    // The package is ES modules only, and this profile leaves out `require` and Node 10.
    const options = ['--profile', 'esm-only', '--include-entrypoints', ...entries];
    await run(CHECKOUT, 'npx', 'attw', await packed, ...options);
  });
});

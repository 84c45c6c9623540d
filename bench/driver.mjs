// Opens an empty page in a process of its own, and there calls the functions of a benchmark's page.js.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser } from '../scripts/browser.mjs';
import { serve } from '../scripts/serve.mjs';

export async function startDriver() {
  const server = await serve({ folders: ['bench', 'dist', 'node_modules', '.cache'] });
  const browser = await launchBrowser();

  async function open(folder) {
    // A context of its own has a process of its own.
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await page.setViewport({ width: 1200, height: 800 });
    await page.goto(`${server.origin}/bench/driver.html`);
    const call = (step, ...args) =>
      page.evaluate(
        async (url, step, args) => (await import(url))[step](...args),
        `./${folder}/page.js`,
        step,
        args,
      );
    return { page, call, close: () => context.close() };
  }

  /** Calls one function in a new page. */
  async function once(folder, step, ...args) {
    const { call, close } = await open(folder);
    return call(step, ...args).finally(close);
  }

  const stop = () => browser.close().then(server.close);
  return { version: await browser.version(), open, once, stop };
}

/** Writes the three.js libraries that we are compared with to .cache/peers. */
export function bundlePeers() {
  return build({
    entryPoints: { uikit: '@pmndrs/uikit', troika: 'troika-three-text' },
    absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
    outdir: '.cache/peers',
    bundle: true,
    format: 'esm',
    // Only the package itself is shared. Its add-ons are bundled.
    plugins: [
      {
        name: 'share-three',
        setup: ({ onResolve }) => onResolve({ filter: /^three$/ }, () => ({ external: true })),
      },
    ],
  });
}

export const round = (value, digits = 1) => +value.toFixed(digits);

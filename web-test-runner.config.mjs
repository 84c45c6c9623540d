import { availableParallelism } from 'node:os';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fromRollup } from '@web/dev-server-rollup';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
} from '@web/test-runner-commands/plugins';
import { findBrowser } from './scripts/browser.mjs';
import { findFirefox } from './scripts/firefox.mjs';
import { NODE_ONLY, textPlugins } from './scripts/text-dependencies.mjs';
import { serveApps } from './test/frameworks/serve-apps.mjs';
import { browserPool } from './test/support/browser-pool.mjs';
import { bundleTests } from './test/support/bundle-tests.mjs';
import { longRuns } from './test/support/long-runs.mjs';
import { pageCommands } from './test/support/page-commands.mjs';
import { servedPages } from './test/support/served-pages.mjs';

const inFirefox = process.argv.includes('--firefox');
const find = inFirefox ? findFirefox : findBrowser;
const launchOptions = await find().catch((error) => {
  console.error(error.message);
  process.exit(1);
});

const CHROMIUM_FLAGS = [
  // With no GPU, compositing each frame through the emulated one costs more than the tests do. WebGL
  // still runs on it, and the stories, examples and manual are tested with it compositing.
  '--disable-gpu-compositing',
  // Each file gets a new page in the same process, since starting a process takes most of a second.
  '--disable-features=SpareRendererForSitePerProcess,RenderDocument,ProactivelySwapBrowsingInstance,BackForwardCache',
];
if (!inFirefox) launchOptions.args.push(...CHROMIUM_FLAGS);

/** One a core. Each browser has threads of its own, and past four the longest file sets the time. */
const browserCount = Math.min(availableParallelism(), 4);

/** The server resolves every import it sees, even one that a browser never reaches. */
const leaveNodeImports = {
  name: 'leave-node-imports',
  resolveImport: ({ source }) =>
    NODE_ONLY.some((name) => name.test(source)) ? `/${source}` : undefined,
};

export default {
  files: ['test/**/*.test.js', ...(inFirefox ? [] : ['!test/**/*.node.test.js'])],
  // This spelling of the loopback address is one the runner does not widen to every interface.
  hostname: '127.1',
  nodeResolve: { browser: true, exportConditions: ['production'] },
  browsers: [browserPool(launchOptions, browserCount)],
  middleware: [servedPages, serveApps],
  plugins: [
    bundleTests(process.argv.includes('--shrunk')),
    leaveNodeImports,
    ...textPlugins().map((plugin) => fromRollup(() => plugin)()),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    emulateMediaPlugin(),
    sendKeysPlugin(),
    sendMousePlugin(),
    pageCommands(),
    longRuns(inFirefox || process.argv.includes('--long')),
  ],
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};

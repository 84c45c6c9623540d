import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fromRollup } from '@web/dev-server-rollup';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
} from '@web/test-runner-commands/plugins';
import puppeteer from 'puppeteer-core';
import { findBrowser } from './scripts/browser.mjs';
import { findFirefox } from './scripts/firefox.mjs';
import { NODE_ONLY, textPlugins } from './scripts/text-dependencies.mjs';
import { serveApps } from './test/frameworks/serve-apps.mjs';
import { pageCommands } from './test/support/page-commands.mjs';
import { servedPages } from './test/support/served-pages.mjs';

const find = process.argv.includes('--firefox') ? findFirefox : findBrowser;
const launchOptions = await find().catch((error) => {
  console.error(error.message);
  process.exit(1);
});

/** The server resolves every import it sees, even one that a browser never reaches. */
const leaveNodeImports = {
  name: 'leave-node-imports',
  resolveImport: ({ source }) =>
    NODE_ONLY.some((name) => name.test(source)) ? `/${source}` : undefined,
};

export default {
  files: 'test/**/*.test.js',
  // This spelling of the loopback address is one the runner does not widen to every interface.
  hostname: '127.1',
  // A page in the background gets no frames.
  concurrency: 1,
  nodeResolve: { browser: true, exportConditions: ['production'] },
  browsers: [chromeLauncher({ launchOptions, puppeteer })],
  middleware: [servedPages, serveApps],
  plugins: [
    leaveNodeImports,
    ...textPlugins().map((plugin) => fromRollup(() => plugin)()),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    emulateMediaPlugin(),
    sendKeysPlugin(),
    sendMousePlugin(),
    pageCommands(),
  ],
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};

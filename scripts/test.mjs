// Runs the tests, each where it belongs, after building what they need.
// Usage: node scripts/test.mjs [--firefox] [--long] [--shrunk] [files or folders]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { isBuildCurrent } from './build-state.mjs';
import { findTestFiles, hasLongRuns, needsBuild, runsInNode } from './test-files.mjs';

const MOCHA = 'node_modules/mocha/bin/mocha.js';
const WEB_TEST_RUNNER = 'node_modules/@web/test-runner/dist/bin.js';

const failed = [];

/** Resolves to whether the process passed. */
async function step(name, child) {
  const [code] = await once(child, 'close');
  if (code !== 0) failed.push(name);
  return code === 0;
}

const node = (...args) => spawn(process.execPath, args, { stdio: 'inherit' });

/** Holds its output back until it ends, since the tests in Node print meanwhile. */
async function build() {
  const child = spawn('npm run build', { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => output.push(text));
  const passed = await step('the build', child);
  return { passed, output: Buffer.concat(output) };
}

function readArguments() {
  const flag = { type: 'boolean' };
  const { values, positionals } = parseArgs({
    options: { firefox: flag, long: flag, shrunk: flag },
    allowPositionals: true,
  });
  if (positionals.length > 0) return { ...values, files: findTestFiles(positionals) };
  const all = findTestFiles(['test']);
  return { ...values, files: values.long ? all.filter(hasLongRuns) : all };
}

async function test({ files, firefox, long, shrunk }) {
  // Firefox takes Node's files too, as a second JavaScript engine for them.
  const inNode = firefox ? [] : files.filter(runsInNode);
  const inBrowser = files.filter((file) => !inNode.includes(file));

  if (!(await step('the fonts', node('scripts/build-fonts.mjs')))) return;
  const [built] = await Promise.all([
    inBrowser.some(needsBuild) && !isBuildCurrent() ? build() : { passed: true, output: '' },
    inNode.length > 0 && step('the tests in Node', node(MOCHA, ...inNode)),
  ]);
  process.stdout.write(built.output);
  if (!built.passed || inBrowser.length === 0) return;

  const flags = [firefox && '--firefox', long && '--long', shrunk && '--shrunk'].filter(Boolean);
  await step('the tests in the browser', node(WEB_TEST_RUNNER, ...inBrowser, ...flags));
}

try {
  await test(readArguments());
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}.`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

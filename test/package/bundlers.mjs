// The bundlers at their defaults. All that they are told is where the project is, and to be quiet.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, createLogger, createServer } from 'vite';
import webpack from 'webpack';

function viteConfig(root, warnings) {
  const customLogger = createLogger('error');
  customLogger.warn = customLogger.warnOnce = (message) => warnings.push(message);
  return { root, configFile: false, logLevel: 'warn', customLogger };
}

export async function viteDev(project) {
  const warnings = [];
  const server = await createServer({
    ...viteConfig(project, warnings),
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      assert.deepEqual(warnings, []);
    },
  };
}

/** Returns the folder that was built. */
export async function viteBuild(project) {
  const warnings = [];
  // A dev server in this process would have left it at development.
  process.env.NODE_ENV = 'production';
  try {
    await build(viteConfig(project, warnings));
  } finally {
    delete process.env.NODE_ENV;
  }
  assert.deepEqual(warnings, []);
  return join(project, 'dist');
}

export async function webpackBuild(project, path) {
  const stats = await promisify(webpack)({
    mode: 'production',
    context: project,
    output: { path },
  });
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  // webpack advises on any file above 244 KiB, which the WebAssembly is.
  const isAdvice = (message) => /size limit|performance recommendations/.test(message);
  const messages = [...errors, ...warnings].map(({ message }) => message);
  assert.deepEqual(
    messages.filter((message) => !isAdvice(message)),
    [],
  );
}

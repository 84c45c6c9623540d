// Compiles the apps for the test server: /apps/vue.js for the browser, and /apps/vue.html?state=…
// as a server renders it. The browser gets a development build, which warns of hydration mismatches.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';

const APPS = fileURLToPath(new URL('apps/', import.meta.url));

async function compileVue(filename, onServer) {
  const { compileScript, parse, registerTS } = await import('vue/compiler-sfc');
  const { default: typescript } = await import('typescript');
  registerTS(() => typescript);
  const compilerOptions = { isCustomElement: (tag) => tag.includes('-') };
  const source = readFileSync(filename, 'utf8');
  const { descriptor } = parse(source, { filename, templateParseOptions: compilerOptions });
  const templateOptions = { compilerOptions, ssr: onServer, ssrCssVars: [] };
  return compileScript(descriptor, { id: 'app', inlineTemplate: true, templateOptions }).content;
}

async function compileSvelte(filename, onServer) {
  const { compile } = await import('svelte/compiler');
  const generate = onServer ? 'server' : 'client';
  return compile(readFileSync(filename, 'utf8'), { filename, generate }).js.code;
}

async function bundle(name, onServer) {
  const components = {
    name: 'components',
    setup: ({ onLoad }) =>
      onLoad({ filter: /App\.(vue|svelte)$/ }, async ({ path }) => ({
        contents: await (path.endsWith('.vue') ? compileVue : compileSvelte)(path, onServer),
        loader: 'ts',
      })),
  };
  const { outputFiles } = await build({
    entryPoints: [`${APPS}${name}.js`],
    bundle: true,
    write: false,
    plugins: [components],
    ...(onServer ? { platform: 'node' } : { format: 'esm', external: ['node:*'] }),
    define: {
      'process.env.NODE_ENV': onServer ? '"production"' : '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  return outputFiles[0].text;
}

const servers = {};

async function loadServer(name) {
  const module = {};
  const run = compileFunction(await bundle(name, true), ['module', 'require']);
  run(module, createRequire(import.meta.url));
  return module.exports;
}

export async function serveApps(context, next) {
  const [, name, type] = /^\/apps\/(\w+)\.(js|html)$/.exec(context.path) ?? [];
  if (!name) return next();
  context.type = type;
  if (type === 'js') {
    context.body = Buffer.from(await bundle(name, false));
  } else {
    const { renderOnServer } = await (servers[name] ??= loadServer(name));
    context.body = Buffer.from(await renderOnServer(JSON.parse(context.query.state)));
  }
}

// How the text engine's dependencies are bundled. The build and the test server both use this.
import alias from '@rollup/plugin-alias';

/** Node's built-in modules, which dependencies import only when they run in Node. */
export const NODE_ONLY = [/^module$/, /^node:/];

/** Specifiers to replace. woff-lib's own Brotli decoder throws on valid fonts. */
export const ALIASES = {};

export const textPlugins = () => [alias({ entries: ALIASES })];

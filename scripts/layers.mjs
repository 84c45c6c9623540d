// The folders of src/ in their order, and the lint rule that holds it.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** These run in Node and in workers. */
export const PORTABLE = [
  'common',
  ...['tree', 'flex', 'layout', 'surface', 'pin'],
  ...['font/files', 'font/faces', 'font/families'],
  ...['text-style', 'materials', 'markup/styles', 'markup/modifiers', 'markup'],
  ...['text/analysis', 'text/shaping', 'text/breaking', 'text/queries', 'text', 'text/boxes'],
  'field',
];

/** From the bottom up. A folder imports only those before it, even for a type. */
export const LAYERS = [
  ...PORTABLE,
  ...['paint/list', 'paint/fonts', 'paint/gpu', 'paint/canvas', 'paint/webgl'],
  ...['paint/figures', 'paint/output'],
  ...['dom/browser', 'dom/attributes', 'dom/measuring', 'dom/boxes', 'dom/stack'],
  ...['dom/sheets', 'dom/debug', 'dom/update'],
  ...['dom/pins', 'dom/fonts', 'dom/generated', 'dom/atomic'],
  ...['state', 'styling', 'canvas', 'display', 'typesetting'].map((room) => `dom/text/${room}`),
  ...['dom/text', 'dom/text-box'],
  ...['browser', 'views', 'styles', 'states'].map((room) => `panel/${room}`),
  ...['svg', 'content', 'text', 'records', 'draw'].map((room) => `panel/${room}`),
  ...['stand-ins', 'generated', 'controls', 'editing', 'top-layer'].map((room) => `panel/${room}`),
  ...['panel', 'panel/input', 'panel/keyboard'],
  ...['label/records', 'label'],
  ...['three/draw', 'three/labels', 'three'],
];

/** The highest layer that each of the package's entries may import. */
const ENTRIES = {
  'layout.ts': 'pin',
  'text.ts': 'paint/output',
  'three.ts': 'three',
  'three-labels.ts': 'three/labels',
  'three-panels.ts': 'three',
};

/** The folders that may import these packages. */
const PACKAGES = [
  [/^three($|\/)/, /^three($|\/)/],
  [/^@lit\//, /^dom\/boxes$/],
];

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const withinSource = (path) => relative(SOURCE, path).replaceAll(sep, '/');

/** Why a file of src/ may not import something, or undefined if it may. */
function refusalOf(file, specifier) {
  const own = ENTRIES[withinSource(file)] ?? withinSource(dirname(file));
  if (!LAYERS.includes(own)) return `Give src/${own} its place in scripts/layers.mjs.`;
  if (!specifier.startsWith('.')) {
    const [, folders] = PACKAGES.find(([name]) => name.test(specifier)) ?? [];
    return folders?.test(own) === false ? `src/${own} must not import ${specifier}.` : undefined;
  }
  const target = resolve(dirname(file), specifier);
  const other = ENTRIES[withinSource(target).replace(/js$/, 'ts')] ?? withinSource(dirname(target));
  if (LAYERS.slice(0, LAYERS.indexOf(own) + 1).includes(other)) return undefined;
  return `${specifier} does not come before src/${own} in scripts/layers.mjs. Hand in what is needed of it.`;
}

const KINDS = [
  ...['ImportDeclaration', 'ImportExpression', 'TSImportType'],
  ...['ExportNamedDeclaration', 'ExportAllDeclaration'],
];

export const layersPlugin = {
  rules: {
    order: {
      create: (context) => ({
        [KINDS.join()]({ source: node }) {
          const message =
            typeof node?.value === 'string' && refusalOf(context.filename, node.value);
          if (message) context.report({ node, message });
        },
      }),
    },
  },
};

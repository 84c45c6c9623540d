import { readFileSync } from 'node:fs';
import { tsImport } from 'tsx/esm/api';

const load = (name) => tsImport(`./src/dom/${name}.ts`, import.meta.url);
const { LAYOUT_ATTRIBUTES, TEXT_ATTRIBUTES } = await load('attributes/attributes');
const { kebabCase } = await load('browser/css');

/** The comment above each entry of the tables, by the entry's name. */
const descriptions = new Map(
  ['src/tree/properties.ts', 'src/dom/attributes/attributes.ts']
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/\/\*\* (.*) \*\/\s+(\w+): /g)])
    .map(([, comment, name]) => [name, comment]),
);

/** These come from no table of their own. */
for (const side of ['Top', 'Right', 'Bottom', 'Left']) {
  const name = side.toLowerCase();
  descriptions.set(name, `Offset of the ${name} edge.`);
  descriptions.set(`margin${side}`, `Space outside the ${name} border.`);
  descriptions.set(`padding${side}`, `Space inside the ${name} border.`);
  descriptions.set(`border${side}Width`, `Width of the ${name} border.`);
}

function purposeOf(name, { longhands, physical }) {
  if (longhands) return `Sets ${longhands.map(kebabCase).join(', ')}.`;
  if (!physical) return descriptions.get(name);
  const [ltr, rtl] = physical.map(kebabCase);
  return `Stands for ${ltr}${ltr === rtl ? '' : `, or for ${rtl} in right-to-left text`}.`;
}

function describe(name, spec) {
  const { expected } = spec;
  const purpose = purposeOf(name, spec);
  if (!purpose) throw new Error(`The attribute ${name} has no one-line comment to describe it.`);
  return expected ? `${purpose} Takes ${expected}.` : purpose;
}

/** Adds the attributes that come from tables, which the analyzer cannot see, to the base class. */
const tableAttributes = {
  name: 'table-attributes',
  moduleLinkPhase({ moduleDoc }) {
    const base = moduleDoc.declarations.find(({ name }) => name === 'LayoutElement');
    if (!base) return;
    for (const [fieldName, spec] of Object.entries({ ...LAYOUT_ATTRIBUTES, ...TEXT_ATTRIBUTES })) {
      const attribute = kebabCase(fieldName);
      const common = {
        description: describe(fieldName, spec),
        type: { text: 'number | string | undefined' },
        default: spec.initial,
      };
      base.attributes.push({ name: attribute, fieldName, ...common });
      base.members.push({ kind: 'field', name: fieldName, attribute, ...common });
    }
  },
};

/** Leaves out what users cannot reach. */
const publicOnly = {
  name: 'public-only',
  packageLinkPhase({ customElementsManifest }) {
    customElementsManifest.modules.sort((a, b) => a.path.localeCompare(b.path, 'en'));
    for (const module of customElementsManifest.modules) {
      module.declarations = module.declarations.filter(({ kind }) => kind === 'class');
      const isDeclared = ({ declaration }) =>
        module.declarations.some(({ name }) => name === declaration.name);
      module.exports = module.exports.filter(isDeclared);
      for (const declaration of module.declarations) {
        declaration.members = declaration.members?.filter(
          ({ name, description }) => description && !name.startsWith('#'),
        );
      }
    }
  },
};

export default {
  globs: ['elements/*/*.ts'],
  exclude: ['elements/*/{bindable-element,converters,define,dom-members,register,styles}.ts'],
  packagejson: false,
  plugins: [tableAttributes, publicOnly],
};

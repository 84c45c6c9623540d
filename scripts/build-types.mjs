// Writes what frameworks and editors need to know of the elements, from custom-elements.json.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { generateJsxTypes } from '@wc-toolkit/jsx-types';
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';

const TYPES = 'dist/types/frameworks';

const readManifest = () => JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const elementsOf = ({ modules }) =>
  modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);

/** The manifest names types as the source does. These spellings need no more imports. */
function spellOutTypes({ name: element, attributes, members, events }) {
  const typeOf = (field) => ({ text: `Bound<elements.${element}['${field}']>` });
  for (const member of members) member.type = typeOf(member.name);
  for (const attribute of attributes) {
    const { name, fieldName, type = { text: 'string' } } = attribute;
    attribute.type = fieldName ? typeOf(fieldName) : { text: `Bound<${type.text}>` };
    attribute.fieldName ??= name;
  }
  for (const event of events) event.type = { text: `HTMLElementEventMap['${event.name}']` };
}

/**
 * Each element's own attributes, properties and events. The generator's stand-ins for HTML's
 * attributes are left out, since the files in types/ take each framework's real ones.
 */
function elementProps() {
  const manifest = readManifest();
  const elements = elementsOf(manifest);
  elements.forEach(spellOutTypes);
  const generated = generateJsxTypes(manifest, { useCemTypes: true, fileName: '' });
  const propsOf = ({ name }) =>
    new RegExp(`^export type ${name}Props = \\{[^]*?^\\}`, 'm').exec(generated)[0];
  return [
    `import type * as elements from '../elements/index.js';`,
    `import type { Bound } from './bound.js';`,
    ...elements.map(propsOf),
    'export interface ElementProps {',
    ...elements.map(({ name, tagName }) => `  '${tagName}': ${name}Props;`),
    '}\n',
  ].join('\n');
}

cpSync('types', TYPES, { recursive: true });
writeFileSync(`${TYPES}/props.d.ts`, elementProps());
// What the entries of types alone load, so that a plain `import` of one works.
writeFileSync('dist/types-only.js', 'export {};\n');

const editors = { outdir: 'dist', hideLogs: true };
generateVsCodeCustomElementData(readManifest(), { ...editors, cssFileName: null });
generateJetBrainsWebTypes(readManifest(), { ...editors, packageJson: false });

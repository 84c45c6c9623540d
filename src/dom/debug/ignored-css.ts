// Finds the layout properties that CSS sets on an element in vain, and the attributes to use.
import { isValid, LAYOUT_ATTRIBUTES } from '../attributes/attributes.js';
import { containerOf, type ElementBox } from '../boxes/element-box.js';
import { withPixels } from '../browser/css.js';
import { cascade, type Block, type Declaration } from './cascade.js';
import {
  CSS_ATTRIBUTES,
  hasAttribute,
  isContainerCss,
  isIgnoredOn,
  parseCss,
  type CssAttribute,
} from './css-properties.js';
import type { Problem } from './warnings.js';

const NO_VALUE = /^(|initial|unset|revert(-layer)?)$/;

/** Values that ask for what an element does anyway, or for what the browser does see to. */
const HARMLESS: readonly (readonly [property: RegExp, value: RegExp])[] = [
  [/^display$/, /^(none|contents|flow-root|inline|(inline-)?(block|flex))$/],
  [/^position$/, /^(static|relative)$/],
  [/^box-sizing$/, /^inherit$/],
  [/^contain$/, /^(?!.*(size|strict))/],
  [/gap$/, /^0px$/],
  [/^align-(items|content)$/, /^stretch$/],
  [/^justify-content$/, /^(flex-)?start$/],
];

const INITIAL = parseCss(
  CSS_ATTRIBUTES.map(
    ({ name, property }) => `${name}: ${LAYOUT_ATTRIBUTES[property].initial}`,
  ).join(';'),
);

const isLeaf = ({ kind, children }: ElementBox): boolean => kind === 'leaf' || !!children.leaf;

function asksForNothing(physical: string, { value, block }: Declaration): boolean {
  if (NO_VALUE.test(value) || value === INITIAL.getPropertyValue(physical)) return true;
  // Such as `* { min-width: 0 }`.
  if (value === '0px' && block.rule?.specificity === 0) return true;
  return HARMLESS.some(([names, values]) => names.test(physical) && values.test(value));
}

/** `display: flex` is what a container is already, but it does not line up the content of a leaf. */
const isFlexLeaf = (box: ElementBox, { name, value }: Declaration): boolean =>
  name === 'display' && value.endsWith('flex') && isLeaf(box) && box.element.childElementCount > 1;

/** `calc(16px)` is how the browser gives a sum that it has worked out. */
const simplified = (value: string): string => value.replace(/calc\((-?[\d.]+[a-z%]*)\)/g, '$1');

function cureFor(box: ElementBox, { property, name }: CssAttribute, value: string): string {
  if (isContainerCss(name) && box.kind === 'leaf') return 'Put a <flex-item> around the text.';
  if (name === 'display') {
    return value.endsWith('flex')
      ? 'Use the attribute flex-direction="row".'
      : 'Style a plain element inside it.';
  }
  return isValid(property, value)
    ? `Use the attribute ${name}="${value}".`
    : `Use the attribute ${name}, which takes ${LAYOUT_ATTRIBUTES[property].expected}.`;
}

function problemOf(box: ElementBox, attribute: CssAttribute, parts: Declaration[]): Problem[] {
  const { name, longhands } = attribute;
  const css = parseCss(
    parts.map(({ value }, at) => `${longhands[at]!}: ${simplified(value)}`).join(';'),
  );
  const value = css.getPropertyValue(name).replace(/(?<=(^| )-?[\d.]+)px(?= |$)/g, '');
  // CSS may repeat an attribute, for the time before the element is defined.
  const own = parseCss(`${name}: ${toCss(box, attribute)}`).getPropertyValue(name);
  if (own && own === css.getPropertyValue(name)) return [];
  const subject = name === 'display' ? `CSS display: ${value}` : `CSS ${name}`;
  const place = containerOf(box.element) ? 'an item' : 'a root';
  return [
    { subject, text: `${subject} has no effect on ${place}. ${cureFor(box, attribute, value)}` },
  ];
}

function toCss({ element }: ElementBox, { name, property }: CssAttribute): string {
  const value = String(element[property]);
  return CSS.supports(name, value) ? value : withPixels(value);
}

export function ignoredCss(box: ElementBox, blocks: readonly Block[]): Problem[] {
  /** By the name that our attributes have for each. */
  const declared = new Map<string, Declaration>();
  const ignored = new Set<Declaration>();
  for (const [physical, declaration] of cascade(blocks, box.computed)) {
    if (!isIgnoredOn(box, physical)) continue;
    declared.set(hasAttribute(declaration.name) ? declaration.name : physical, declaration);
    if (!asksForNothing(physical, declaration) || isFlexLeaf(box, declaration))
      ignored.add(declaration);
  }

  const problems: Problem[] = [];
  for (const attribute of CSS_ATTRIBUTES) {
    if (ignored.size === 0) break;
    const parts = attribute.longhands.flatMap((name) => declared.get(name) ?? []);
    const count = parts.filter((part) => ignored.has(part)).length;
    if (count === 0 || parts.length < attribute.longhands.length) continue;
    // One side over a reset is a longhand.
    if (count === 1 && parts.some(({ block }) => block !== parts[0]!.block)) continue;
    for (const part of parts) ignored.delete(part);
    problems.push(...problemOf(box, attribute, parts));
  }
  return problems;
}

// Seeded random trees of our elements with plain HTML, bare text, pictures, slots and `display: contents`
// among them, and the same trees in CSS alone.
import { flush, settled } from '../../elements/index.ts';
import { declarationOf } from '../flex/native.js';
import { randomCase, randomSource, randomStyle } from '../flex/random-trees.js';
import { firstDifference } from '../flex/trees.js';
import { avoidOlderRules } from '../flex/versions.js';

const WORDS = 'a to the bridge is out over harbour lighthouse signal go north'.split(' ');
const PLAIN_TAGS = ['div', 'div', 'p', 'span', 'b', 'button', 'label'];
const CONTAINER_ATTRIBUTE =
  /^(flex(Flow|Direction|Wrap)|justifyContent|align(Items|Content))$|gap$/i;

export const MIXED_STYLES = `flex-root, flex-item, .mixed, .mixed * { scrollbar-width: none }
  p { margin: 4px 0 }`;

const textOf = (r) => Array.from({ length: r.int(1, 5) }, () => r.pick(...WORDS)).join(' ');
const times = (count, make) => Array.from({ length: count }, make);

/**
 * A node is `{ text }`, or has a `kind`, and a `style` and `children` as that allows:
 * - `ours` is a `<flex-item>`, and `plain` and `picture` are HTML with a `tag`.
 * - `contents` is a `<div>` with `display: contents`.
 * - `slot` is a `<slot>`. Its children are in the light DOM of a host, whose shadow root has the tree.
 */
function randomNode(r, levels, density, maySlot) {
  const kind = r.next();
  const children = (inSlot = !maySlot) =>
    times(r.int(1, 3), () => randomNode(r, levels - 1, density, !inSlot));
  if (kind < 0.2) return r.chance(0.1) ? { kind: 'plain', tag: 'br' } : { text: `${textOf(r)} ` };
  if (kind < 0.4) {
    const style = randomStyle(r, false, density);
    return { kind: 'plain', tag: r.pick(...PLAIN_TAGS), style, children: [{ text: textOf(r) }] };
  }
  if (kind < 0.5) {
    const size = [r.int(2, 8) * 10, r.int(2, 8) * 10];
    return {
      kind: 'picture',
      tag: r.pick('canvas', 'svg'),
      size,
      style: randomStyle(r, false, density),
    };
  }
  if (levels > 1 && kind < 0.55) return { kind: 'contents', children: children() };
  if (levels > 1 && kind < 0.65 && maySlot) return { kind: 'slot', children: children(true) };
  if (levels > 1 && r.chance(0.6))
    return { kind: 'ours', style: randomStyle(r, true, density), children: children() };
  const style = randomStyle(r, r.chance(0.3), density);
  return { kind: 'ours', style, children: r.chance(0.6) ? [{ text: textOf(r) }] : [] };
}

export function randomMixedNode(r, levels) {
  return randomNode(r, levels, 0.4, false);
}

/** A root of up to four levels, and the block that it lies in. */
export function mixedCase(seed) {
  const r = randomSource(seed ^ 0x5bd1e995);
  const density = r.pick(0.2, 0.4, 0.7, 1);
  const { tree, available } = randomCase(seed);
  const children = times(r.int(1, 4), () => randomNode(r, 3, density, true));
  const root = { kind: 'ours', style: tree.style, children };
  const visit = (node) => {
    if (node.style) avoidOlderRules({ style: node.style });
    node.children?.forEach(visit);
  };
  visit(root);
  return { tree: root, available };
}

function setCss(element, style = {}) {
  for (const [name, value] of Object.entries(style))
    element.style.setProperty(...declarationOf(name, value));
}

const isContainer = ({ style = {}, children = [] }) =>
  Object.keys(style).some((name) => CONTAINER_ATTRIBUTE.test(name)) ||
  children.some(({ kind }) => kind === 'ours');

function createOurs(node, isRoot, isNative) {
  // A leaf fits a lone picture to its box, and no CSS does the same. Here it is a container's item.
  if (node.children?.length === 1 && node.children[0].kind === 'picture')
    node = { ...node, style: { display: 'flex', ...node.style } };
  if (!isNative) {
    const element = document.createElement(isRoot ? 'flex-root' : 'flex-item');
    for (const [name, value] of Object.entries(node.style ?? {}))
      element.setAttribute(declarationOf(name, value)[0], value);
    return element;
  }
  const element = document.createElement('div');
  element.style.cssText = 'position: relative; box-sizing: border-box; border: 0 solid';
  element.style.display = isRoot || isContainer(node) ? 'flex' : 'block';
  setCss(element, node.style);
  return element;
}

function createPlain({ kind, tag = kind === 'slot' ? 'slot' : 'div', style, size }) {
  const element =
    tag === 'svg'
      ? document.createElementNS('http://www.w3.org/2000/svg', tag)
      : document.createElement(tag);
  if (size) ['width', 'height'].forEach((name, axis) => element.setAttribute(name, size[axis]));
  if (tag === 'svg') element.setAttribute('viewBox', `0 0 ${size.join(' ')}`);
  if (kind === 'contents') element.style.display = 'contents';
  if (Object.keys(style ?? {}).some((name) => name.startsWith('border')))
    element.style.border = '0 solid';
  setCss(element, style);
  return element;
}

/** Makes the DOM of a node, and adds each element and text to `made`. Slotted nodes go into `host`. */
export function buildMixed(node, { isNative, host, made = [], isRoot = false }) {
  if (node.text) return made[made.push(new Text(node.text)) - 1];
  const element = node.kind === 'ours' ? createOurs(node, isRoot, isNative) : createPlain(node);
  made.push(element);
  const children = (node.children ?? []).map((child) =>
    buildMixed(child, { isNative, host, made }),
  );
  if (node.kind !== 'slot') element.append(...children);
  else {
    host.append(...children);
    element.assign(...children);
  }
  return element;
}

/** Puts a case in the page, as our elements or as CSS. */
export function mountMixed({ tree, available }, isNative) {
  const host = document.createElement('div');
  const size = (value) => (typeof value === 'number' ? `${value}px` : value);
  host.className = 'mixed';
  host.style.cssText = `position: absolute; top: 0; left: 0; font: 14px/18px sans-serif;
    width: ${size(available.width)}; height: ${size(available.height)}`;
  const shadow = host.attachShadow({ mode: 'open', slotAssignment: 'manual' });
  shadow.innerHTML = `<style>* { scrollbar-width: none } ${MIXED_STYLES}</style>`;
  const made = [];
  shadow.append(buildMixed(tree, { isNative, host, made, isRoot: true }));
  document.body.append(host);
  flush();
  return { host, made };
}

/** The box of each element and text, from the root's corner. Null for one that has none. */
export function rectsOf(made) {
  const origin = made[0].getBoundingClientRect();
  return made.map((node) => {
    let measured = node;
    if (node instanceof Text) (measured = new Range()).selectNodeContents(node);
    if (measured.getClientRects().length === 0 || node.localName === 'br') return null;
    const { x, y, width, height } = measured.getBoundingClientRect();
    // Firefox has an empty box for white space that collapses, if the text was once more than that.
    if (node instanceof Text && !node.data.trim() && width === 0 && height === 0) return null;
    return [x - origin.x, y - origin.y, width, height];
  });
}

function mixedRects(testCase, isNative) {
  const { host, made } = mountMixed(testCase, isNative);
  try {
    return rectsOf(made);
  } finally {
    host.remove();
  }
}

/** Describes how the boxes of our elements differ from those of CSS, if they do. */
export const mixedDisagreement = (testCase, tolerance) =>
  firstDifference(mixedRects(testCase, false), mixedRects(testCase, true), tolerance);

/** `flush()` cannot wait for the code of slots, or of a list's edits. This has both fetched. */
export async function loadStack() {
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = '<flex-root><slot></slot></flex-root><flex-root><p></p></flex-root>';
  await settled();
  host.lastChild.append(document.createElement('p'));
  flush();
  await import('../../src/dom/boxes/list-edits.ts');
  host.remove();
}

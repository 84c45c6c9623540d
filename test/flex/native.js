// Lays a tree out with the browser's own flexbox, and compares ours with it.
import { boxesOf, buildNodes, firstDifference, LINE_HEIGHT } from './trees.js';

const UNITLESS = new Set(['flex', 'flexGrow', 'flexShrink', 'order', 'aspectRatio']);

const DEFAULTS = `position: relative; box-sizing: border-box; border: 0 solid;
  overflow: visible; aspect-ratio: auto; scrollbar-width: none`;

function create(tag, css, ...children) {
  const element = document.createElement(tag);
  element.style.cssText = css;
  element.append(...children);
  return element;
}

/** A property of ours and its value, as CSS writes them. */
export function declarationOf(name, value) {
  const text = typeof value === 'number' && !UNITLESS.has(name) ? `${value}px` : String(value);
  const property = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  // Chromium has only the new name for a basis.
  return [property, /^flex/.test(name) ? text.replace('-webkit-fill-available', 'stretch') : text];
}

/** Returns the elements of the tree in document order. */
function buildElements({ style = {}, words, vertical, image, children = [] }) {
  const element = create(image ? 'canvas' : 'div', DEFAULTS);
  element.style.display = words || image ? 'block' : 'flex';
  for (const [name, value] of Object.entries(style)) {
    const [property, text] = declarationOf(name, value);
    if (!CSS.supports(property, text)) throw new Error(`The browser refuses ${property}: ${text}`);
    element.style.setProperty(property, text);
  }
  if (vertical) element.style.writingMode = 'vertical-lr';
  if (image) [element.width, element.height] = image;
  if (words) {
    element.className = 'leaf';
    const boxes = words.map((width) =>
      create(
        'span',
        `display: inline-block; inline-size: ${width}px; block-size: ${LINE_HEIGHT}px`,
      ),
    );
    element.append(create('div', 'font-size: 0; line-height: 0', ...boxes));
  }
  const subtrees = children.map(buildElements);
  element.append(...subtrees.map(([child]) => child));
  return [element, ...subtrees.flat()];
}

/** Calls `read` with the tree's elements while they are in the page. */
export function inPage({ tree, available = {} }, read) {
  const { width = 'max-content', height = 'auto' } = available;
  const px = (size) => (typeof size === 'number' ? `${size}px` : size);
  const elements = buildElements(tree);
  const css = `position: absolute; left: 0; top: 0; width: ${px(width)}; height: ${px(height)}`;
  const block = create('div', css, elements[0]);
  document.body.append(block);
  try {
    return read(elements);
  } finally {
    block.remove();
  }
}

const isHidden = (element) =>
  !!element && (element.style.display === 'none' || isHidden(element.parentElement));

const containerOf = ({ parentElement }) =>
  parentElement.style.display === 'contents' ? containerOf(parentElement) : parentElement;

export function nativeBoxes(testCase) {
  return inPage(testCase, (elements) =>
    elements.map((element, index) => {
      // A node with `display: contents` has zeros, or if it is a leaf the box of its content.
      const isContents = element.style.display === 'contents';
      const boxed = isContents && element.matches('.leaf') ? element.firstChild : element;
      if (boxed.getClientRects().length === 0) return isHidden(element) ? null : [0, 0, 0, 0];
      const { x, y, width, height } = boxed.getBoundingClientRect();
      const origin = index === 0 ? { x, y } : containerOf(element).getBoundingClientRect();
      return [x - origin.x, y - origin.y, width, height];
    }),
  );
}

/** Describes how our boxes differ from the browser's, if they do. */
export function disagreement(testCase, tolerance) {
  const root = buildNodes(testCase.tree);
  root.layout(testCase.available);
  return firstDifference(boxesOf(root), nativeBoxes(testCase), tolerance);
}

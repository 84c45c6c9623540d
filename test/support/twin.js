// The same markup with the browser's own flexbox, to compare boxes with.
import { expect } from 'chai';
import { insert, rectOf } from './page.js';

const OURS = 'flex-root, flex-item, uni-text';
const CONTAINER = `[flex-flow], [flex-direction], [flex-wrap], [justify-content], [align-items],
  [align-content], [gap], [row-gap], [column-gap]`;
const UNITLESS = /^(flex|flex-grow|flex-shrink|order|aspect-ratio|line-height|font-weight)$/;
const HTML_ATTRIBUTES = /^(class|id|style|dir|lang|hidden)$/;

function twinOf(node) {
  if (!node.matches?.(OURS)) {
    const copy = node.cloneNode();
    for (const child of node.childNodes) copy.append(twinOf(child));
    return copy;
  }
  const twin = document.createElement('div');
  for (const { name, value } of node.attributes) {
    if (HTML_ATTRIBUTES.test(name)) twin.setAttribute(name, value);
  }
  const isContainer = node.matches(`flex-root, flex-item:is(:has(> :is(${OURS})), ${CONTAINER})`);
  if (!node.hidden) twin.classList.add(isContainer ? 'twin-flex' : 'twin-block');
  Object.assign(twin.style, { position: 'relative', boxSizing: 'border-box' });
  for (const { name, value } of node.attributes) {
    const css = UNITLESS.test(name) ? value : value.replace(/(?<=^|\s)-?[\d.]+(?=$|\s)/g, '$&px');
    if (!HTML_ATTRIBUTES.test(name)) twin.style.setProperty(name, css);
    if (name.startsWith('border')) twin.style.setProperty(name.replace('width', 'style'), 'solid');
  }
  for (const child of node.childNodes) twin.append(twinOf(child));
  return twin;
}

const sheet = new CSSStyleSheet();
sheet.replaceSync('@layer { .twin-flex { display: flex } }');
document.adoptedStyleSheets.push(sheet);

/** Compares the box of every element in `page`, as `insert` made it, with its twin's. */
export function expectNativeBoxes(page, tolerance = 0.1) {
  const native = insert('', page.style.cssText);
  native.append(...Array.from(page.childNodes, twinOf));
  const twins = [native, ...native.querySelectorAll('*')];
  [page, ...page.querySelectorAll('*')].forEach((element, index) => {
    const twin = twins[index];
    const name = `${index} ${element.cloneNode().outerHTML}`;
    expect(element.checkVisibility(), name).to.equal(twin.checkVisibility());
    if (twin.checkVisibility())
      expectRect(rectOf(element, page), rectOf(twin, native), tolerance, name);
  });
  native.remove();
}

export function expectRect(actual, expected, tolerance = 0.1, name = 'the box') {
  const off = Math.max(...expected.map((value, index) => Math.abs(value - actual[index])));
  expect(off, `${name} is [${actual}] and should be [${expected}]`).to.be.at.most(tolerance);
}

// The engine has its own comparison with the browser. These hold the elements to the same trees, and
// so test what lies between: attributes, measuring HTML, fitting roots to the page, writing boxes.
import { expect } from 'chai';
import { flush } from '../../elements/index.ts';
import { disagreement, nativeBoxes } from '../flex/native.js';
import { randomCase, randomSource, randomStyle, randomSubtree } from '../flex/random-trees.js';
import { firstDifference, LINE_HEIGHT } from '../flex/trees.js';
import { IS_FIREFOX } from '../support/browsers.js';
import { runSize } from '../support/long-runs.js';
import { addStyles, insert, rectOf } from '../support/page.js';
import { loadStack } from './mixed-trees.js';

// The engine follows Chromium, so Firefox can judge fewer of the trees, and is given more.
const TREES = IS_FIREFOX ? 600 : runSize({ short: 150, long: 400 });
const EDITED_TREES = runSize({ short: 20, long: 60 });
const OURS = 'flex-root, flex-item';
const attributeOf = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function build({ style, words, image, children = [] }, tag = 'flex-item') {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(style)) element.setAttribute(attributeOf(name), value);
  if (image) element.innerHTML = `<canvas width="${image[0]}" height="${image[1]}"></canvas>`;
  if (words) {
    const boxes = words.map((width) => `<span style="width: ${width}px"></span>`);
    element.innerHTML = `<div class="words">${boxes.join('')}</div>`;
  }
  element.append(...children.map((child) => build(child)));
  return element;
}

const isSupported = (tree) =>
  CSS.supports('height', 'stretch') ||
  !/(width|height|size|basis|flex)":"[^"]*(stretch|available)/i.test(JSON.stringify(tree));

const isContents = (element) => getComputedStyle(element).display === 'contents';
const containerOf = ({ parentElement }) =>
  isContents(parentElement) ? containerOf(parentElement) : parentElement;

function boxesOf(root) {
  return [root, ...root.querySelectorAll(OURS)].map((element) => {
    if (element === root) return root.checkVisibility() ? rectOf(root, root) : null;
    const container = containerOf(element);
    if (!isContents(element)) return element.checkVisibility() ? rectOf(element, container) : null;
    // The engine gives such a node zeros, or if it is a leaf the box of its content.
    if (!container.checkVisibility()) return null;
    const words = element.querySelector(':scope > .words');
    return words ? rectOf(words, container) : [0, 0, 0, 0];
  });
}

function inBlock(root, { width, height }) {
  const size = (value) => (typeof value === 'number' ? `${value}px` : value);
  const page = insert(
    '',
    `position: absolute; top: 0; left: 0; width: ${size(width)}; height: ${size(height)}`,
  );
  page.append(root);
  flush();
  return page;
}

describe('random trees of elements', () => {
  before(loadStack);
  beforeEach(() => {
    addStyles(`
      ${OURS} { scrollbar-width: none }
      .words { font-size: 0; line-height: 0 }
      .words span { display: inline-block; height: ${LINE_HEIGHT}px }`);
  });

  it('have the browser’s boxes wherever the engine alone has', () => {
    const misses = [];
    let compared = 0;
    for (let seed = 1; seed <= TREES; seed++) {
      const testCase = randomCase(seed);
      if (!isSupported(testCase.tree) || disagreement(testCase)) continue;
      compared++;
      const page = inBlock(build(testCase.tree, 'flex-root'), testCase.available);
      const difference = firstDifference(boxesOf(page.firstChild), nativeBoxes(testCase));
      if (difference) misses.push(`seed ${seed}: ${difference}`);
      page.remove();
    }
    expect(compared).to.be.above(IS_FIREFOX ? 200 : TREES * 0.95);
    expect(misses, misses.join('\n')).to.be.empty;
  });

  it('end as a fresh copy does, after any edits', () => {
    for (let seed = 1; seed <= EDITED_TREES; seed++) {
      const r = randomSource(seed);
      const { tree, available } = randomCase(seed);
      const root = build(tree, 'flex-root');
      const page = inBlock(root, available);
      for (let step = 0; step < 12; step++) {
        for (let count = r.int(1, 3); count > 0; count--) edit(r, root);
        flush();
        const fresh = page.parentNode.appendChild(page.cloneNode(true));
        flush();
        const difference = firstDifference(boxesOf(root), boxesOf(fresh.firstChild));
        fresh.remove();
        expect(difference, `seed ${seed}, step ${step}: ${root.cloneNode().outerHTML}`).to.equal(
          undefined,
        );
      }
      page.remove();
    }
  });
});

function edit(r, root) {
  const any = () => r.pick(root, ...root.querySelectorAll(OURS));
  const [target, other] = [any(), any()];
  const somewhere = () => r.pick(null, ...target.childNodes);
  r.pick(
    () => Object.assign(target, randomStyle(r, true, 0.3)),
    () => target.removeAttribute(r.pick('id', ...target.getAttributeNames())),
    () => target.insertBefore(build(randomSubtree(r, 2)), somewhere()),
    () =>
      target.insertBefore(
        r.pick(new Text('some words'), document.createElement('button')),
        somewhere(),
      ),
    () => other.contains(target) || target.insertBefore(other, somewhere()),
    () => somewhere()?.remove(),
    () => target.querySelector('span')?.style.setProperty('width', `${r.int(4, 90)}px`),
    () => target === root || target.toggleAttribute(r.pick('hidden', 'flex-ignore')),
    () => (root.parentNode.style.width = `${r.int(50, 600)}px`),
  )();
  // Properties do not reflect, and a copy has only attributes.
  for (const name of Object.keys(randomStyle(r, true, Infinity))) {
    if (target[name] !== undefined) target.setAttribute(attributeOf(name), target[name]);
  }
}

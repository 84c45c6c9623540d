import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { flush, settled, tracked } from '../../elements/index.ts';
import { chromiumOnly } from '../support/browsers.js';
import { runSize } from '../support/long-runs.js';
import { frames, replace } from '../support/page.js';
import { SCREEN } from './screen.js';

const ELEMENTS = runSize({ short: 3_000, long: 10_000 });
const SCREENS_A_ROUND = 25;

/** Counts the elements that observers of this kind are watching, from now on. */
function countObserved({ prototype }) {
  const watched = new Map();
  const after = (name, note) =>
    replace(prototype, name, (original) => {
      return function (target, options) {
        original.call(this, target, options);
        if (!watched.has(this)) watched.set(this, new Set());
        note(watched.get(this), target);
        if (watched.get(this).size === 0) watched.delete(this);
      };
    });
  after('observe', (targets, target) => targets.add(target));
  after('unobserve', (targets, target) => targets.delete(target));
  after('disconnect', (targets) => targets.clear());
  return () => [...watched.values()].reduce((sum, targets) => sum + targets.size, 0);
}

/** Ways for elements to leave. Each is given the screens' parent. */
const DEPARTURES = [
  (page) => page.remove(),
  (page) => [...page.querySelectorAll('*')].reverse().forEach((element) => element.remove()),
  function withChangesWaiting(page) {
    for (const text of page.querySelectorAll('uni-text')) text.text = 'Changed';
    page.replaceChildren();
  },
  function fromRootsThatStay(page) {
    for (const root of page.children) root.replaceChildren();
    flush();
  },
];

/** Shows and removes some screens. Returns the count of our elements. */
async function showAndRemove(round) {
  const page = document.body.appendChild(document.createElement('div'));
  page.innerHTML = Array.from({ length: SCREENS_A_ROUND }, (_, index) =>
    SCREEN.replaceAll('"next"', `"next${index}"`),
  ).join('');
  for (const label of page.querySelectorAll('#label'))
    label.pinTo = tracked(() => ({ x: 9, y: 9 }));
  await settled();
  const count = [...page.querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot).length;
  DEPARTURES[round % DEPARTURES.length](page);
  page.remove();
  await settled();
  return count;
}

const COUNTED = chromiumOnly('only its driver counts nodes and listeners');

COUNTED.describe(`${ELEMENTS.toLocaleString('en')} elements`, () => {
  it('that come and go leave no node, canvas, listener, observation, frame callback or heap', async function () {
    this.timeout(300_000);
    const observed = [ResizeObserver, IntersectionObserver].map(countObserved);
    const measure = async () => {
      await frames(3);
      const { heap, ...counts } = await executeServerCommand('memory');
      return { heap, counts: { ...counts, observed: observed.map((count) => count()) } };
    };

    // The first rounds load the engines, make the shared canvas and compile the hot code.
    let round = 0;
    while (round < 2 * DEPARTURES.length) await showAndRemove(round++);
    const before = await measure();
    for (let count = 0; count < ELEMENTS;) count += await showAndRemove(round++);
    const after = await measure();

    expect(after.counts).to.eql(before.counts);
    expect(after.counts.observed).to.eql([0, 0]);
    // One retained element would cost several kB.
    expect((after.heap - before.heap) / ELEMENTS, 'bytes an element').to.be.below(100);
    let requests = 0;
    const { requestAnimationFrame } = window;
    replace(window, 'requestAnimationFrame', () => (callback) => {
      requests++;
      return requestAnimationFrame(callback);
    });
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    expect(requests, 'frames asked for').to.equal(0);
  });
});

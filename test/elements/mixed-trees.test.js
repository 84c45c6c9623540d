import { expect } from 'chai';
import { flush } from '../../elements/index.ts';
import { declarationOf } from '../flex/native.js';
import { randomSource, randomStyle } from '../flex/random-trees.js';
import { firstDifference } from '../flex/trees.js';
import { chromiumOnly, IS_FIREFOX } from '../support/browsers.js';
import { runSize } from '../support/long-runs.js';
import { addStyles, afterTest, frames, record } from '../support/page.js';
import {
  buildMixed,
  loadStack,
  MIXED_STYLES,
  mixedCase,
  mixedDisagreement,
  mountMixed,
  randomMixedNode,
  rectsOf,
} from './mixed-trees.js';

/** Seeds whose edits end otherwise than a fresh copy.  */
const KNOWN_MISSES = [
  // A root within plain HTML has a width that depends on itself, through padding in percent and a ratio.
  7,
  // A root within plain HTML has a height in percent, which resolves in the copy and not after the edits.
  141,
];

const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const nodesWithin = (parent) =>
  [...parent.childNodes].flatMap((node) => [node, ...nodesWithin(node)]);
/** The root first. */
const nodesOf = (host) => {
  const root = host.shadowRoot.lastChild;
  return [root, ...nodesWithin(root), ...nodesWithin(host)];
};

function copyOf(host) {
  const copy = host.cloneNode(true);
  const shadow = copy.attachShadow({ mode: 'open', slotAssignment: 'manual' });
  for (const node of host.shadowRoot.childNodes) shadow.append(node.cloneNode(true));
  const [nodes, copies] = [host, copy].map(nodesOf);
  nodes.forEach((node, index) => {
    if (node.localName === 'slot')
      copies[index].assign(...node.assignedNodes().map((each) => copies[nodes.indexOf(each)]));
  });
  return host.parentNode.appendChild(copy);
}

function edit(r, host) {
  const [root, ...others] = nodesOf(host);
  const [target, other] = [r.pick(root, ...others), r.pick(...others)];
  const isOurs = target.localName?.startsWith('flex-');
  const put = (node) => {
    if (!node || node.contains(target) || target.matches?.('br, svg, canvas') !== false) return;
    if (node.querySelector?.('slot') || node.localName === 'slot') return;
    if (target.localName !== 'slot')
      return target.insertBefore(node, r.pick(null, ...target.childNodes));
    const assigned = target.assignedNodes().filter((each) => each !== node);
    target.assign(...assigned.toSpliced(r.int(0, assigned.length), 0, host.appendChild(node)));
  };
  const set = (style) => {
    for (const entry of Object.entries(style)) {
      const [name, value] = declarationOf(...entry);
      if (isOurs) target.setAttribute(name, value);
      else target.style?.setProperty(name, value);
    }
  };
  r.pick(
    () => put(buildMixed(randomMixedNode(r, 2), { host })),
    () => put(other),
    () => other?.remove(),
    () => target instanceof Text && (target.data = r.pick(' ', 'north ', 'the bridge is out ')),
    () => set(randomStyle(r, isOurs, 0.2)),
    () => target === root || set({ display: r.pick('contents', 'contents', 'none', 'flex') }),
    () => target === root || set({ position: r.pick('static', 'absolute', 'relative') }),
    () => set({ order: r.int(-1, 1) }),
    () => target.removeAttribute?.(r.pick('id', ...target.getAttributeNames())),
    () => target === root || target.toggleAttribute?.(r.pick('hidden', 'flex-ignore')),
    () => (host.style.width = `${r.int(50, 600)}px`),
  )();
}

describe('random trees of elements, plain HTML, text, pictures and slots', () => {
  before(loadStack);
  beforeEach(() => addStyles(MIXED_STYLES));

  chromiumOnly('where browsers differ, we follow Chromium').it(
    'have the boxes of the same trees in CSS, to 0.1 px on 99% of known seeds',
    function () {
      this.timeout(300_000);
      const count = runSize({ short: 400, long: 1500 });
      const misses = seeds(count).filter((seed) => mixedDisagreement(mixedCase(seed)));
      expect(misses.length, `seeds ${misses}`).to.be.at.most(count / 100);
    },
  );

  if (IS_FIREFOX) {
    it('have Firefox’s boxes on 85% of known seeds, though the engine follows Chromium', () => {
      const misses = seeds(300).filter((seed) => mixedDisagreement(mixedCase(seed), 0.5));
      expect(misses.length, `seeds ${misses}`).to.be.at.most(45);
    });
  }

  for (const [how, count, update] of [
    ['flush()', runSize({ short: 40, long: 200 }), flush],
    ['frames alone', runSize({ short: 8, long: 30 }), () => frames(2)],
  ]) {
    it(`end as a fresh copy does, after any edits and ${how}`, async function () {
      this.timeout(300_000);
      const errors = record(document, 'gf-error');
      const misses = [];
      for (const seed of seeds(count)) {
        const r = randomSource(seed);
        const { host } = mountMixed(mixedCase(seed), false);
        afterTest(() => host.remove());
        for (let step = 0; step < 10; step++) {
          for (let edits = r.int(1, 3); edits > 0; edits--) edit(r, host);
          await update();
          const edited = rectsOf(nodesOf(host));
          const copy = copyOf(host);
          flush();
          const difference =
            errors.splice(0)[0]?.message ?? firstDifference(edited, rectsOf(nodesOf(copy)));
          copy.remove();
          if (!difference) continue;
          if (!KNOWN_MISSES.includes(seed))
            misses.push(`seed ${seed}, step ${step}: ${difference}`);
          break;
        }
        host.remove();
      }
      expect(misses, misses.join('\n')).to.be.empty;
    });
  }
});

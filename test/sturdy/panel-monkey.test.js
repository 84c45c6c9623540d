import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { randomSource } from '../flex/random-trees.js';
import { runSize } from '../support/long-runs.js';
import { addStyles, afterTest, frames, insert, record, recordWarnings } from '../support/page.js';
import { stage } from './outcome.js';
import { PanelMonkey, SCOPE } from './panel-monkey.js';
import { differenceFromFresh, pictureDifference, showInPanel } from './panel-outcome.js';

const { seeds, checks } = runSize({
  short: { seeds: [1], checks: 3 },
  long: { seeds: [1, 2, 3], checks: 6 },
});

/** A picture that stays the same for this many frames has come to rest. */
const STILL_FRAMES = 3;
const MOST_FRAMES = 30;

/** What the monkey may well cause. Any other error is ours. */
const FAIR_ERRORS = /pin|overflow-to|chain|circular/i;

/** Where a copy is staged. */
const AT_THE_CORNER = 'position: absolute; top: 0; left: 0';

function addStyleElement(parent) {
  const style = parent.appendChild(document.createElement('style'));
  afterTest(() => style.remove());
  return style.sheet;
}

/** Where a tree and its sheet may be. A panel learns of an edit to each kind in another way. */
const HOMES = [
  () => ({ page: insert('', AT_THE_CORNER), sheet: addStyles('') }),
  () => ({ page: insert('', AT_THE_CORNER), sheet: addStyleElement(document.head) }),
  () => {
    const { shadowRoot } = stage('');
    return { page: shadowRoot.firstChild, sheet: addStyleElement(shadowRoot) };
  },
];

/** A scrollbar that takes no room shows for a moment after a scroll, so time would decide a picture. */
function scrollbarColor() {
  const { offsetWidth, clientWidth } = insert('', 'overflow: scroll');
  return offsetWidth > clientWidth ? 'gray silver' : 'transparent transparent';
}

async function renderUntilStill({ scene }) {
  let picture = scene.render();
  for (let frame = 0, still = 0; still < STILL_FRAMES; frame++) {
    if (frame === MOST_FRAMES) expect.fail(`The picture still changes after ${frame} frames`);
    await frames();
    const before = picture;
    picture = scene.render();
    still = pictureDifference(picture, before) ? 0 : still + 1;
  }
}

async function settle({ scene }) {
  await settled();
  scene.draw();
  await settled();
}

const LIGHT_WAYS = {
  render: ({ scene }) => scene.draw(),
  update: ({ panel }) => panel.update(),
  frame: () => frames(),
  'frame and render': ({ scene }) => frames().then(() => scene.draw()),
};
/** These read every element's CSS again, which would cover for a change that went unnoticed. */
const THOROUGH_WAYS = { flush: () => flush(), settled: () => settled() };

async function run(seed, ways, finish) {
  const [errors, warnings] = [record(document, 'gf-error'), recordWarnings()];
  const r = randomSource(seed);
  const { page, sheet } = HOMES[seed % HOMES.length]();
  const monkey = new PanelMonkey(r, sheet, seed % 2 ? 'none' : 'thin');
  page.className = SCOPE;
  page.style.scrollbarColor = scrollbarColor();
  page.append(monkey.root);
  const shown = showInPanel(monkey.root);
  await settle(shown);
  for (let check = 1; check <= checks; check++) {
    monkey.look();
    const steps = [];
    // A long batch covers more, and in a short one no change hides the one before it.
    for (let count = r.pick(3, 8, 20); count > 0; count--) {
      steps.push(monkey.change());
      if (!r.chance(0.4)) continue;
      const [name, apply] = r.pick(...Object.entries(ways));
      steps.push(`(${name})`);
      await apply(shown);
    }
    await finish(shown);
    const difference = await differenceFromFresh(shown, monkey.sheet);
    const problems = errors
      .map(({ message }) => message.slice(message.indexOf('>: ') + 3))
      .filter((problem) => !FAIR_ERRORS.test(problem));
    const fault = warnings[0] ?? problems[0] ?? difference;
    if (fault) expect.fail(`At check ${check}: ${fault}. The steps were: ${steps.join('; ')}`);
  }
}

describe('a panel after random edits, scrolls and style changes', function () {
  this.timeout(180_000);
  for (const seed of seeds) {
    it(`is as a fresh one once settled, from seed ${seed}`, () =>
      run(seed, { ...LIGHT_WAYS, ...THOROUGH_WAYS }, settle));

    it(`is as a fresh one after frames alone, from seed ${seed + 101}`, () =>
      run(seed + 101, LIGHT_WAYS, renderUntilStill));
  }
});

import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { inlineObjects } from '../../src/markup/index.ts';
import { URLS } from '../font/urls.js';
import { afterTest, imageUrl, insert, mount, screenshot } from '../support/page.js';
import { copied, drag, drawingOf, highlightsOf, mountMarkup, observe } from './support.js';
import { pixelsOf, pointIn, rectsOfWord, until } from './support.js';

const SIZE = 'font-size="24" width="260"';
const hebrew = `${SIZE} dir="rtl" fonts="${URLS.hebrew}"`;

/** Each has the first and last words to drag over, and what lies from one to the other. */
const CASES = {
  children: [
    () =>
      mount(
        `<uni-text ${SIZE}>The  <b>ferry</b> left\n twenty <i>minutes late</i> today</uni-text>`,
      ),
    'ferry left twenty minutes',
  ],
  'transformed children': [
    () =>
      mount(`<uni-text ${SIZE} text-transform="uppercase">Maße <b>groß und</b> klein</uni-text>`),
    'GROSS UND',
  ],
  'a text property': [
    () => mount(`<uni-text ${SIZE} text="The ferry  left twenty minutes late"></uni-text>`),
    'ferry  left twenty minutes',
  ],
  markup: [
    () =>
      mountMarkup(
        'The <b>ferry</b> <size=40>left</size> <link=/x>twenty</link> minutes late',
        SIZE,
      ),
    'ferry left twenty minutes',
  ],
  'a justified list': [
    () =>
      mountMarkup(
        '<ol><li>The ferry left twenty minutes late<li>We did not mind</ol>',
        `${SIZE} text-align="justify"`,
      ),
    'ferry left twenty minutes late\n2. We did',
  ],
  'right-to-left markup': [
    () => mountMarkup('אחת <b>שתיים</b> שלוש ארבע חמש שישה שבעה', hebrew),
    'שתיים שלוש ארבע חמש שישה',
  ],
  'a right-to-left list': [
    () => mountMarkup('<li>אחת <b>שתיים</b> שלוש ארבע חמש שישה שבעה', hebrew),
    'שתיים שלוש ארבע חמש שישה',
  ],
};

async function dragOver(text, stretch, last = text) {
  const words = stretch.split(/\s+/);
  const [from, to] = text.dir === 'rtl' ? [1, 0] : [0, 1];
  await drag(pointIn(text, words[0], from), pointIn(last, words.at(-1), to));
}

function expectHighlighted(text, stretch) {
  const sides = (rects) => rects.flatMap(({ x, y, width, height }) => [x, y, width, height]);
  const [ours, expected] = [highlightsOf(text), rectsOfWord(text, stretch)].map(sides);
  expect(ours).to.have.length(expected.length);
  ours.forEach((side, index) => expect(side).to.be.closeTo(expected[index], 0.1));
}

describe('selection with the mouse', () => {
  for (const [name, [mountText, stretch]] of Object.entries(CASES)) {
    it(`lies on the glyphs of ${name}, keeps them readable, and copies clean`, async () => {
      const text = await mountText();
      const clicks = observe(text, 'gf-text-click');
      const blackBefore = pixelsOf(await screenshot(text), [0, 0, 0]).length;
      await dragOver(text, stretch);
      await until(() => highlightsOf(text).length > 0);
      const image = await screenshot(text);
      expectHighlighted(text, stretch);
      expect(pixelsOf(image, [0, 0, 0]).length / blackBefore).to.be.within(0.95, 1.1);
      expect(image.data, 'the browser’s own highlight').to.eql((await drawingOf(text)).data);
      expect(clicks).to.eql([]);
      expect(await copied()).to.equal(stretch);
      await until(() => highlightsOf(text).length === 0);
    });
  }

  it('runs across elements', async () => {
    const page = insert(`<uni-text markup text="One <b>two</b>"></uni-text>
      <uni-text markup text="<li><i>three</i> and more" width="90"></uni-text><uni-text>four five</uni-text>`);
    await settled();
    const [first, middle, last] = page.children;
    await dragOver(first, 'two four', last);
    await until(() => highlightsOf(last).length > 0);
    expectHighlighted(first, 'two');
    expectHighlighted(middle, '• three and more');
    expectHighlighted(last, 'four');
    expect((await copied()).split(/\n+/)).to.eql(['two', '• three and more', 'four']);
  });

  it('copies an inline object as its alt', async () => {
    inlineObjects.set('coin', { source: imageUrl(8, 8), alt: 'gold' });
    afterTest(() => inlineObjects.delete('coin'));
    const text = await mountMarkup('Pay 5 <obj=coin> now please', SIZE);
    await dragOver(text, 'Pay now');
    expect(await copied()).to.equal('Pay 5 gold now');
  });

  it('works inside another element’s shadow root', async () => {
    const shadow = insert('').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<uni-text markup text="One <b>two</b> three"></uni-text>';
    await settled();
    await dragOver(shadow.firstChild, 'One two');
    await until(() => highlightsOf(shadow.firstChild).length > 0);
    expect(await copied()).to.equal('One two');
  });
});

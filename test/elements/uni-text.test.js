import { expect } from 'chai';
import { flush, settled, TextDirty, TextOverride } from '../../elements/index.ts';
import { URLS } from '../font/urls.js';
import { addStyles, mount, record, recordWarnings } from '../support/page.js';
import { rectsOf } from '../text/browser-text.js';

const { Paint, Lines, Shaping, All } = TextDirty;
const LONG = 'The ferry left twenty minutes late, and nobody on the deck seemed to mind at all.';

const linesOf = (text) =>
  text.textLayout.lines.map(({ start, end }) => text.cleanText.slice(start, end));

/** Checks that the browser's hidden text has a word where our drawing has it. */
function expectInStep(text, word, node = text.firstChild) {
  const [ours] = text.rangeRects(
    text.cleanText.indexOf(word),
    text.cleanText.indexOf(word) + word.length,
  );
  const [theirs] = rectsOf(node, node.data.indexOf(word), node.data.indexOf(word) + word.length);
  const corner = text.getBoundingClientRect();
  expect(ours.x, 'x').to.be.closeTo(theirs.x - corner.x, 1);
  expect(ours.width, 'width').to.be.closeTo(theirs.width, 1);
  expect(ours.y + ours.height / 2, 'y').to.be.closeTo(theirs.y + theirs.height / 2 - corner.y, 2);
}

describe('<uni-text>', () => {
  describe('text', () => {
    it('collapses the white space of its content, and keeps that of its property', async () => {
      const text = await mount('<uni-text>\n  One  <b> two\n</b> <br> three </uni-text>');
      expect(text.cleanText).to.equal('One two\nthree');
      expect(text.rawText).to.equal('\n  One   two\n  three ');
      text.text = ' a  b\n\tc';
      flush();
      expect(linesOf(text)).to.eql([' a  b\n', '\tc']);
    });

    it('keeps white space when white-space says so', async () => {
      const text = await mount('<uni-text white-space="pre" width="10">a  b\nc</uni-text>');
      expect(linesOf(text)).to.eql(['a  b\n', 'c']);
    });

    it('transforms case, by language and across children', async () => {
      const text = await mount(
        `<uni-text text-transform="uppercase">Straße <span lang="tr">i</span>
          <span style="text-transform: capitalize">it’s o<b>k</b> now</span></uni-text>`,
      );
      expect(text.cleanText).to.equal('STRASSE İ It’s Ok Now');
      const bold = text.resultGlyphs.filter(({ font }) => font.variations.wght === 700);
      expect(bold.map(({ cluster }) => text.cleanText[cluster])).to.eql(['k']);
    });

    it('shows setText without touching the authored text, until that changes', async () => {
      const text = await mount('<uni-text>Authored</uni-text>');
      text.setText('For now');
      flush();
      expect(text).to.include({
        rawText: 'For now',
        cleanText: 'For now',
        textContent: 'Authored',
      });
      expect(text).to.include({ text: undefined, textOverride: TextOverride.SetText });
      expect(text.shadowRoot.textContent).to.equal('For now');
      expect(rectsOf(text.firstChild, 0, 1)).to.eql([]);
      text.firstChild.data = 'Edited';
      flush();
      expect(text).to.include({ cleanText: 'Edited', textOverride: TextOverride.None });
      expect(text.resultGlyphs).to.have.length(6);
      expectInStep(text, 'Edited');
    });

    it('asks its resolver once for each text, and again when told to', async () => {
      const text = await mount('<uni-text> menu.play </uni-text>');
      const words = { 'menu.play': 'Jouer', 'menu.quit': 'Quitter' };
      const asked = [];
      text.textResolver = (key) => (asked.push(key), words[key]);
      flush();
      expect(text).to.include({
        rawText: ' menu.play ',
        resolvedText: 'Jouer',
        renderedText: 'Jouer',
      });
      text.setText('menu.quit');
      flush();
      expect(text).to.include({
        cleanText: 'Quitter',
        textOverride: TextOverride.SetText | TextOverride.Resolver,
      });
      words['menu.quit'] = 'Beenden';
      text.setDirty(TextDirty.Text);
      flush();
      expect(text.cleanText).to.equal('Beenden');
      text.firstChild.data = 'unknown';
      flush();
      expect(text).to.include({ resolvedText: '', cleanText: 'unknown', textOverride: 0 });
      expect(text.resultGlyphs).to.have.length(7);
      expect(asked).to.eql(['menu.play', 'menu.quit', 'menu.quit', 'unknown']);
    });

    it('shows the source text when its resolver throws', async () => {
      const text = await mount('<uni-text>key</uni-text>');
      const errors = record(text, 'gf-error');
      text.textResolver = () => JSON.parse('{');
      await settled();
      expect(text.cleanText).to.equal('key');
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.include('The text resolver failed');
    });
  });

  describe('stages', () => {
    it('runs only those that a change needs, and says which', async () => {
      const root = await mount(`<flex-root><uni-text width="300">${LONG}</uni-text></flex-root>`);
      const text = root.firstElementChild;
      const changes = [
        ['color', 'red', Paint],
        ['width', 200, Paint | Lines],
        ['textAlign', 'center', Paint | Lines],
        ['maxLines', 1, Paint | Lines],
        ['fontSize', 20, Paint | Lines | Shaping],
        ['text', 'Other', All],
      ];
      for (const [name, value, flags] of changes) {
        const rendered = record(text, 'gf-rendered');
        text[name] = value;
        expect(text.dirtyFlags, `before ${name}`).to.equal(flags);
        flush();
        expect(text, name).to.include({ dirtyFlags: 0, rebuiltFlags: flags });
        expect(rendered, name).to.have.length(1);
      }
    });

    it('does no layout for a colour from the page’s CSS', async () => {
      const text = await mount('<uni-text>Hello <b>there</b></uni-text>');
      const { textLayout } = text;
      const [layouts, rendered] = [record(text, 'gf-layout'), record(text, 'gf-rendered')];
      addStyles('uni-text b { color: teal }');
      flush();
      expect([layouts.length, rendered.length]).to.eql([0, 1]);
      expect(text).to.include({ textLayout, rebuiltFlags: Paint });
    });

    it('runs a stage again when asked', async () => {
      const text = await mount('<uni-text>Hello</uni-text>');
      const { textLayout } = text;
      const rendered = record(text, 'gf-rendered');
      text.setDirty(Paint);
      flush();
      expect(text).to.include({ textLayout, rebuiltFlags: Paint });
      text.setDirty(Shaping);
      flush();
      expect(text.textLayout).not.to.equal(textLayout);
      expect(rendered).to.have.length(2);
    });
  });

  describe('layout', () => {
    it('gives its min-content, max-content and baseline to a flex root as HTML text does', async () => {
      addStyles(`@font-face { font-family: Same; src: url(${URLS.inter}) }`);
      const items = (tag) =>
        `<${tag} style="font-size: 30px">Harbour master</${tag}> <${tag}>on the deck</${tag}>`;
      for (const width of [40, 200, 390]) {
        const page = await mount(`<div style="font-family: Same; width: ${width}px">
          <flex-root align-items="baseline">${items('uni-text')}</flex-root>
          <div style="display: flex; align-items: baseline">${items('div')}</div></div>`);
        const [ours, theirs] = Array.from(page.children, (row) =>
          [...row.children].flatMap((item) => {
            const { width, height, y } = item.getBoundingClientRect();
            return [width, height, y - row.getBoundingClientRect().y];
          }),
        );
        expect(page.querySelector('uni-text').matches(':state(drawn)')).to.equal(true);
        ours.forEach((value, i) => expect(value, `${i} at ${width}`).to.be.closeTo(theirs[i], 1));
      }
    });

    it('cuts at max-lines, with the hidden text cut too', async () => {
      const text = await mount(
        `<uni-text width="150" max-lines="2" line-height="20px">${LONG}</uni-text>`,
      );
      expect([text.offsetHeight, text.scrollHeight]).to.eql([40, 40]);
      expect(text.textLayout.truncated).to.equal(true);
      expectInStep(text, 'ferry');
    });

    it('takes an ellipsis from text-overflow', async () => {
      const text = await mount(
        `<uni-text width="90" white-space="nowrap" style="text-overflow: ellipsis">${LONG}</uni-text>`,
      );
      expect(text.resultSize.width).to.be.within(70, 90);
    });

    it('aligns vertically inside its padding, and trims its edges', async () => {
      const text = await mount(
        '<uni-text height="100" padding="10" vertical-align="bottom" line-height="20px">Hello</uni-text>',
      );
      expect(text.rangeRects(0, 5)[0]).to.include({ x: 10, y: 70 });
      expectInStep(text, 'Hello');
      Object.assign(text, {
        height: undefined,
        overEdge: 'cap',
        underEdge: 'alphabetic',
        fontSize: 110,
      });
      flush();
      // Inter's capitals are 8/11 of an em high.
      expect(text.offsetHeight).to.equal(80 + 20);
    });

    it('breaks a long word unless an attribute, here or around it, says not to', async () => {
      const root = await mount(
        '<flex-root><uni-text width="30">Unbreakable</uni-text></flex-root>',
      );
      expect(linesOf(root.firstElementChild).length).to.be.above(2);
      root.overflowWrap = 'normal';
      flush();
      expect(linesOf(root.firstElementChild)).to.eql(['Unbreakable']);
    });

    it('hyphenates by its hook, in its language', async () => {
      const text = await mount('<uni-text width="70" lang="de">Hafenmeister</uni-text>');
      text.hyphenate = (word, lang) => (lang === 'de' ? [2, 5] : []);
      flush();
      expect(linesOf(text)).to.eql(['Hafen', 'meister']);
    });

    it('takes features and axes from CSS', async () => {
      const text = await mount('<uni-text font-variation-settings="\'wght\' 650">111</uni-text>');
      const { width } = text.resultSize;
      expect(text.resultGlyphs[0].font.variations).to.eql({ wght: 650 });
      addStyles('uni-text { font-variant-numeric: tabular-nums }');
      flush();
      expect(text.resultSize.width).to.be.above(width + 5);
    });

    it('follows dir, and isolates a child with a direction of its own', async () => {
      const text = await mount(`<uni-text dir="auto" fonts="${URLS.hebrew}">😀 אב</uni-text>`);
      expect(text.textLayout.lines[0].direction).to.equal('rtl');
      text.dir = 'ltr';
      text.innerHTML = 'by <bdi>אב!</bdi> 3 new';
      await settled();
      expectInStep(text, '3', text.lastChild);
      expectInStep(text, '!', text.firstElementChild.firstChild);
    });

    it('warns once of a bad value, and uses the default', async () => {
      const warnings = recordWarnings();
      const text = await mount(
        '<uni-text id="t" vertical-align="up" max-lines="few">Hello</uni-text>',
      );
      text.color = 'red';
      flush();
      expect(warnings).to.have.members([
        '<uni-text id="t">: max-lines="few" is not a number of at least 1. Ignoring it.',
        '<uni-text id="t">: vertical-align="up" is not one of top, middle, bottom. Using top.',
      ]);
      expect(text.resultGlyphs).to.have.length(5);
    });
  });

  describe('auto-size', () => {
    const markup = (more) => `<flex-root flex-direction="column">
      <uni-text auto-size min-font-size="6" max-font-size="60" width="200" ${more}>${LONG}</uni-text></flex-root>`;

    it('fits a height without shaping again, and keeps the hidden text in step', async () => {
      const text = (await mount(markup('height="100"'))).firstElementChild;
      const { fontSize, height } = text.textLayout;
      expect(height).to.be.within(70, 100);
      expect(text.textLayout.reflow({ fontScale: (fontSize + 0.25) / 16 }).height).to.be.above(100);
      text.height = 40;
      flush();
      expect(text.textLayout.fontSize).to.be.below(fontSize);
      expect(text.rebuiltFlags).to.equal(Paint | Lines);
      expectInStep(text, 'twenty');
    });

    it('is not shrunk in a loop by a parent that follows it', async () => {
      const root = await mount(markup(''));
      const text = root.firstElementChild;
      const before = [text.textLayout.fontSize, root.offsetHeight];
      expect(text.textLayout.minContentWidth).to.be.within(198, 200.01);
      text.height = 30;
      flush();
      text.height = undefined;
      for (let i = 0; i < 3; i++) root.forceRelayout();
      expect([text.textLayout.fontSize, root.offsetHeight]).to.eql(before);
    });
  });

  describe('queries', () => {
    it('find nothing before the text is laid out', () => {
      const text = Object.assign(document.createElement('uni-text'), { text: 'Hello' });
      expect(text).to.deep.include({
        resultSize: { width: 0, height: 0 },
        resultGlyphs: [],
        cleanText: 'Hello',
      });
      expect([text.hitTest(0, 0), text.caretAt(0), text.rangeRects(0, 5)]).to.eql([
        undefined,
        undefined,
        [],
      ]);
    });

    it('measure from the border box', async () => {
      const text = await mount('<uni-text padding="7" border-width="3">Hello world</uni-text>');
      expect(text.resultGlyphs[0].x).to.equal(10);
      expect(text.caretAt(0)).to.include({ x: 10, y: 10 });
      expect(text.hitTest(text.caretAt(6).x + 1, 15, 0)).to.include({ start: 6 });
      expect(text.hitTest(5, 15, 4)).to.equal(undefined);
      expectInStep(text, 'world');
    });

    for (const transform of [
      'none',
      'rotate(140deg) scale(1.5, 0.7)',
      'perspective(300px) rotateY(40deg)',
    ]) {
      it(`find the letter under a screen point, with transform: ${transform}`, async () => {
        const page = await mount(`<div style="margin: 150px 0; transform: ${transform}">
          <uni-text padding="7" border-width="3" font-size="30">Hello world</uni-text></div>`);
        const text = page.firstElementChild;
        for (const offset of [0, 4, 10]) {
          const [{ x, y, width, height }] = rectsOf(text.firstChild, offset, offset + 1);
          expect(text.hitTestScreen(x + width / 2, y + height / 2, 0)).to.include({
            start: offset,
          });
        }
      });
    }
  });
});

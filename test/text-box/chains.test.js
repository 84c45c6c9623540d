import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import fc from 'fast-check';
import { flush, settled } from '../../elements/index.ts';
import { chromiumOnly } from '../support/browsers.js';
import { runSize } from '../support/long-runs.js';
import { addStyles, frames, record, rectOf } from '../support/page.js';
import { boxes, counts, words } from './support.js';

// A box 70 wide holds two words on a line.
const THREE = `
  <text-box id="a" width="70" max-height="40" overflow-to="b">${words(14)}</text-box>
  <text-box id="b" width="110" max-height="50" overflow-to="c"></text-box>
  <text-box id="c" width="70" max-height="20">own</text-box>`;

const heights = (...list) => list.map((box) => rectOf(box)[3]);

describe('a chain of text boxes', () => {
  it('shares the text among boxes of different widths, and reports the rest', async () => {
    const { a, b, c } = await boxes(THREE);
    expect(counts(a, b, c)).to.eql([4, 6, 2]);
    expect(heights(a, b, c)).to.eql([40, 40, 20]);
    expect([a, b, c].map((box) => box.isOverflowBox)).to.eql([false, true, true]);
    expect([a, b, c].map((box) => box.leftoverText)).to.eql(['', '', words(2, 12)]);
    expect([a, b, c].map((box) => box.matches(':state(truncated)'))).to.eql([false, false, true]);
    expect(b.shownRange).to.eql({ start: 16, end: 40 });
    expect(c).to.include({ defaultText: 'own', currentText: words(14), cleanText: words(14) });
  });

  it('follows a change to any box within one flush, across roots', async () => {
    const { a, b, c } = await boxes(THREE);
    const rendered = record(c, 'gf-rendered');
    b.maxHeight = 60;
    flush();
    expect(counts(a, b, c)).to.eql([4, 9, 1]);
    a.text = words(5);
    flush();
    expect(counts(a, b, c)).to.eql([4, 1, 0]);
    expect(heights(a, b, c)).to.eql([40, 20, 0]);
    await settled();
    expect(rendered.length).to.be.within(1, 2);
  });

  it('follows the page by itself when a box is resized', async () => {
    const { page, a, b } = await boxes(
      `<text-box id="a" height="20" overflow-to="b">${words(12)}</text-box><text-box id="b"></text-box>`,
    );
    expect(counts(a, b)).to.eql([10, 2]);
    page.style.width = '110px';
    await frames(2);
    expect(counts(a, b)).to.eql([3, 9]);
    expect(heights(b)).to.eql([60]);
  });

  it('takes a height from flexbox, a percentage or the page’s CSS as the limit', async () => {
    addStyles(
      '#c { max-height: 25px } .column { display: flex; flex-direction: column; height: 45px }',
    );
    const { a, b, c, d } = await boxes(`
      <flex-root flex-direction="column" width="70" height="100">
        <text-box id="a" flex="1" overflow-to="b">${words(30)}</text-box>
        <text-box id="b" max-height="40%" overflow-to="c"></text-box>
      </flex-root>
      <text-box id="c" width="70" overflow-to="d"></text-box>
      <div class="column"><text-box id="d" width="70"></text-box></div>`);
    expect(counts(a, b, c, d)).to.eql([6, 4, 2, 4]);
  });

  it('brings no scrollbar for the text that it passes on', async () => {
    addStyles('#a { height: 40px }');
    const { page } = await boxes(`<text-box id="a">${words(100)}</text-box>`);
    page.style.overflow = 'auto';
    expect(page.scrollHeight).to.equal(40);
  });

  it('makes equal columns of equal flex items', async () => {
    const { a, b, c } = await boxes(`
      <flex-root width="230" gap="10">
        <text-box id="a" flex="1" max-height="60" overflow-to="b">${words(13)}</text-box>
        <text-box id="b" flex="1" max-height="60" overflow-to="c"></text-box>
        <text-box id="c" flex="1" max-height="60"></text-box>
      </flex-root>`);
    expect(counts(a, b, c)).to.eql([6, 6, 1]);
    expect(rectOf(c)).to.eql([160, 0, 70, 60]);
  });

  for (const limit of ['20', '10%']) {
    it(`settles 150 boxes with a max-height of ${limit} in one update`, async () => {
      const errors = record(document, 'gf-error');
      const chain = Array.from(
        { length: 150 },
        (_, i) =>
          `<text-box id="n${i}" overflow-to="n${i + 1}" width="30" max-height="${limit}"></text-box>`,
      );
      const { page, n0 } = await boxes(
        `<flex-root height="200" align-items="flex-start">${chain.join('')}</flex-root>`,
      );
      n0.text = words(149);
      flush();
      const all = [...page.querySelectorAll('text-box')];
      expect(counts(...all)).to.eql([...Array(149).fill(1), 0]);
      expect(heights(...all)).to.eql([...Array(149).fill(20), 0]);
      expect(errors).to.eql([]);
    }).timeout(30_000);
  }

  it('comes to rest, with nothing lost, where sizes and shares chase each other', async () => {
    const errors = record(document, 'gf-error');
    const { a, b, c } = await boxes(`
      <flex-root flex-direction="column" width="70" height="130">
        <text-box id="a" overflow-to="b">${words(15)}</text-box>
        <text-box id="b" overflow-to="c"></text-box><text-box id="c"></text-box>
      </flex-root>`);
    expect(a.shownText + b.shownText + c.shownText + c.leftoverText).to.equal(words(15));
    const layouts = record(document, 'gf-layout');
    await frames(3);
    expect([...errors, ...layouts]).to.eql([]);
  });

  it('gives a removed box’s text back, and picks the box up when it returns', async () => {
    const { a, b, c } = await boxes(THREE);
    b.remove();
    flush();
    expect(a.leftoverText).to.equal(words(10, 4));
    expect(b).to.include({ isOverflowBox: false, shownText: '' });
    expect(c).to.include({ isOverflowBox: false, shownText: 'own' });
    a.after(b);
    await settled();
    expect(counts(a, b, c)).to.eql([4, 6, 2]);
    a.remove();
    await settled();
    expect(counts(b, c)).to.eql([0, 0]);
  });

  it('follows changes of id and of overflow-to', async () => {
    const { a, b, c } = await boxes(THREE);
    b.id = 'other';
    flush();
    expect(counts(a, b, c)).to.eql([4, 0, 0]);
    a.setAttribute('overflow-to', 'other');
    flush();
    expect(counts(a, b, c)).to.eql([4, 6, 2]);
    a.removeAttribute('overflow-to');
    flush();
    expect(b.isOverflowBox).to.equal(false);
  });

  it('looks an id up in its own shadow root, and crosses to an element that it is given', async () => {
    const { host, b } = await boxes('<div id="host"></div><text-box id="b"></text-box>');
    host.attachShadow({ mode: 'open' }).innerHTML = THREE;
    await settled();
    const inner = [...host.shadowRoot.children];
    expect(counts(...inner, b)).to.eql([4, 6, 2, 0]);
    inner[2].overflowTo = b;
    await settled();
    expect(counts(b)).to.eql([2]);
  });

  it('passes through a box that is hidden, by itself or with its ancestor', async () => {
    const { a, b, c, item } = await boxes(`
      <text-box id="a" width="70" height="20" overflow-to="b">${words(9)}</text-box>
      <flex-root><flex-item id="item">
        <text-box id="b" width="70" height="20" overflow-to="c"></text-box>
      </flex-item></flex-root>
      <text-box id="c"></text-box>`);
    const shares = [];
    for (const change of [
      () => (item.display = 'none'),
      () => (item.display = undefined),
      () => (a.hidden = true),
      () => (b.style.display = 'none'),
      () => (a.hidden = false),
    ]) {
      change();
      flush();
      shares.push(counts(a, b, c).join(''));
    }
    expect(shares).to.eql(['207', '225', '027', '009', '207']);
  });

  it('passes through a box too small for a glyph', async () => {
    const { a, b } = await boxes(
      '<text-box id="a" width="5" overflow-to="b">abc</text-box><text-box id="b"></text-box>',
    );
    expect([a.lineCount, b.shownText]).to.eql([0, 'abc']);
  });

  it('reports a circle once, and still shows the text', async () => {
    const errors = record(document, 'gf-error');
    const { a, b, self } = await boxes(`
      <text-box id="b" overflow-to="a"></text-box>
      <text-box id="a" width="70" height="20" overflow-to="b">${words(5)}</text-box>
      <text-box id="self" overflow-to="self">abc</text-box>`);
    a.renderText();
    expect(counts(a, b, self)).to.eql([2, 3, 1]);
    expect(errors.map(({ target }) => target.id)).to.have.members(['b', 'self']);
    const { message } = errors.find(({ target }) => target === b);
    expect(message).to.match(/^<text-box id="b">: .*<text-box id="a">.*circular/);
  });

  it('gives a box to the first that names it, and reports the second and a wrong target', async () => {
    const errors = record(document, 'gf-error');
    const { a, b, c } = await boxes(`
      <text-box id="a" width="30" height="20" overflow-to="c">aaa bbb</text-box>
      <text-box id="b" width="30" height="20" overflow-to="c">ccc ddd</text-box>
      <text-box id="c" overflow-to="div"></text-box><div id="div"></div>`);
    expect([c.shownText, b.leftoverText]).to.eql(['bbb', 'ddd']);
    expect(
      errors
        .map(({ message }) => message)
        .sort()
        .join(),
    ).to.match(/already continues <text-box id="a">.*<div id="div">, which is not a text box/);
    a.remove();
    await settled();
    expect(c.shownText).to.equal('ddd');
  });

  it('carries styles, a link and the direction over', async () => {
    const { a, b } = await boxes(`
      <text-box id="a" markup width="40" height="20" overflow-to="b" dir="auto"
        text="אבג <link=#there><size=40>ab</size></link>"></text-box>
      <text-box id="b" width="100"></text-box>`);
    expect(a.shownText).to.equal('אבג ');
    expect(b.resultGlyphs.map(({ fontSize }) => fontSize)).to.eql([40, 40]);
    expect(b.lineInfo(0)).to.include({ direction: 'rtl', x: 60 });
    const clicks = record(b, 'gf-range-click');
    const { x, y } = b.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 70), Math.round(y + 10)] });
    expect(clicks.map(({ range }) => range.data)).to.eql(['#there']);
  });

  it('lets the keyboard reach a link in a later box', async () => {
    const { start, b } = await boxes(`
      <button id="start">go</button>
      <text-box width="30" height="20" overflow-to="b">aaa <a href="#there">bbb</a></text-box>
      <text-box id="b"></text-box>`);
    const clicks = record(b, 'gf-range-click');
    start.focus();
    await sendKeys({ press: 'Tab' });
    expect(document.activeElement).to.equal(b);
    await sendKeys({ press: 'Enter' });
    expect(clicks.length).to.equal(1);
  });

  chromiumOnly('it reads the accessibility tree').it('is read out once, in full', async () => {
    await boxes(THREE);
    const tree = JSON.stringify(await executeServerCommand('accessibility'));
    expect(tree.match(/\bw0\w\b/g).join(' ')).to.equal(words(14));
    expect(tree).not.to.match(/\bown\b/);
  });

  it('ends up as a fresh one does, after any changes', async () => {
    const { page } = await boxes(THREE);
    const all = [...page.children];
    const anyChange = fc.tuple(
      fc.nat(2),
      fc.oneof(
        fc.tuple(
          fc.constantFrom('width', 'height', 'max-height'),
          fc.option(fc.nat(120), { freq: 2 }),
        ),
        fc.tuple(
          fc.constant('shape'),
          fc.constantFrom(null, 'circle', 'polygon(0 0, 100% 0, 0 100%)'),
        ),
        fc.tuple(fc.constant('overflow-to'), fc.constantFrom(null, 'a', 'b', 'c')),
        fc.tuple(fc.constantFrom('hidden', 'shrink-to-fit'), fc.constantFrom(null, null, '')),
        fc.tuple(
          fc.constant('text'),
          fc.nat(20).map((count) => words(count)),
        ),
      ),
    );
    const stateOf = (box) => [
      box.shownText,
      box.leftoverText,
      box.isOverflowBox,
      ...rectOf(box, box).slice(2),
    ];
    record(document, 'gf-error');
    const { host } = await boxes('<div id="host"></div>');
    const fresh = host.attachShadow({ mode: 'open' });
    for (const changes of fc.sample(fc.array(anyChange, { maxLength: 4 }), {
      numRuns: runSize({ short: 30, long: 80 }),
      seed: 6,
    })) {
      for (const [index, [name, value]] of changes) {
        if (value === null) all[index].removeAttribute(name);
        else all[index].setAttribute(name, value);
      }
      flush();
      const states = all.map(stateOf);
      fresh.innerHTML = page.innerHTML;
      await settled();
      expect(states, page.innerHTML).to.eql([...fresh.children].map(stateOf));
    }
  }).timeout(60_000);
});

// Generated content, atomic inlines and selection: what they show, and how they follow changes.
import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { addStyles, frames, mount, recordWarnings, rectOf, screenshot } from '../support/page.js';
import { show } from '../three/stage.js';
import { loadFamilies } from './fonts.js';

before(loadFamilies);

/** The x of each pixel that is mostly one of red, green and blue. */
function columnsOf({ data, width }, channel) {
  const columns = [];
  for (let at = 0; at < data.length; at += 4) {
    const others = [0, 1, 2].filter((each) => each !== channel).map((each) => data[at + each]);
    if (data[at + channel] - Math.max(...others) > 100) columns.push((at / 4) % width);
  }
  return columns;
}
const [RED, BLUE] = [0, 2];

describe('generated content', () => {
  it('has strings, attributes, quotes and counters', async () => {
    addStyles(`.list { counter-reset: n 2 } .list uni-text::before { counter-increment: n;
      content: counter(n, upper-roman) ". " } i::after { content: " " attr(title) }`);
    const list = await mount(
      '<div class="list"><uni-text><i title="kg">5</i></uni-text><uni-text><q>b</q></uni-text></div>',
    );
    expect([...list.children].map(({ cleanText }) => cleanText)).to.eql(['III. 5 kg', 'IV. “b”']);
    expect(list.firstChild.ranges.map(({ name }) => name)).to.eql(['i']);
  });

  it('is drawn in its own colour, and follows its rule', async () => {
    const sheet = addStyles('i::before { content: "US$ "; color: red }');
    const text = await mount('<uni-text font-size="40"><i>12</i></uni-text>');
    const [{ x, width }] = text.rangeRects(0, 3);
    const red = columnsOf(await screenshot(text), RED);
    expect(red.length).to.be.above(300);
    expect(Math.max(...red)).to.be.closeTo(x + width, 4);
    sheet.replaceSync('i::after { content: " €" }');
    await settled();
    expect(text.cleanText).to.equal('12 €');
  });

  it('goes around a text that is set, and stays text under markup', async () => {
    const sheet = addStyles('uni-text::before { content: "<b>" }');
    const text = await mount('<uni-text markup text="<i>a</i>"></uni-text>');
    const { height } = text.getBoundingClientRect();
    text.text = '<i>b</i>';
    await settled();
    expect(text.cleanText).to.equal('<b>b');
    sheet.replaceSync('');
    await settled();
    expect([text.cleanText, text.getBoundingClientRect().height]).to.eql(['b', height]);
  });
});

describe('an atomic inline', () => {
  const ICON = '<i style="display: inline-block; font: 40px/1 Material Icons; color: red">home</i>';
  const LABEL = `<uni-text font-size="40" gradient="blue, blue">Go ${ICON} now</uni-text>`;

  function expectIcon(picture, text) {
    const [{ x, width }] = text.textLayout.objects;
    const [red, blue] = [RED, BLUE].map((channel) => columnsOf(picture, channel));
    expect([red.length, blue.length].every((count) => count > 300)).to.equal(true);
    expect((Math.min(...red) + Math.max(...red)) / 2).to.be.closeTo(x + width / 2, 1.5);
    expect(blue.filter((column) => column > x && column < x + width)).to.eql([]);
  }

  it('shows among text that keeps its effects', async () => {
    const text = await mount(LABEL);
    expect(text.matches(':state(drawn)')).to.equal(true);
    expectIcon(await screenshot(text), text);
  });

  it('shows in a panel', async () => {
    const { element, stage } = await show(
      `<div style="width: 400px; height: 160px">${LABEL}</div>`,
    );
    await settled();
    const text = element.firstChild;
    expectIcon(await stage.render(), text);
    text.firstChild.data = 'Return ';
    await settled();
    expect(text.textLayout.objects[0].x).to.be.above(110);
    expectIcon(await stage.render(), text);
    text.style.textAlign = 'right';
    await settled();
    expectIcon(await stage.render(), text);
  });

  it('shrinks with auto-size', async () => {
    const text = await mount(
      LABEL.replace('gradient', 'auto-size white-space="nowrap" width="150" gradient'),
    );
    expect(text.textLayout.fontSize).to.be.within(25, 35);
    const [{ x, width }] = text.textLayout.objects;
    const [left, , shown] = rectOf(text.firstElementChild, text);
    expect(left).to.be.closeTo(x, 1.5);
    expect(shown).to.be.closeTo(width, 0.5);
  });

  it('has room made for it as it changes size', async () => {
    const text = await mount('<uni-text>a <button style="width: 20px"></button> b</uni-text>');
    const before = text.caretAt(4).x;
    addStyles('button { width: 70px !important }');
    for (let i = 0; i < 60 && text.caretAt(4).x === before; i++) await frames();
    expect(text.caretAt(4).x - before).to.be.closeTo(50, 0.1);
  });

  it('is moved to where our lines have it, and hidden if they leave it out', async () => {
    const text = await mount(
      `<uni-text width="150" font-size="30">abcdefghijklmn ${ICON}</uni-text>`,
    );
    const icon = text.firstElementChild;
    text.hyphenate = () => [3];
    await settled();
    await frames();
    const [{ x, y }] = text.textLayout.objects;
    expect(rectOf(icon, text)[0]).to.be.closeTo(x, 1.6);
    expect(rectOf(icon, text)[1]).to.be.closeTo(y, 1.6);
    text.maxLines = 1;
    await settled();
    expect(getComputedStyle(icon).visibility).to.equal('hidden');
  });

  it('waits its turn under reveal', async () => {
    const text = await mount(LABEL.replace('gradient', 'reveal="2" gradient'));
    expect(columnsOf(await screenshot(text), RED)).to.eql([]);
    text.reveal = 4;
    await settled();
    expect(columnsOf(await screenshot(text), RED).length).to.be.above(300);
  });

  it('is left as it was once it is no child', async () => {
    const text = await mount(LABEL);
    const icon = text.firstElementChild;
    text.after(icon);
    await settled();
    expect(icon.getAnimations()).to.eql([]);
  });

  it('leaves a text with markup to the browser, and says so', async () => {
    const warnings = recordWarnings();
    const text = await mount(`<uni-text markup>Go ${ICON}</uni-text>`);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('<i> with markup');
    expect(columnsOf(await screenshot(text), RED).length).to.be.above(300);
  });
});

describe('a selection', () => {
  const PROSE = 'The ferry leaves at seven, and an officer waves the traffic away';
  const KINDS = {
    'plain text': `<uni-text width="300">${PROSE}</uni-text>`,
    markup: `<uni-text width="300" markup>${PROSE}</uni-text>`,
    'markup with an indent': `<uni-text width="300" markup text="<indent=20>${PROSE}</indent>"></uni-text>`,
    'a text box': `<text-box width="300">${PROSE}</text-box>`,
  };
  for (const [name, html] of Object.entries(KINDS)) {
    it(`survives a re-wrap of ${name}`, async () => {
      const text = await mount(html);
      const { display } = text.content.typesetter;
      const { nodes } = display.real.nodes;
      getSelection().setBaseAndExtent(nodes[0], 20, nodes[0], 4);
      await frames();
      expect(display.selection).to.eql({ start: 4, end: 20 });
      const lineCount = display.placed.layout.lines.length;
      text.setAttribute('width', 90);
      await settled();
      await frames();
      expect(display.placed.layout.lines.length).to.be.above(lineCount);
      expect(display.selection).to.eql({ start: 4, end: 20 });
      expect(getSelection().direction).to.equal('backward');
    });
  }

  for (const attribute of ['', 'markup']) {
    it(`falls on the word that is drawn there, after an indent ${attribute}`, async () => {
      const text = await mount(
        `<uni-text ${attribute} width="200" style="text-indent: 60px">${PROSE}</uni-text>`,
      );
      const range = new Range();
      const [node] = text.content.typesetter.display.real.nodes.nodes;
      range.setStart(node, 4);
      range.setEnd(node, 9);
      const left = range.getBoundingClientRect().left - text.getBoundingClientRect().left;
      expect(text.rangeRects(0, 3)[0].x).to.equal(60);
      expect(left).to.be.closeTo(text.rangeRects(4, 9)[0].x, 1);
    });
  }
});

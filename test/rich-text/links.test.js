import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { InteractiveModifier, Style, TagRule } from '../../src/markup/index.ts';
import { addStyles, frames, mount, record, recordWarnings, screenshot } from '../support/page.js';
import { drawingOf, highlightsOf, mountMarkup, mouse, observe, pixelsOf } from './support.js';
import { pointIn, recordNavigation, rectsOfWord, until } from './support.js';

const RED = [255, 0, 0];
const KINDS = {
  markup: () =>
    mountMarkup('See <link=#one>first</link> and <link=#two>second</link>', 'font-size="30"'),
  'a list in markup': () =>
    mountMarkup(
      '<li>See <link=#one>first</link><li>and <link=#two>second</link>',
      'font-size="30"',
    ),
  children: () =>
    mount(
      '<uni-text font-size="30">See <a href="#one">first</a> and <a href="#two">second</a></uni-text>',
    ),
  'children under markup': () =>
    mount(
      '<uni-text markup font-size="30">See <a href="#one">first</a> and <a href="#two">second</a></uni-text>',
    ),
};

function synthetic(text, type, [clientX, clientY]) {
  const init = { clientX, clientY, bubbles: true, cancelable: true, composed: true };
  text.dispatchEvent(new PointerEvent(type, init));
}

async function tabInto(text) {
  const before = text.parentNode.insertBefore(document.createElement('input'), text);
  before.focus();
  await sendKeys({ press: 'Tab' });
}

for (const [kind, mountLinks] of Object.entries(KINDS)) {
  describe(`links from ${kind}`, () => {
    it('fire their events once and navigate, when clicked', async () => {
      const text = await mountLinks();
      const hashes = recordNavigation();
      const events = observe(text.parentNode, 'gf-text-click', 'gf-range-click', 'click');
      await mouse('click', pointIn(text, 'second', 0.05));
      await until(() => hashes.length > 0);
      expect(hashes).to.eql(['#two']);
      expect(events.map(({ type }) => type)).to.eql(['gf-text-click', 'gf-range-click', 'click']);
      const start = text.cleanText.indexOf('second');
      expect(events[0].hit.start).to.equal(start);
      expect(events[1].range).to.include({ type: 'link', href: '#two', start, end: start + 6 });
    });

    it('do not navigate when gf-range-click is cancelled', async () => {
      const text = await mountLinks();
      const clicks = record(text, 'gf-range-click');
      await mouse('click', pointIn(text, 'first'));
      synthetic(text, 'click', pointIn(text, 'first'));
      await frames(2);
      expect([clicks.length, location.hash]).to.eql([2, '']);
    });

    it('are entered and left, and say what is hovered', async () => {
      const text = await mountLinks();
      const events = observe(text, 'gf-range-enter', 'gf-range-leave');
      const hovers = observe(text, 'gf-hover-change');
      for (const across of [0.1, 0.9]) await mouse('move', pointIn(text, 'first', across));
      expect(text.currentHoverRange.href).to.equal('#one');
      expect(text.cleanText[text.lastHoverResult.start]).to.equal('t');
      expect(highlightsOf(text)[0].x).to.be.closeTo(rectsOfWord(text, 'first')[0].x, 2.1);
      await mouse('move', pointIn(text, 'second'));
      await mouse('move', [700, 500]);
      expect(events.map(({ type, range }) => `${type.slice(9)} ${range.data}`)).to.eql([
        ...['enter #one', 'leave #one', 'enter #two', 'leave #two'],
      ]);
      expect(hovers.map(({ hit }) => !!hit)).to.eql([true, true, true, false]);
      expect([text.lastHoverResult, text.currentHoverRange]).to.eql([undefined, undefined]);
      expect(highlightsOf(text)).to.eql([]);
    });

    it('are real links under the pointer, for its cursor and its other buttons', async () => {
      const text = await mountLinks();
      const events = observe(text, 'pointerdown');
      let link;
      text.addEventListener('pointerdown', (event) => {
        link = event.composedPath().find(({ localName }) => localName === 'a');
      });
      record(text, 'gf-range-click');
      await mouse('click', pointIn(text, 'second'));
      expect(events).to.have.length(1);
      expect(link.hash).to.equal('#two');
      expect(getComputedStyle(link).cursor).to.equal('pointer');
    });

    it('are reached by Tab, show focus, and follow Enter', async () => {
      const text = await mountLinks();
      const hashes = recordNavigation();
      const clicks = observe(text, 'gf-range-click', 'gf-text-click');
      const before = await screenshot(text);
      await tabInto(text);
      await sendKeys({ press: 'Tab' });
      expect((await screenshot(text)).data).not.to.eql(before.data);
      await sendKeys({ press: 'Enter' });
      await until(() => hashes.length > 0);
      expect(hashes).to.eql(['#two']);
      expect(clicks.map(({ range, hit }) => [range.href, hit])).to.eql([['#two', undefined]]);
    });

    it('answer synthetic events on the element', async () => {
      const text = await mountLinks();
      const hashes = recordNavigation();
      const events = observe(
        text.parentNode,
        'gf-range-enter',
        'gf-range-click',
        'gf-range-leave',
        'click',
      );
      for (const type of ['pointermove', 'click', 'pointerout'])
        synthetic(text, type, pointIn(text, 'first'));
      await until(() => hashes.length > 0);
      expect(hashes).to.eql(['#one']);
      expect(events.map(({ type }) => type)).to.eql([
        'gf-range-enter',
        'gf-range-click',
        'click',
        'gf-range-leave',
      ]);
    });
  });
}

describe('links', () => {
  it('are not made from markup that leads to a script or to data', async () => {
    recordWarnings();
    const urls = [
      'javascript:alert(1)',
      ' JaVaScRiPt:1',
      'java\tscript:1',
      'data:text/html,x',
      'tel:1',
    ];
    const text = await mountMarkup(urls.map((url) => `<a href="${url}">x</a>`).join(' '));
    const links = [...text.shadowRoot.querySelectorAll('a')];
    expect(links.map(({ href }) => href)).to.eql(['tel:1']);
  });

  it('follow the page’s :hover and :focus colours', async () => {
    addStyles('a:hover, a:focus { color: red; outline: none }');
    const text = await KINDS.children();
    text.highlighter = () => null;
    const redInk = async () => (await frames(2), pixelsOf(await drawingOf(text), RED).length);
    await mouse('move', pointIn(text, 'first'));
    expect(await redInk()).to.be.above(100);
    await mouse('move', [700, 500]);
    expect(await redInk()).to.equal(0);
    text.querySelector('a').focus();
    expect(await redInk()).to.be.above(100);
  });

  it('are not needed for an underline that comes with :hover', async () => {
    addStyles('uni-text:hover { text-decoration: underline red }');
    const text = await mount('<uni-text font-size="30">Plain</uni-text>');
    await mouse('move', pointIn(text, 'Plain'));
    await frames(2);
    expect(pixelsOf(await drawingOf(text), RED).length).to.be.above(50);
  });

  it('keep focus when the text around them changes', async () => {
    const text = await mountMarkup('<link=#one>Go</link> in 3');
    await tabInto(text);
    text.text = '<link=#one>Go</link> in 2';
    flush();
    expect(text.shadowRoot.activeElement.hash).to.equal('#one');
    expect(highlightsOf(text)).to.have.length(1);
  });

  it('are left when the text changes under a still pointer', async () => {
    const text = await mountMarkup('<link=#one>Going</link>');
    await mouse('move', pointIn(text, 'Going'));
    const leaves = observe(text, 'gf-range-leave');
    text.text = 'Gone for good';
    await settled();
    await until(() => leaves.length > 0);
    expect(highlightsOf(text)).to.eql([]);
  });

  it('have kin that lead nowhere, and are buttons to the keyboard', async () => {
    const text = await mountMarkup('Take the <item=sword>sword</item>');
    text.addStyle(new Style(new TagRule('item'), new InteractiveModifier()));
    flush();
    const clicks = observe(text, 'gf-range-click');
    await tabInto(text);
    expect(text.shadowRoot.activeElement.role).to.equal('button');
    for (const press of ['Enter', ' ']) await sendKeys({ press });
    await mouse('click', pointIn(text, 'sword'));
    expect(clicks.map(({ range }) => `${range.type} ${range.data}`)).to.eql(
      Array(3).fill('item sword'),
    );
  });
});

describe('the highlighter', () => {
  it('can be replaced, and is asked for each state', async () => {
    const text = await KINDS.markup();
    record(text, 'gf-range-click');
    const kinds = [];
    text.highlighter = ({ kind }) => (kinds.push(kind), kind === 'press' ? { color: 'red' } : null);
    await mouse('move', pointIn(text, 'first'));
    expect(highlightsOf(text)).to.eql([]);
    await mouse('down');
    const [{ width, height }] = rectsOfWord(text, 'first');
    const red = pixelsOf(await screenshot(text), RED).length;
    expect(red / (width * height)).to.be.within(0.5, 0.95);
    await mouse('up');
    expect([...new Set(kinds)]).to.eql(['hover', 'press']);
  });

  it('gives way to the default when it throws', async () => {
    const text = await KINDS.markup();
    const errors = record(text, 'gf-error');
    text.highlighter = () => JSON.parse('{');
    await mouse('move', pointIn(text, 'first'));
    await until(() => errors.length > 0);
    expect(errors[0].message).to.contain('The highlighter failed');
    expect(highlightsOf(text)).to.have.length(1);
  });
});

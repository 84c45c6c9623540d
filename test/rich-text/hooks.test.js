import { expect } from 'chai';
import { flush, settled, TextDirty } from '../../elements/index.ts';
import { addPageTextHook } from '../../src/dom/text/state/hooks.ts';
import { Modifier, Style, TagRule } from '../../src/markup/index.ts';
import { Panel } from '../../src/three.ts';
import {
  addStyles,
  afterTest,
  frames,
  mount,
  record,
  rectOf,
  replace,
  totalInk,
} from '../support/page.js';
import { drawingOf, mountMarkup, pixelsOf, until } from './support.js';

describe('hooks', () => {
  it('are called in order, for the element and for the page', async () => {
    const text = await mount('<uni-text line-height="20px">One</uni-text>');
    const calls = [];
    const note = (name) => (value) =>
      calls.push(typeof value === 'number' ? `${name} ${value}` : name);
    const removers = ['dirtyFlagsChanged', 'rebuilding', 'beforeMesh', 'heightChanged'].map(
      (name) => text.addHook(name, note(name)),
    );
    flush();
    for (const name of ['beforeProcess', 'meshApplied', 'afterProcess']) {
      removers.push(addPageTextHook(name, note(name)));
    }
    calls.length = 0;
    text.color = 'red';
    text.text = 'One\nOne';
    flush();
    for (const remove of removers) remove();
    text.text = 'Two';
    flush();
    expect(calls).to.eql([
      `dirtyFlagsChanged ${TextDirty.Paint}`,
      `dirtyFlagsChanged ${TextDirty.All}`,
      ...['beforeProcess', 'rebuilding', 'beforeMesh', 'heightChanged 40'],
      ...['meshApplied', 'afterProcess'],
    ]);
  });

  it('take a change made in beforeProcess into the same update', async () => {
    const text = await mount('<uni-text>One</uni-text>');
    const rendered = record(text, 'gf-rendered');
    afterTest(addPageTextHook('beforeProcess', () => (text.text = 'Neon')));
    text.text = 'Two';
    await settled();
    expect([text.cleanText, rendered.length]).to.eql(['Neon', 1]);
  });

  it('let the element or a modifier add glyphs before the mesh', async () => {
    const text = await mountMarkup('<twice>H</twice>', 'font-size="40" no-global-preset');
    const again = (x) => (mesh) => mesh.addText('H', { x, y: mesh.layout.baseline });
    class Twice extends Modifier {
      apply() {}
      beforeMesh = again(100);
    }
    text.addStyle(new Style(new TagRule('twice'), new Twice()));
    await settled();
    const two = totalInk(await drawingOf(text));
    text.addHook('beforeMesh', again(200));
    await settled();
    expect(totalInk(await drawingOf(text)) / two).to.be.closeTo(3 / 2, 0.02);
    expect(text.resultGlyphs).to.have.length(1);
  });

  it('report one that throws, and refuse an unknown name', async () => {
    const text = await mount('<uni-text>One</uni-text>');
    const errors = record(text, 'gf-error');
    text.addHook('rebuilding', () => JSON.parse('{'));
    text.text = 'Other';
    await settled();
    expect(errors[0].message).to.contain('The rebuilding hook failed');
    expect(text.resultGlyphs).to.have.length(5);
    expect(() => text.addHook('rebuild', () => {})).to.throw(TypeError, 'rebuilding, beforeMesh');
  });
});

describe('animated text', () => {
  const HTML = '<div><uni-text font-size="60" font-weight="900">H<b>H</b></uni-text></div>';
  const LONG = '100s linear';
  const COLORS = { color: ['#000', '#f00'] };
  const starts = {
    'a transition around it': (text) => {
      addStyles(`div { transition: color ${LONG} } .on { color: #f00 }`);
      getComputedStyle(text.parentNode).color;
      text.parentNode.className = 'on';
    },
    'a CSS animation on it': () =>
      addStyles(`uni-text { animation: on ${LONG} forwards } @keyframes on { to { color: #f00 } }`),
    'a CSS animation on a child': () =>
      addStyles(`b { animation: on ${LONG} forwards } @keyframes on { to { color: #f00 } }`),
    'a Web Animation on it': (text) =>
      text.animate(COLORS, { duration: 100_000, fill: 'forwards' }),
    'a Web Animation around it': (text) =>
      text.parentNode.animate(COLORS, { duration: 100_000, fill: 'forwards' }),
  };

  for (const [name, start] of Object.entries(starts)) {
    it(`follows ${name}, to its end`, async () => {
      const text = (await mount(HTML)).firstChild;
      let steps = 0;
      text.addHook('animated', () => steps++);
      start(text);
      await frames(3);
      const [animation] = document.getAnimations();
      animation.currentTime = 50_000;
      await until(() => steps > 0);
      await frames(2);
      expect(pixelsOf(await drawingOf(text), [135, 0, 0]).length).to.be.above(500);
      animation.finish();
      await frames(2);
      expect(pixelsOf(await drawingOf(text), [255, 0, 0]).length).to.be.above(500);
    });
  }

  it('follows an animation of its size on every frame, and then rests', async () => {
    const text = await mount('<uni-text>Grow</uni-text>');
    const animation = text.animate(
      { fontSize: ['10px', '110px'] },
      { duration: 50_000, fill: 'both' },
    );
    await frames(2);
    const lags = [];
    for (let i = 0; i < 3; i++) {
      await new Promise(requestAnimationFrame);
      const wanted = parseFloat(getComputedStyle(text).fontSize);
      await new Promise((resolve) => text.addEventListener('gf-rendered', resolve, { once: true }));
      lags.push(Math.abs(text.textLayout.fontSize - wanted));
    }
    expect(Math.max(...lags)).to.be.below(0.001);
    animation.finish();
    await until(() => text.textLayout.fontSize === 110);
    await settled();
    await frames(3);
    let requests = 0;
    replace(
      window,
      'requestAnimationFrame',
      (original) => (callback) => (requests++, original(callback)),
    );
    await frames(3);
    expect(requests).to.equal(3);
  });
});

describe('a change of the text alone', () => {
  it('lays the tree out only if the label’s size changes, and ends as a fresh label does', async () => {
    const html = (
      text,
    ) => `<flex-root align-items="baseline"><uni-text width="90" text-align="center"
      text="${text}"></uni-text><uni-text text="${text}"></uni-text><uni-text>End</uni-text></flex-root>`;
    const root = await mount(html('One'));
    const layouts = record(root, 'gf-layout');
    root.firstChild.text = 'Seven';
    flush();
    expect(layouts).to.eql([]);
    const shown = ({ children }) =>
      Array.from(children, (label) => [rectOf(label), label.textLayout.lines]);
    for (const text of ['Eleven', 'A text that has to wrap', 'Two', '', 'Ten']) {
      root.children[0].text = root.children[1].text = text;
      flush();
      expect(shown(root), text).to.eql(shown(await mount(html(text))));
    }
  });

  it('reaches the DOM of a label on a panel, soon or when asked', async () => {
    const text = await mount('<uni-text text="One"></uni-text>');
    const panel = new Panel(text);
    afterTest(() => panel.dispose());
    await settled();
    text.text = 'Two';
    flush();
    expect(text.shadowRoot.textContent).to.equal('Two');
    text.text = 'Ten';
    await until(() => text.shadowRoot.textContent === 'Ten');
  });

  it('reads no style of the label', async () => {
    const root = await mount(
      '<flex-root><uni-text text="One"></uni-text><uni-text>Two</uni-text></flex-root>',
    );
    const [first, second] = root.children;
    const reads = [];
    for (const { box } of [first, second]) {
      const get = (target, name) => (reads.push(name), target[name]);
      Object.defineProperty(box, 'computed', { value: new Proxy(box.computed, { get }) });
    }
    first.text = 'Neon';
    second.textContent = 'Tow';
    root.relayout();
    expect(reads).to.eql([]);
    expect([first.resultGlyphs.length, second.cleanText]).to.eql([4, 'Tow']);
  });
});

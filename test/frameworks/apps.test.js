// One small app in each framework, held to the same interface written as plain HTML.
import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { insert, openFrame, record, rectOf, replace } from '../support/page.js';

const INITIAL = { width: 80, grow: 1, autoSize: false, name: 'you', text: 'Set', items: [1, 2, 3] };

const attribute = (name, value) => (value == null ? '' : `${name}="${value}"`);

const plainHtml = ({ width, grow, autoSize, adapter, name, text, items, note, pin }) => `
  <flex-root flex-direction="column" gap="4" snap>
    <flex-item gap="2">
      <flex-item ${attribute('width', width)} ${attribute('flex-grow', grow)} height="10">Sized</flex-item>
      <flex-item ${attribute('width', adapter?.measure().width)}></flex-item>
      <uni-text width="90" height="16" ${autoSize ? 'auto-size' : ''}>Hello <b>${name}</b>!</uni-text>
      <uni-text ${attribute('text', text)} max-lines="1">Children</uni-text>
    </flex-item>
    <flex-item gap="3">
      ${items.map((item) => `<flex-item width="${10 * item}"><uni-text>${item}</uni-text></flex-item>`).join('')}
    </flex-item>
    ${note ? `<button>${note}</button>` : ''}
    <flex-item>${note ? `<uni-text>${note}</uni-text>` : 'No note'}</flex-item>
    <pinned-layout height="60" radius="400" surface="cylinder">
      <button pin="top-right" pin-offset="9 0" ${autoSize ? 'pin-inside' : ''}>Pinned</button>
      <text-box ${attribute('pin', pin)} width="50" height="20" overflow-to="plain-rest">Hello ${name}, and more</text-box>
      <text-box id="plain-rest" pin="bottom"></text-box>
    </pinned-layout>
  </flex-root>`;

/** Each element's box and text. The text inside a `<uni-text>` is told by that element. */
function outcomeOf(page) {
  return [...page.querySelectorAll(':not(b)')].map((element) =>
    JSON.stringify([
      element.localName,
      rectOf(element, page).map((value) => value.toFixed(1)),
      element.cleanText,
      element.resultSize,
    ]),
  );
}

async function expectShown(page, state) {
  const plain = insert(plainHtml(state));
  await settled();
  expect(outcomeOf(page)).to.eql(outcomeOf(plain));
  plain.remove();
}

async function serverHtml(framework) {
  const query = new URLSearchParams({ state: JSON.stringify(INITIAL) });
  return (await fetch(`/apps/${framework}.html?${query}`)).text();
}

function behaviours(framework, hydrate) {
  let page, app, state, complaints;
  const $ = (css) => page.querySelector(css);

  async function change(changes) {
    state = { ...state, ...changes };
    await app.update(state);
    await expectShown(page, state);
  }

  beforeEach(async () => {
    const { start } = await import(`/apps/${framework}.js`);
    complaints = record(document, 'gf-error');
    for (const level of ['warn', 'error'])
      replace(console, level, () => (message) => complaints.push(message));
    state = INITIAL;
    page = insert(hydrate ? await serverHtml(framework) : '');
    const served = $('flex-root');
    if (hydrate) await expectShown(page, state);
    app = start(page, state, { hydrate });
    await expectShown(page, state);
    if (hydrate) expect($('flex-root'), 'the root that was served').to.equal(served);
  });

  /** A test that also fails on any warning, from the framework or from us. */
  const quietly = (title, body) =>
    it(title, async () => {
      await body();
      expect(complaints).to.eql([]);
    });

  quietly('binds attributes and properties, and unbinds them', async () => {
    expect($('flex-root').snap).to.equal(true);
    await change({ width: 120, grow: 0 });
    expect(rectOf($('#bound'))[2]).to.equal(120);
    for (const nothing of [undefined, null]) {
      for (const width of [70, '25%']) {
        await change({ width, grow: 2, text: 'Bound' });
        await change({ width: nothing, grow: nothing, text: nothing });
      }
    }
    await change({ width: 0, text: '' });
  });

  quietly('binds true and false to an attribute', async () => {
    for (const autoSize of [true, false, true, undefined]) {
      await change({ autoSize, name: 'everyone here' });
      expect(!!$('#greeting').autoSize).to.equal(!!autoSize);
    }
  });

  quietly('binds an object', async () => {
    await change({ adapter: { measure: () => ({ width: 33, height: 0 }) } });
    expect(rectOf($('#adapted'))[2]).to.equal(33);
    await change({ adapter: undefined });
  });

  quietly('moves a pin', async () => {
    for (const pin of ['center', 'left', undefined]) await change({ pin });
  });

  quietly('hears events', async () => {
    const events = [];
    await change({ onLayout: (event) => events.push(event), width: 50, grow: 0 });
    const { box } = events.at(-1).changes.find(({ element }) => element === $('#bound'));
    expect(box.width).to.equal(50);
  });

  quietly('reorders a keyed list, and keeps its elements', async () => {
    const [one, two, three] = $('#list').children;
    await change({ items: [3, 1, 2] });
    expect([...$('#list').children]).to.have.ordered.members([three, one, two]);
    for (const items of [[2, 4, 3], [], [5, 1]]) await change({ items });
  });

  quietly('adds and removes conditional children', async () => {
    for (const note of ['A note', undefined, 'Another']) await change({ note });
  });

  quietly('updates text', async () => {
    await change({ name: 'Zoë', text: 'Other text' });
    expect($('#greeting').cleanText).to.equal('Hello Zoë!');
    expect($('#text').cleanText).to.equal('Other text');
    expect($('#rest').textLayout.lines).to.have.length(1);
  });

  quietly('unmounts with a change still waiting', async () => {
    const root = $('flex-root');
    await app.update({ ...state, items: [4] });
    const layouts = record(root, 'gf-layout');
    await app.unmount();
    await settled();
    expect(page.children).to.be.empty;
    expect(layouts).to.be.empty;
  });
}

for (const framework of ['react', 'vue', 'svelte', 'lit']) {
  describe(`an app in ${framework}`, () => {
    describe('rendered in the browser', () => behaviours(framework, false));
    if (framework !== 'lit') describe('rendered on a server', () => behaviours(framework, true));

    it('may render before the library has loaded', async () => {
      const frame = await openFrame('<div style="width: 400px"></div>');
      const page = frame.contentDocument.querySelector('div');
      const load = (url) => frame.contentWindow.eval(`import('${url}')`);
      const app = (await load(`/apps/${framework}.js`)).start(page, INITIAL, {});
      const library = await load('/dist/browser/glyphframe.js');
      await library.settled();
      await expectShown(page, INITIAL);

      const state = { ...INITIAL, width: undefined, grow: 0, text: 'Later', items: [3, 2] };
      await app.update(state);
      await library.settled();
      await expectShown(page, state);
    });
  });
}

import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { elementOf, flush, registerAdapter, settled } from '../../elements/index.ts';
import {
  addStyles,
  afterTest,
  frames,
  imageUrl,
  insert,
  mount,
  record,
  recordWarnings,
  rectOf,
} from '../support/page.js';
import { chromiumOnly } from '../support/browsers.js';
import { expectNativeBoxes, expectRect } from '../support/twin.js';

const plain = (more = '', css = '') =>
  `<div style="width: 30px; height: 10px; ${css}" ${more}></div>`;
const ours = (more = '') => `<flex-item width="20" height="10" ${more}></flex-item>`;
const ROW = '<flex-root gap="16"><slot></slot></flex-root>';

async function component(template, children, options) {
  const host = insert(`<div>${children}</div>`).firstChild;
  const shadow = host.attachShadow({ mode: 'open', ...options });
  shadow.innerHTML = template;
  await settled();
  const lefts = () =>
    [...host.children].map((child) => (child.checkVisibility() ? rectOf(child)[0] : null));
  return { host, shadow, root: shadow.querySelector('flex-root'), lefts };
}

function textRect(text, origin) {
  const range = new Range();
  range.selectNodeContents(text);
  return rectOf(range, origin);
}

describe('a container around a <slot>', () => {
  for (const mode of ['open', 'closed']) {
    it(`has each assigned node for an item, in a shadow root that is ${mode}`, async () => {
      const { host, lefts } = await component(ROW, plain() + ours('flex="1"') + plain(), { mode });
      expect(lefts()).to.eql([0, 46, 370]);
      expect(host.children[1].boxSizes().border).to.eql({ x: 46, y: 0, width: 308, height: 10 });
    });
  }

  for (const [when, update] of Object.entries({ 'flush()': flush, 'the next frame': frames })) {
    it(`follows nodes that come, go, move and change slot, by ${when}`, async () => {
      const { host, lefts } = await component(
        `<flex-root gap="16"><slot name="first"></slot><slot></slot></flex-root>`,
        plain() + ours(),
      );
      const [a, b] = host.children;
      for (const [change, expected] of [
        [() => host.insertAdjacentHTML('afterbegin', ours()), [0, 36, 82]],
        [() => host.append(a), [0, 36, 72]],
        [() => (a.slot = 'first'), [46, 82, 0]],
        [() => (b.slot = 'first'), [82, 0, 36]],
        [() => (b.slot = 'nowhere'), [46, null, 0]],
        [() => (a.style.width = '50px'), [66, null, 0]],
        [() => a.remove(), [0, null]],
      ]) {
        change();
        await update();
        expect(lefts(), `${change}`).to.eql(expected);
      }
    });
  }

  it('follows a slot that is assigned by hand', async () => {
    const { host, shadow, lefts } = await component(ROW, plain() + ours(), {
      slotAssignment: 'manual',
    });
    shadow.querySelector('slot').assign(host.lastChild, host.firstChild);
    await frames();
    expect(lefts()).to.eql([36, 0]);
  });

  it('lays out the fallback while nothing is assigned', async () => {
    const { host, shadow } = await component(
      `<flex-root gap="16"><slot>${plain() + ours()}</slot><i></i></flex-root>`,
      '',
    );
    const end = () => rectOf(shadow.querySelector('i'), host)[0];
    expect(end()).to.equal(82);
    host.innerHTML = plain();
    flush();
    expect(end()).to.equal(46);
  });

  it('sees through a slot that is passed on to another component', async () => {
    const { shadow, lefts } = await component(
      `<div>${plain()}<slot></slot></div>`,
      ours() + plain(),
    );
    shadow.firstChild.attachShadow({ mode: 'open' }).innerHTML = ROW;
    await settled();
    expect(lefts()).to.eql([46, 82]);
  });

  it('places a bare label, and follows its text', async () => {
    const { host } = await component(
      `<flex-root gap="8" height="60" align-items="center" justify-content="end">${ours()}<slot></slot></flex-root>`,
      'Save',
    );
    for (const data of ['Save', 'Save and leave']) {
      host.firstChild.data = data;
      await frames();
      const [x, y, width, height] = textRect(host.firstChild, host);
      expectRect([x + width, y + height / 2], [400, 30], 0.6);
      expect(rectOf(host.shadowRoot.querySelector('flex-item'))[0]).to.be.closeTo(x - 28, 0.1);
    }
  });

  it('follows CSS that resizes a slotted element, and a picture that loads', async () => {
    const { host, lefts } = await component(
      ROW,
      `<b style="display: block"></b><img alt="">${ours()}`,
    );
    addStyles('b { width: 50px }');
    await frames(2);
    expect(lefts()[1]).to.equal(66);
    host.children[1].src = imageUrl(40, 10);
    await host.children[1].decode();
    await frames(2);
    expect(lefts()).to.eql([0, 66, 122]);
  });

  it('sets no attribute of a slotted node, and gives one back as it was', async () => {
    const children = plain('', 'margin: 5px') + ours();
    const { host } = await component(ROW, children);
    const [a, b] = host.children;
    expect(host.innerHTML).to.equal(insert(children).innerHTML);
    host.after(a, b);
    await settled();
    expect([a, b].flatMap((each) => each.getAnimations())).to.eql([]);
    expect(rectOf(b, a)).to.eql([-5, 15, 20, 10]);
  });

  it('keeps the boxes when a library cancels every animation', async () => {
    const { host, lefts } = await component(ROW, plain() + ours() + plain());
    for (const animation of host.getAnimations({ subtree: true })) animation.cancel();
    await frames(3);
    expect(lefts()).to.eql([0, 46, 82]);
  });

  it('leaves slotted controls their focus, their clicks and the order of Tab', async () => {
    const { host } = await component(ROW, '<button style="order: 1">a</button><button>b</button>');
    const [a, b] = host.children;
    const clicks = record(a, 'click');
    const { x, y } = a.getBoundingClientRect();
    await executeServerCommand('click', { x: x + 5, y: y + 5 });
    host.append('more');
    await frames(2);
    expect([clicks.length, document.activeElement === a, rectOf(b)[0]]).to.eql([1, true, 0]);
    await sendKeys({ press: 'Tab' });
    expect(document.activeElement).to.equal(b);
  });

  it('tells of slotted items in the root’s gf-layout, and of no other root', async () => {
    const events = record(document, 'gf-layout');
    const { host, root } = await component(ROW, plain() + ours());
    expect(events.length).to.equal(1);
    expect(events[0].changes.map(({ element }) => element)).to.have.members([
      root,
      ...host.children,
    ]);
  });

  it('gives them to the root’s algorithm and adapters', async () => {
    afterTest(registerAdapter('u', () => ({ measure: () => ({ width: 7, height: 9 }) })));
    const { host, root } = await component(ROW, `<u></u>${ours()}Label`);
    let seen;
    root.layoutAlgorithm = {
      measure: () => ({ width: 0, height: 0 }),
      arrange(items, area) {
        seen = items.map(elementOf);
        items.forEach((item, index) => area.place(item, { x: 50 * index, y: 5 }));
      },
    };
    flush();
    expect(seen).to.eql([...host.childNodes]);
    expect([...host.children].map((child) => rectOf(child))).to.eql([
      [0, 5, 7, 9],
      [50, 5, 20, 10],
    ]);
    expect(textRect(host.lastChild, host)[0]).to.equal(100);

    const errors = record(document, 'gf-error');
    host.prepend('Another');
    flush();
    expect(errors.map(({ message }) => message)).to.have.length(1);
    expect(errors[0].message).to.contain('several runs of bare text');
  });

  it('has what comes through a flex-ignore slot cover it, behind the rest', async () => {
    const { host } = await component(
      '<flex-root padding="10"><slot name="back" flex-ignore></slot><slot></slot></flex-root>',
      `${plain()}<p slot="back"></p>`,
    );
    const [item, backdrop] = host.children;
    const { x, y } = item.getBoundingClientRect();
    expect([item, backdrop].map((each) => rectOf(each))).to.eql([
      [10, 10, 30, 10],
      [0, 0, 400, 30],
    ]);
    expect([1, -5].map((by) => document.elementFromPoint(x + by, y + by))).to.eql([item, backdrop]);
  });

  for (const [what, html, change] of [
    ['has both', 'flex-ignore style="display: contents"', () => {}],
    ['gains flex-ignore', 'style="display: contents"', (div) => div.toggleAttribute('flex-ignore')],
    ['gains display: contents', 'flex-ignore', (div) => (div.style.display = 'contents')],
  ]) {
    it(`is covered by the children of an ignored element with no box, which ${what}`, async () => {
      const { root } = await component(
        `<flex-root padding="10"><div ${html}><p></p><flex-item></flex-item></div>${plain()}</flex-root>
        <div style="display: flex; padding: 10px">${plain()}</div>`,
        '',
      );
      change(root.firstChild);
      await settled();
      const native = root.nextElementSibling;
      for (const cover of root.firstChild.children)
        expect(rectOf(cover, root)).to.eql(rectOf(native, native));
    });
  }

  it('shrinks a slot that has a box as CSS does, also after its content changes', async () => {
    const items = `<slot style="display: block; min-width: 0"></slot>${plain('', 'width: 100px')}`;
    const laidOut = await component(`<flex-root width="100">${items}</flex-root>`, plain());
    const native = await component(
      `<div style="display: flex; width: 100px">${items}</div>`,
      plain(),
    );
    for (const width of ['100px', '300px']) {
      for (const { host } of [laidOut, native]) host.firstChild.style.width = width;
      flush();
      expectRect(...[laidOut, native].map(({ shadow }) => rectOf(shadow.querySelector('slot'))));
    }
  });

  it('works again after its host has left the page and come back', async () => {
    const { host, lefts } = await component(ROW, plain() + ours());
    const page = host.parentNode;
    host.remove();
    await settled();
    host.prepend(host.lastChild);
    page.append(host);
    await settled();
    expect(lefts()).to.eql([0, 36]);
  });
});

describe('display: contents', () => {
  const inner = plain() + ours('flex="1"');
  for (const [what, html] of Object.entries({
    'on plain HTML': `<div style="display: contents; padding: 9px">${inner}</div>`,
    'as an attribute': `<flex-item display="contents" padding="9" border-width="3">${inner}</flex-item>`,
    'in the CSS of an item': `<flex-item style="display: contents" padding="9">${inner}</flex-item>`,
    'on a root': `<flex-root display="contents" gap="1">${inner}</flex-root>`,
  })) {
    it(`${what} leaves the children to the container`, () => {
      const root = insert(`<flex-root gap="10">${ours()}${html}</flex-root>`).firstChild;
      flush();
      expect([...root.lastChild.children].map((child) => rectOf(child, root))).to.eql([
        [30, 0, 30, 10],
        [70, 0, 330, 10],
      ]);
    });
  }

  it('on a component leaves it the children of its shadow root', async () => {
    const root = insert(`<flex-root gap="10">${ours()}<span></span></flex-root>`).firstChild;
    const shadow = root.lastChild.attachShadow({ mode: 'open' });
    shadow.innerHTML = `<style>:host { display: contents }</style>${plain() + ours()}`;
    await settled();
    shadow.children[1].style.width = '50px';
    await frames();
    expect(rectOf(shadow.lastChild, root)[0]).to.equal(90);
  });

  it('can come and go', async () => {
    const root = await mount(
      `<flex-root gap="10"><flex-item padding="5">${ours() + ours()}</flex-item></flex-root>`,
    );
    const lefts = [];
    for (const display of ['contents', undefined, 'contents']) {
      root.firstChild.display = display;
      await frames();
      lefts.push(rectOf(root.firstChild.lastChild, root)[0]);
    }
    expect(lefts).to.eql([30, 25, 30]);
    expect(root.firstChild.boxSizes().border).to.eql({ x: 0, y: 0, width: 0, height: 0 });
  });

  it('leaves a text as an item with no style of its own, and the top of a tree as it is', async () => {
    const root = await mount(
      '<flex-root display="contents" padding="4"><uni-text display="contents" margin="9">Hi</uni-text></flex-root>',
    );
    expect(rectOf(root.firstChild).slice(0, 2)).to.eql([4, 4]);
  });

  it('is refused with a warning where a pin needs the box', async () => {
    const warnings = recordWarnings();
    const layout = await mount(
      `<pinned-layout height="50"><flex-item pin="bottom" display="contents">${ours()}</flex-item></pinned-layout>`,
    );
    expect(rectOf(layout.firstChild)).to.eql([190, 40, 20, 10]);
    expect(warnings).to.eql([
      '<flex-item>: display="contents" is not possible with pins. Using flex.',
    ]);
  });
});

describe('an item with a container’s attribute', () => {
  const BUTTONS = '<button>a</button><button>b</button>';
  for (const [attributes, content] of [
    ['flex-direction="column" gap="10"', BUTTONS],
    ['flex-flow="column"', BUTTONS],
    ['width="30" flex-wrap="wrap"', BUTTONS],
    ['column-gap="7"', `${BUTTONS} text`],
    ['width="64" height="64" justify-content="center" align-items="center"', '<b>7</b>'],
    [
      'width="64" height="64" justify-content="center" align-items="center"',
      '<svg width="24" height="24"></svg>',
    ],
    ['width="90" justify-content="end"', 'one<br>two<template></template> three<i>x</i>'],
    [
      'width="64" height="64" align-items="end" justify-content="center"',
      plain('', 'position: absolute'),
    ],
  ]) {
    const suite = content.includes('<br>')
      ? chromiumOnly('Firefox makes an item of a <br>')
      : { it };
    suite.it(`lays out ${content} by ${attributes}`, async () => {
      const root = await mount(
        `<flex-root align-items="start"><flex-item ${attributes}>${content}</flex-item></flex-root>`,
      );
      expectNativeBoxes(root.parentNode);
    });
  }

  it('centres its bare text', async () => {
    const { firstChild: item } = await mount(
      '<flex-root><flex-item width="64" height="64" justify-content="center" align-items="center">7</flex-item></flex-root>',
    );
    const [x, y, width, height] = textRect(item.firstChild, item);
    expectRect([x + width / 2, y + height / 2], [32, 32], 0.6);
  });

  it('is a leaf again without it', async () => {
    const { firstChild: item } = await mount(
      `<flex-root><flex-item>${plain() + plain()}</flex-item></flex-root>`,
    );
    const corners = [];
    for (const change of [{}, { gap: 4 }, { gap: undefined }, { display: 'flex' }]) {
      Object.assign(item, change);
      flush();
      corners.push(rectOf(item.lastChild).slice(0, 2));
    }
    expect(corners.flat()).to.eql([0, 10, 34, 0, 0, 10, 30, 0]);
  });
});

describe('an element’s root', () => {
  it('and its update algorithm can be reached from any item, a slotted one too', async () => {
    const { host, root } = await component(ROW, `<flex-item>${ours()}</flex-item>`);
    const item = host.firstChild.firstChild;
    const calls = [];
    const controls = { schedule: () => calls.push('schedule'), update: () => calls.push('update') };
    for (const mode of [undefined, 'immediate', 'manual']) {
      root.updateMode = mode;
      item.rootUpdateAlgorithm.invalidated(controls, { kind: 'forced', element: item });
    }
    expect(calls).to.eql(['schedule', 'update']);
    root.updateAlgorithm = { invalidated: ({ schedule }) => schedule() };
    expect(item.layoutRoot).to.equal(root);
    expect(item.rootUpdateAlgorithm).to.equal(root.updateAlgorithm);
  });
});

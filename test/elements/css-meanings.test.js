// Holds attributes to what the CSS property of the same name does in the browser.
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { flush } from '../../elements/index.ts';
import { PROPERTIES } from '../../src/tree/properties.ts';
import { frames, mount, recordWarnings, rectOf } from '../support/page.js';
import { expectNativeBoxes } from '../support/twin.js';

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const topAt = (root, x, y) => {
  const corner = root.getBoundingClientRect();
  return root.getRootNode().elementFromPoint(corner.x + x, corner.y + y);
};

describe('logical properties', () => {
  const LOGICAL = Object.keys(PROPERTIES).filter((name) => /inline|block/i.test(name));

  it('are all that the browser has for the physical ones in our table', () => {
    const { style } = document.body;
    const inBrowser = [];
    for (const name in style)
      if (
        /^((min|max)?(inline|block)Size|(inset|margin|padding)(Inline|Block)|border(Inline|Block).*Width)/i.test(
          name,
        )
      )
        inBrowser.push(name);
    expect(inBrowser.length).to.be.above(20);
    expect(LOGICAL).to.include.members(inBrowser);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`mean what they do in CSS, on an item and on a root, in ${direction}`, async () => {
      for (const name of LOGICAL.filter((each) => !each.startsWith('overflow'))) {
        const value = PROPERTIES[name].longhands ? '7 13' : /min/.test(name) ? 70 : 13;
        const set = `${kebab(name)}="${value}"`;
        const box = '<flex-item width="30" height="20"></flex-item>';
        const root = await mount(
          `<flex-root ${set} align-items="start"><flex-item ${set}>${box}</flex-item>${box}</flex-root>`,
          `direction: ${direction}; display: flow-root`,
        );
        expectNativeBoxes(root.parentNode);
        root.parentNode.remove();
      }
    });
  }

  it('change sides with the direction', async () => {
    const root = await mount(
      '<flex-root><flex-item width="30" margin-inline-start="20" border-inline-start-width="4"></flex-item></flex-root>',
    );
    root.dir = 'rtl';
    await frames();
    expect([rectOf(root.firstChild)[0], root.firstChild.clientLeft]).to.eql([350, 0]);
  });

  it('beat the physical ones and the shorthands, in whichever order they are written', async () => {
    const root = await mount(
      `<flex-root padding-inline-start="1" padding-left="2" padding-inline="3" padding="4"><flex-item flex="1"
        margin-inline-start="10" margin-left="20" margin-inline="30" margin="40"></flex-item></flex-root>`,
    );
    expect(rectOf(root.firstChild)).to.eql([11, 44, 356, 0]);
  });

  it('make a scroll view', async () => {
    const root = await mount(
      '<flex-root height="50" overflow-block="auto"><flex-item width="9" height="200"></flex-item></flex-root>',
    );
    root.scrollTop = 999;
    expect(root.scrollTop).to.equal(150);
  });

  it('say what shows in place of a bad value', async () => {
    const warnings = recordWarnings();
    await mount('<flex-root padding="4" padding-block-end="auto"></flex-root>');
    expect(warnings).to.eql([
      '<flex-root>: padding-block-end="auto" is not a length of 0 or more. Using the value from padding.',
    ]);
  });
});

describe('position="static"', () => {
  const around = (content, more = '') =>
    `<flex-root height="100" padding="10" border-width="3"><flex-item position="static" left="50" width="80" margin="15" padding="5" ${more}>${content}</flex-item></flex-root>`;
  const COVER = 'position: absolute; inset: 4px';

  for (const direction of ['ltr', 'rtl']) {
    for (const [what, html] of Object.entries({
      'an item in the other direction': around(
        '<flex-item position="absolute" right="30" top="4" width="20" height="9"></flex-item>',
        `direction="${direction === 'ltr' ? 'rtl' : 'ltr'}"`,
      ),
      'an item': around('<flex-item position="absolute" inset="4"></flex-item>'),
      'an item with no insets': around(
        '<flex-item position="absolute" width="50%" height="9"></flex-item>',
      ),
      'an item two levels down': around(
        '<flex-item position="static" margin="7"><flex-item position="absolute" right="0" bottom="10%" width="9"></flex-item></flex-item>',
      ),
      'plain HTML in a leaf': around(`text<div style="${COVER}"></div>`),
      'plain HTML in a container': around(`<div style="${COVER}"></div>`, 'gap="1"'),
    })) {
      it(`passes ${what} that is absolute to the containing block, in ${direction}`, async () => {
        const root = await mount(html, `direction: ${direction}`);
        expectNativeBoxes(root.parentNode);
        for (const change of [
          ['height', 140],
          ['justify-content', 'center'],
        ]) {
          root.setAttribute(...change);
          flush();
          expectNativeBoxes(root.parentNode);
        }
        root.firstChild.removeAttribute('position');
        flush();
        expectNativeBoxes(root.parentNode);
      });
    }
  }

  it('passes on what is absolute deep within a plain child', async () => {
    const root = await mount(around(`<a>link<i style="${COVER}"></i></a>`, 'gap="1"'));
    expectNativeBoxes(root.parentNode);
  });

  it('neither clips nor scrolls what it passes on', async () => {
    const root = await mount(
      around(
        '<flex-item width="9" height="300"></flex-item><flex-item position="absolute" top="0" right="0" width="20" height="20"></flex-item>',
        'overflow="hidden"',
      ),
    );
    const scroller = root.firstChild;
    scroller.scrollTop = 999;
    expect([scroller.scrollTop, scroller.scrollWidth]).to.eql([266, 80]);
    expect(rectOf(scroller.lastChild, root)).to.eql([377, 3, 20, 20]);
    expect(topAt(root, 380, 10)).to.equal(scroller.lastChild);
  });

  it('leaves the top of a tree the containing block, and drops its insets', async () => {
    const root = await mount(
      '<flex-root position="static" left="9" height="40" margin="0 20"><flex-item position="absolute" inset="0"></flex-item></flex-root>',
    );
    expect(rectOf(root.firstChild, root.parentNode)).to.eql([20, 0, 360, 40]);
  });
});

describe('order', () => {
  const ITEMS = {
    'our elements': (order) =>
      `<flex-item width="40" height="20" margin-right="-40" order="${order}"></flex-item>`,
    'plain HTML': (order) =>
      `<div style="width: 40px; height: 20px; margin-right: -40px; order: ${order}"></div>`,
  };
  const setOrder = (item, order) => (('boxSizes' in item ? item : item.style).order = order);

  for (const [kind, item] of Object.entries(ITEMS)) {
    for (const wrap of ['$', '<div style="display: contents">$</div>']) {
      it(`sets the paint order of ${kind} in ${wrap}`, async () => {
        const root = await mount(
          `<flex-root>${wrap.replace('$', [1, 0, -1].map(item).join(''))}</flex-root>`,
        );
        const items = [...root.querySelectorAll('[order], [style*=order]')];
        const tops = [items.indexOf(topAt(root, 5, 5))];
        for (const [index, order] of [
          [0, -2],
          [2, 0],
          [1, 5],
          [1, 0],
        ]) {
          setOrder(items[index], order);
          flush();
          tops.push(items.indexOf(topAt(root, 5, 5)));
        }
        expect(tops).to.eql([0, 1, 2, 1, 2]);
      });
    }
  }

  it('does so in a long list, and among pins', async () => {
    const item = ITEMS['our elements'];
    for (const tag of ['flex-root', 'pinned-layout']) {
      const root = await mount(`<${tag}>${item(0) + item(1) + item(0).repeat(150)}</${tag}>`);
      expect(topAt(root, 5, 5)).to.equal(root.children[1]);
    }
  });

  it('yields to a z-index, traps none, and leaves Tab to the document', async () => {
    const root = await mount(`<flex-root>
      <flex-item order="-1" width="40" height="20" margin-right="-40"><button style="position: relative; z-index: 1; width: 20px">a</button></flex-item>
      <flex-item order="2" width="40" height="20"><button>b</button></flex-item><flex-item order="1"><button>c</button></flex-item></flex-root>`);
    const [a, b] = root.querySelectorAll('button');
    expect(topAt(root, 5, 10)).to.equal(a);
    a.focus();
    await sendKeys({ press: 'Tab' });
    expect(document.activeElement).to.equal(b);
  });
});

describe('a plain child', () => {
  for (const css of [
    'margin: 5% 10%',
    'padding: 5% 10%',
    'padding-inline: calc(10% - 6px) 2%; width: 50px',
    'box-sizing: border-box; width: 50%; padding: 10%; margin-left: auto',
    'width: calc(50% - 20px)',
    'width: -webkit-fill-available; margin: 1%',
  ]) {
    it(`has ${css} of its container, at any width`, async () => {
      const root = await mount(
        `<flex-root padding="20" align-items="start"><div style="${css}">some <b>words</b></div><i>end</i></flex-root>`,
      );
      expectNativeBoxes(root.parentNode);
      root.parentNode.style.width = '300px';
      await frames(2);
      expectNativeBoxes(root.parentNode);
    });
  }

  it('lines up by its last baseline, and not by its bottom', async () => {
    const root = await mount(
      '<flex-root align-items="last baseline"><p>one<br>two</p><b style="font-size: 40px">big</b></flex-root>',
    );
    expectNativeBoxes(root.parentNode);
  });
});

it('-webkit-fill-available is stretch', async () => {
  const root = await mount(`<flex-root flex-direction="column" align-items="start" height="50">
    <flex-item width="-webkit-fill-available" height="-WebKit-Fill-Available" margin="5"></flex-item></flex-root>`);
  expect(rectOf(root.firstElementChild)).to.eql([5, 5, 390, 40]);
});

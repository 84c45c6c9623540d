import { css } from '@lit/reactive-element';
import { expect } from 'chai';
import { FlexItem, settled } from '../../elements/index.ts';
import { LAYOUT_ATTRIBUTES } from '../../src/dom/attributes/attributes.ts';
import { Override } from '../../src/dom/browser/override.ts';
import { specificityOf } from '../../src/dom/debug/specificity.ts';
import {
  addStyles,
  frames,
  insert,
  mount,
  record,
  recordWarnings,
  replace,
} from '../support/page.js';
import { show } from '../three/stage.js';

let warnings;
beforeEach(() => (warnings = recordWarnings()));

const rootOf = (html) => `<flex-root debug>${html}</flex-root>`;
const container = (attributes) => `<flex-item ${attributes}><flex-item></flex-item></flex-item>`;

/** The attributes that the warnings so far say to use. */
const advised = () =>
  warnings.splice(0).map((text) => /Use the attribute (.*)\.$/.exec(text)?.[1] ?? text);

async function adviceFor(sheet, attributes = 'class="a b"') {
  addStyles(sheet);
  await mount(rootOf(container(attributes)));
  return advised();
}

async function until(condition) {
  while (!condition()) await frames();
}

describe('CSS that layout ignores', () => {
  it('gets no warning without debug', async () => {
    await mount('<flex-root><flex-item style="width: 9px" colour="red"></flex-item></flex-root>');
    expect(warnings).to.eql([]);
  });

  it('gets a warning that names the element, the property and the attribute to use', async () => {
    addStyles('.p-4 { padding: 16px } .w-64 { width: 256px }');
    await mount(rootOf('<flex-item class="p-4 w-64"></flex-item>'));
    expect(warnings).to.eql([
      '<flex-item class="p-4 w-64">: CSS padding has no effect on an item. Use the attribute padding="16".',
      '<flex-item class="p-4 w-64">: CSS width has no effect on an item. Use the attribute width="256".',
    ]);
  });

  for (const [declarations, ...expected] of [
    ['margin: 0 auto', 'margin="0 auto"'],
    ['margin-top: -4px', 'margin-top="-4"'],
    ['flex: 1', 'flex="1 1 0%"'],
    ['flex-shrink: 0; order: 2', 'flex-shrink="0"', 'order="2"'],
    ['gap: 1rem; align-items: center', 'gap="1rem"', 'align-items="center"'],
    ['position: absolute; inset: 0', 'position="absolute"', 'inset="0"'],
    ['min-width: 0', 'min-width="0"'],
    ['aspect-ratio: 2', 'aspect-ratio="2 / 1"'],
    ['box-sizing: content-box', 'box-sizing="content-box"'],
    ['--s: 0.25rem; padding: calc(var(--s) * 4) var(--none, var(--s))', 'padding="1rem 0.25rem"'],
    ['height: 50vh', `height, which takes ${LAYOUT_ATTRIBUTES.height.expected}`],
  ]) {
    it(`is found in style="${declarations}"`, async () => {
      expect(await adviceFor('', `style="${declarations}"`)).to.have.members(expected);
    });
  }

  it('is found in logical properties, with an attribute that gives the same box', async () => {
    const style = 'direction: rtl; padding-inline-start: 7px; inline-size: 30px';
    const root = await mount(rootOf(container(`style="${style}"`)));
    for (const [name, value] of advised().map((text) => text.split(/="|"/)))
      root.firstChild.setAttribute(name, value);
    await settled();
    const { paddingRight, width } = getComputedStyle(root.firstChild);
    expect([paddingRight, width]).to.eql(['7px', '30px']);
  });

  // The browser says which declaration wins, on a <div> in the item's place.
  for (const sheet of [
    '.a.b { width: 1px } .b { width: 2px }',
    '.a { width: 1px } .b { width: 2px }',
    '.a { width: 1px !important } .a.b { width: 2px }',
    ':where(.a.b) { width: 1px } :not(i) { width: 2px } * { width: 3px }',
    '.outer { & > .a { width: 1px; @media (min-width: 1px) { width: 2px } } }',
    '.a { width: 1px } @media (max-width: 1px) { .a { width: 2px } }',
    '@supports (color: red) { .a { width: 1px } } @supports (no: such) { .a { width: 2px } }',
    '@layer x, y; @layer y { .a { width: 1px } } @layer x { .a.b { width: 2px } }',
    '.a { width: 1px } @layer x { .a.b { width: 2px } }',
    '.a { width: 1px !important } @layer x { .a { width: 2px !important } }',
    '@layer x { .a { width: 1px } @layer y { .a.b { width: 2px } } }',
    '@scope (.outer) { .a { width: 1px } } @scope (.other) { .a { width: 2px } }',
    '.a { width: 1px } @scope (.outer) to (.b) { .a { width: 2px } }',
    '.a { width: 1px } .a::before { width: 2px }',
    '.outer { --w: 5px } .a { width: var(--w) }',
  ]) {
    it(`has the value that wins in ${sheet}`, async () => {
      addStyles(sheet);
      const plain = insert('<div class="outer"><div class="a b"></div></div>').querySelector('.a');
      await mount('<flex-root debug class="outer"><flex-item class="a b"></flex-item></flex-root>');
      expect(advised().filter((text) => text.startsWith('width'))).to.eql([
        `width="${plain.offsetWidth}"`,
      ]);
    });
  }

  it('is ranked by the specificities that Selectors §17 gives as examples', () => {
    const ascending = ['*', 'li', 'ul li', 'ul ol + li', 'h1 + *[rel="up"]', 'ul ol li.red'];
    ascending.push('li.red.level', '#x34y', '#s12:not(foo)', '.foo :is(.bar, #baz)');
    const values = ascending.map(specificityOf);
    expect(values).to.eql([...new Set(values)].sort((a, b) => a - b));
  });

  it('names one side that is set over a reset', async () => {
    expect(await adviceFor('* { margin: 0 } .a { margin-top: 8px }')).to.eql(['margin-top="8"']);
  });

  it('is found in shadow roots: their own rules, ::slotted and ::part', async () => {
    addStyles('.host::part(row) { order: 3 }');
    const host = insert(`<div class="host">${rootOf('')}</div>`).firstChild;
    host.attachShadow({ mode: 'open' }).innerHTML =
      `<style>:host(.host) flex-item { width: 1px } ::slotted(flex-root) { gap: 2px }</style>
      ${rootOf('<flex-item part="row"></flex-item>')}<slot></slot>`;
    await settled();
    expect(advised()).to.have.members(['width="1"', 'gap="2"', 'order="3"']);
  });

  it('is found in the styles of a subclass', async () => {
    customElements.define(
      'debug-card',
      class extends FlexItem {
        static styles = [
          FlexItem.styles,
          // prettier-ignore
          css`:host { width: 1px } :host([tall]) { height: 2px } :host([no]) { order: 1 } ::slotted(*) { margin: 3px }`,
        ];
      },
    );
    await mount(rootOf('<debug-card tall><flex-item></flex-item></debug-card>'));
    expect(advised()).to.have.members(['width="1"', 'height="2"', 'margin="3"']);
  });

  /** A <link> whose rules the browser refuses, as it does those from another origin. */
  async function linkUnreadable(text) {
    const href = URL.createObjectURL(new Blob([text], { type: 'text/css' }));
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    insert('').append(link);
    await new Promise((resolve) => link.addEventListener('load', resolve));
    const refuse = () => {
      throw new DOMException('Cannot access rules', 'SecurityError');
    };
    Object.defineProperty(link.sheet, 'cssRules', { get: refuse });
    return href;
  }

  it('is found in a sheet that cannot be read but can be fetched', async () => {
    await linkUnreadable('.a { width: 6px }');
    expect(await adviceFor('')).to.eql(['width="6"']);
  });

  it('is said to go unchecked in a sheet that cannot be fetched either', async () => {
    const href = await linkUnreadable('.a { width: 6px }');
    replace(window, 'fetch', () => () => Promise.reject(new TypeError('Failed to fetch')));
    const [warning, ...rest] = await adviceFor('');
    expect(warning).to.contain(`${href} cannot be read`);
    expect(rest).to.eql([]);
  });

  it('is only that of a container, on the top of a tree', async () => {
    const style = 'width: 90px; margin: 4px; padding: 4px; position: absolute; flex: 1; gap: 3px';
    await mount(`<flex-root debug style="${style}; flex-direction: column"></flex-root>`);
    expect(warnings[0]).to.contain('has no effect on a root');
    expect(advised()).to.have.members(['gap="3"', 'flex-direction="column"']);
  });

  it('gets other advice where the attribute of the same name would not help', async () => {
    const leaf = '<flex-item style="display: flex"><b></b><i></i></flex-item>';
    const text = '<uni-text style="align-items: center">A</uni-text>';
    await mount(rootOf(container('style="display: grid"') + leaf + text));
    expect(warnings).to.eql([
      '<flex-item>: CSS display: grid has no effect on an item. Style a plain element inside it.',
      '<flex-item>: CSS display: flex has no effect on an item. Use the attribute flex-direction="row".',
      '<uni-text>: CSS align-items has no effect on an item. Put a <flex-item> around the text.',
    ]);
  });
});

describe('no warning comes', () => {
  for (const sheet of [
    '*, ::before { margin: 0; padding: 0; box-sizing: border-box; border: 0 solid; min-width: 0 }',
    '* { box-sizing: inherit } .a { all: unset }',
    '.a { display: none } .a > * { display: contents }',
    '.a { direction: rtl; font-size: 2em; border: 2px solid; overflow: auto; contain: paint }',
    '.a { display: flex; position: relative; flex-direction: row; width: auto; gap: 0 }',
    '.a { padding: 4px } .a.b { padding-inline: 0; padding-block: 0 }',
    '.a { width: var(--unset) }',
    '.a { transition: all 1s, color 1s, border-width 1s, display 1s, width 0s }',
  ]) {
    it(`for ${sheet}`, async () => expect(await adviceFor(sheet)).to.eql([]));
  }

  it('for the animations by which we override an element’s CSS', async () => {
    const root = await mount(rootOf('<flex-item></flex-item>'));
    new Override(root.firstChild).set({ width: '9px' });
    root.firstChild.className = 'changed';
    await settled();
    expect(warnings).to.eql([]);
  });

  it('for CSS that repeats an attribute', async () => {
    expect(await adviceFor('.a { width: 8px; flex: 1 }', 'class="a" width="8" flex="1"')).to.eql(
      [],
    );
  });

  it('for our own rules, plain children, or elements that the page places', async () => {
    await mount(
      rootOf(`<flex-item overflow="auto" flex-direction="column-reverse"><uni-text>A</uni-text></flex-item>
        <text-box>B</text-box><ui-cockpit></ui-cockpit>
        <pinned-layout><flex-item pin="center"></flex-item></pinned-layout>
        <p style="width: 9px" colour="red"><flex-item style="width: 9px"></flex-item></p>
        <flex-item flex-ignore style="margin: 2px"></flex-item>`),
    );
    expect(warnings).to.eql([]);
  });
});

describe('motion that layout does not follow', () => {
  it('is a transition of a layout property', async () => {
    expect(await adviceFor('.a { transition: color 1s, width 1s }')).to.eql([
      '<flex-item class="a b">: a CSS transition of width does not move the layout. ' +
        'Change the attribute width in each frame, or animate a transform.',
    ]);
  });

  it('is an animation of one', async () => {
    const sheet = '@keyframes k { to { padding: 9px; opacity: 0 } } .a { animation: k 99s }';
    const [warning, ...rest] = await adviceFor(sheet);
    expect(warning).to.contain('an animation of padding does not move the layout');
    expect(rest).to.eql([]);
  });
});

describe('a misspelt attribute', () => {
  for (const [name, meant] of Object.entries({
    'flex-directon': 'flex-direction',
    flexDirection: 'flex-direction',
    justify: 'justify-content',
    align: 'align-content or align-items or align-self',
    colour: 'color',
    paddingleft: 'padding-left',
    pinto: 'pin-to',
    grow: 'flex-grow',
    widht: 'width',
    gapp: 'gap',
    border: 'border-width',
    flexignore: 'flex-ignore',
  })) {
    it(`${name} is taken for ${meant}`, async () => {
      await mount(rootOf(`<flex-item ${name}="1"></flex-item>`));
      expect(warnings).to.eql([
        `<flex-item>: the attribute ${name.toLowerCase()} is unknown, and has no effect. Did you mean ${meant}?`,
      ]);
    });
  }

  it('is held against the attributes of its own element', async () => {
    await mount(rootOf('<flex-item maxlines="1"></flex-item><uni-text maxlines="1"></uni-text>'));
    expect(warnings.join()).to.match(/^<uni-text>: [^<]* max-lines\?$/);
  });

  it('is none of HTML’s, a framework’s marker or another word', async () => {
    const names = `id title lang dir role part slot tabindex inert translate itemprop data-width aria-colspan
      ongap _ngcontent-c1 v-gap x-gap hx-top :width @flex bind:width tip test light size name key ping`;
    await mount(rootOf(`<uni-text ${names}></uni-text>`));
    expect(warnings).to.eql([]);
  });
});

describe('debug', () => {
  it('follows later elements, classes, styles, attributes, ancestors and sheets', async () => {
    const sheet = addStyles('.a { width: 1px } .open flex-item { order: 3 }');
    const root = await mount(rootOf(''));
    const item = document.createElement('flex-item');
    item.style.top = '5px';
    for (const [change, expected] of [
      [() => root.append(item), 'top="5"'],
      [() => (item.className = 'a'), 'width="1"'],
      [() => (item.style.height = '2px'), 'height="2"'],
      [() => item.setAttribute('colour', 'red'), 'Did you mean color?'],
      [() => root.parentNode.classList.add('open'), 'order="3"'],
      [() => sheet.insertRule('.a { left: 4px }'), 'left="4"'],
    ]) {
      change();
      await settled();
      expect(warnings).to.have.length(1);
      expect(warnings.pop()).to.contain(expected);
    }
  });

  it('warns by itself, with no call of settled()', async () => {
    const root = await mount(rootOf('<flex-item></flex-item>'));
    root.firstChild.style.width = '3px';
    await until(() => warnings.length > 0);
    expect(advised()).to.eql(['width="3"']);
  });

  it('starts and stops with the attribute', async () => {
    const root = await mount('<flex-root><flex-item style="width: 3px"></flex-item></flex-root>');
    root.debug = true;
    await settled();
    root.debug = false;
    root.firstChild.style.height = '4px';
    await settled();
    expect(advised()).to.eql(['width="3"']);
  });

  it('covers roots within plain HTML, once', async () => {
    const inner = (debug) =>
      `<p><flex-root ${debug}><flex-item style="top: ${debug.length}px"></flex-item></flex-root></p>`;
    await mount(rootOf(inner('') + inner('debug')));
    expect(advised()).to.have.members(['top="0"', 'top="5"']);
  });

  it('covers a panel', async () => {
    await show('<flex-root debug width="40" height="40"><flex-item></flex-item></flex-root>');
    expect(warnings).to.eql([]);
    document.querySelector('flex-item').style.padding = '2px';
    await settled();
    expect(advised()).to.eql(['padding="2"']);
  });

  it('warns once for an element and a property, whatever its later values', async () => {
    const root = await mount(rootOf('<flex-item style="width: 1px"></flex-item>'));
    root.firstChild.style.width = '2px';
    await settled();
    expect(advised()).to.eql(['width="1"']);
  });

  for (const [rows, attributesOf, count] of [
    ['the same', () => 'style="width: 1px"', 1],
    ['with ids', (index) => `id="row-${index}" style="width: 1px"`, 3],
    ['with classes of their own', (index) => `class="c${index}" style="width: 1px"`, 20],
  ]) {
    it(`gives ${count} of the warnings for a thousand rows ${rows}`, async () => {
      const row = (_, index) => `<flex-item ${attributesOf(index)}></flex-item>`;
      await mount(rootOf(Array.from({ length: 1000 }, row).join('')));
      expect(warnings).to.have.length(count);
      expect(warnings.at(-1).endsWith('are left out.')).to.equal(count > 1);
    });
  }

  it('starts no transition, keeps the scroll offset, and changes nothing of the page', async () => {
    addStyles('.a { width: 9px; transition: all 9s allow-discrete }');
    const root = await mount(`<flex-root height="20"><flex-item class="a" overflow="auto">
      <flex-item width="50" height="90"></flex-item></flex-item></flex-root>`);
    const view = root.firstChild;
    for (const animation of view.getAnimations()) animation.finish();
    await frames(2);
    view.scrollTop = 30;
    const [html, sheets] = [view.outerHTML, [...document.adoptedStyleSheets]];
    const started = record(view, 'transitionrun');
    root.debug = true;
    await settled();
    await frames(2);
    expect(advised()).to.eql(['width="9"']);
    expect([view.scrollTop, view.outerHTML, started]).to.eql([30, html, []]);
    expect([...document.adoptedStyleSheets]).to.have.ordered.members(sheets);
  });
});

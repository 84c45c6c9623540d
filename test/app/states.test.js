import { expect } from 'chai';
import { Ray, Vector3 } from 'three';
import { PanelPointer } from '../../src/three.ts';
import { addStyles, afterTest, recordWarnings } from '../support/page.js';
import { BLUE, colorAt, compare, expectColor, RED } from '../three/stage.js';
import { bothWays, User } from './both-ways.js';

const BOXES = `<div class="list"><p class="a" id="target"><i></i></p><p class="a b"><i></i></p><p class="c"><i></i></p></div>`;
const BASE =
  ':where(p) { height: 40px; margin: 4px; background: silver } :where(i) { display: block; width: 20px; height: 20px }';
const shadow = (css, html, light = '') =>
  `<span><template shadowrootmode="open"><style>:host { display: block; padding: 8px } ${BASE} ${css}</style>${html}</template>${light}</span>`;

/** Each is a style sheet, and markup if not the usual. The pointer goes to `#target`. */
const USES = {
  'a class': ['.a:hover { background: red } .a:active { background: blue }'],
  'a rule that a later one outranks': [
    '.a:hover { background: red; color: red; border: 4px solid } .list .a { background: blue }',
  ],
  'a rule that an earlier one outranks': [
    '#target { background: blue } .a:hover { background: red; outline: solid }',
  ],
  'descendants and siblings': [
    '.list:hover i { background: red } .a:hover + p { background: blue } :active ~ .c { background: lime }',
  ],
  ':not()': [
    '.a { background: lime } .a:not(:hover) { background: red; opacity: 0.5 } .list:not(:active) i { background: blue }',
  ],
  ':has(), :is() and :where()': [
    'p:has(+ p:hover), .list:has(> :hover) .c { background: red } :is(.x, :where(.a):hover) > i { background: blue }',
  ],
  'nesting, layers and conditions': [
    `@layer low, high; @layer high { .a { border: 4px solid lime } } @layer low { .a { &:hover { border-color: red;
    @supports (color: red) { @media (width > 1px) { outline: solid red } @media print { opacity: 0 } } i { background: blue } } } }`,
  ],
  'a scope': [
    '@scope (.list) { .a:hover { background: red } } @scope (.a:active) { i { background: blue } }',
  ],
  'a pseudo-element': [
    '.a:hover::after { content: ""; display: block; height: 9px; background: red } .a:active::after { background: blue }',
  ],
  'a custom property, and !important': [
    '.a { background: var(--ink, silver) !important } .a:hover { --ink: red } .a:active { background: blue !important }',
  ],
  'a class with escapes in it': [
    '.x\\:hover\\:\\[a\\,b\\]:hover { background: red } [title=":hover"] { background: blue }',
    '<p id="target" class="x:hover:[a,b]"></p><p title=":hover"></p>',
  ],
  'a change of layout': [
    '.a:hover { margin-bottom: 30px } .a:active i { display: none }  i { background: blue }',
  ],
  'a label': [
    'input { appearance: none; width: 30px; height: 30px } input:hover { background: red }',
    '<label for="box"><p id="target"></p></label><input type="checkbox" id="box">',
  ],
  'our own elements': [
    'flex-item:hover { background: red } flex-root:active { background: blue }',
    '<flex-root padding="9"><flex-item id="target" width="50" height="50"></flex-item></flex-root>',
  ],
  'a shadow root': [
    '',
    shadow(
      'p:hover { background: red } :host(:hover) { background: blue } :host(:active) i { background: lime }',
      BOXES,
    ),
    'span >> #target',
  ],
  'a host that is not hovered': [
    '',
    shadow(':host(:not(:hover)) { background: blue } :host(:hover) p { background: red }', BOXES),
    'span >> #target',
  ],
  '::slotted()': [
    '',
    shadow(
      '::slotted(u) { display: block; height: 30px; background: silver } ::slotted(:hover) { background: red }',
      '<slot></slot>',
      '<u></u><u id="target"></u>',
    ),
  ],
  '::part()': [
    'span::part(one):hover { background: red } span::part(many):active { background: blue }',
    shadow('', '<p part="one"></p>').repeat(2),
    'span >> p',
  ],
  'one of many parts': [
    'span::part(many):hover { background: red }',
    shadow('', '<p part="many"></p><p part="many" id="target"></p>'),
    'span >> #target',
  ],
};

describe(':hover and :active in a panel', () => {
  for (const [name, [css, html = BOXES, target = '#target']] of Object.entries(USES)) {
    it(`look as in the page, with ${name}`, async () => {
      const { page, panel } = await bothWays(
        `<style>${BASE} ${css}</style>${html}`,
        async (user) => {
          const pictures = [await user.look()];
          for (const step of [
            () => user.hover(target),
            () => user.down(),
            () => user.up(),
            () => user.hover(user.root, 395, 295),
          ]) {
            await step();
            pictures.push(user.panel ? user.desk.render() : await user.look());
          }
          return pictures;
        },
      );
      expect(compare(page[1], page[0]).mean).to.be.above(0.1);
      expect(panel.map((picture, step) => compare(picture, page[step]).far)).to.deep.equal([
        0, 0, 0, 0, 0,
      ]);
    });
  }

  it('leave every rule and attribute as it was written, and no sheet once the pointer has gone', async () => {
    const user = await User.at(
      'panel',
      `<style>${BASE} .a:not(:hover) { background: red }</style>${BOXES}`,
    );
    const written = () => [
      user.holder.outerHTML,
      [...user.find('style').sheet.cssRules].map(({ cssText }) => cssText),
    ];
    const [before, { length }] = [written(), document.adoptedStyleSheets];
    await user.hover('#target');
    await user.down();
    expect(written()).to.deep.equal(before);
    await user.up();
    await user.desk.move(600, 500);
    expect(document.adoptedStyleSheets).to.have.length(length);
  });

  it('follow two rays at once, on a device that says it cannot hover', async () => {
    const user = await User.at(
      'panel',
      `<style>${BASE} @media (hover: hover) { p:hover { background: red } }</style>${BOXES}`,
    );
    for (const target of ['#target', '.c']) {
      const pointer = new PanelPointer();
      afterTest(() => pointer.cancel());
      pointer.move(
        new Ray(new Vector3(0, 150 - user.pointOn(target)[1], 1), new Vector3(0, 0, -1)),
        user.panel,
      );
    }
    const picture = user.desk.render();
    expect(
      ['#target', '.b', '.c'].map((each) => colorAt(picture, ...user.pointOn(each))[1]),
    ).to.deep.equal([0, 192, 0]);
  });

  it('follow new rules, classes and siblings under a pointer that is at rest', async () => {
    const user = await User.at('panel', `<style>${BASE}</style>${BOXES}`);
    const colorOf = async (each) => colorAt(await user.look(), ...user.pointOn(each));
    await user.hover('#target');
    addStyles('p:hover { background: red } p.chosen { background: blue }');
    await user.wait();
    expectColor(await colorOf('#target'), RED);
    user.find('.list').prepend(document.createElement('span'));
    expectColor(await colorOf('#target'), RED);
    user.find('#target').classList.add('chosen');
    expectColor(await colorOf('#target'), BLUE);
  });

  it('start a transition once', async () => {
    const user = await User.at(
      'panel',
      `<style>${BASE} p { transition: 100s } .a:hover { background-color: red } i:hover { color: red }</style>${BOXES}`,
    );
    const runs = [];
    user.root.addEventListener('transitionrun', ({ target }) => runs.push(target.id));
    await user.hover('#target');
    await user.hover('i');
    await user.wait();
    expect(runs).to.deep.equal(['target']);
  });

  it('warn once of a sheet that cannot be read', async () => {
    const closed = addStyles('p:hover { color: red }');
    const refuse = () => {
      throw new DOMException('Not allowed.', 'SecurityError');
    };
    Object.defineProperties(closed, {
      cssRules: { get: refuse },
      href: { value: 'https://cdn.example/ui.css' },
    });
    const warnings = recordWarnings();
    const user = await User.at(
      'panel',
      `<style>${BASE} .a:hover { background: red }</style>${BOXES}`,
    );
    await user.hover('.c');
    await user.hover('#target');
    expectColor(colorAt(await user.look(), ...user.pointOn('#target')), RED);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('https://cdn.example/ui.css').and.include(':hover');
  });
});

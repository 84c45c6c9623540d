import { expect } from 'chai';
import { addStyles, afterTest, frames, setViewport } from '../support/page.js';
import { BLUE, expectColor, RED, show, WHITE } from './stage.js';

/** 600 squares of 4 px, 30 to a line. The 500th is at `AT`. */
const CELLS = {
  'our elements': '<flex-item class="cell" width="4" height="4"></flex-item>',
  'plain HTML': '<div class="cell" style="width: 4px; height: 4px"></div>',
};
const AT = [19 * 4 + 2, 16 * 4 + 2];
const gridOf = (cell) =>
  `<flex-root id="grid" width="120" height="84" flex-wrap="wrap" align-content="start">${cell.repeat(600)}</flex-root>`;

async function showGrid(cell, css) {
  const sheet = addStyles(css);
  const { element, stage } = await show(gridOf(cell));
  await frames();
  stage.render();
  return { sheet, element, stage, target: element.children[499] };
}

/** A panel takes a bounded number of looks at a time, so this gives it a few. */
async function expectSoon(stage, color, most = 12) {
  for (let frame = 0; frame < most && `${stage.colorAt(...AT)}` !== `${color}`; frame++)
    await frames();
  expectColor(stage.colorAt(...AT), color);
}

for (const [name, cell] of Object.entries(CELLS)) {
  describe(`one of 600 boxes of ${name} in a panel`, () => {
    const ONE = '#grid > :nth-child(500)';

    it('follows each kind of edit to a style sheet, in the render after a frame', async () => {
      const { sheet, stage } = await showGrid(cell, '@layer base { a {} }');
      const layer = sheet.cssRules[0];
      for (const [edit, color] of [
        [() => layer.insertRule(`${ONE} { background: red }`), RED],
        [() => (layer.cssRules[0].style.background = 'blue'), BLUE],
        [() => (sheet.disabled = true), WHITE],
        [() => (sheet.disabled = false), BLUE],
        [() => (layer.cssRules[0].selectorText = 'b'), WHITE],
        [() => sheet.replaceSync(`${ONE} { background: red }`), RED],
        [() => sheet.deleteRule(0), WHITE],
      ]) {
        edit();
        await frames();
        expect(stage.colorAt(...AT), `${edit}`).to.eql(color);
      }
    });

    it('follows a media query', async () => {
      const { stage } = await showGrid(
        cell,
        `@media (width < 700px) { ${ONE} { background: red } }`,
      );
      await setViewport({ width: 600 });
      await frames();
      expectColor(stage.colorAt(...AT), RED);
    });

    it('follows the class of the sibling before it, in the next render', async () => {
      const { stage, target } = await showGrid(cell, '.on + .cell { background: red }');
      target.previousSibling.classList.add('on');
      expectColor(stage.colorAt(...AT), RED);
    });

    for (const [cause, css, change] of [
      ['a far sibling', `.on ~ :nth-child(500)`, (grid) => grid.firstChild.classList.add('on')],
      [
        'its place',
        `#grid > :nth-last-child(102)`,
        (grid) => grid.append(grid.lastChild.cloneNode()),
      ],
      [
        'a later cousin',
        `#grid:has([data-on]) > :nth-child(500)`,
        (grid) => (grid.lastChild.dataset.on = ''),
      ],
      ['a sibling of the panel', `p + ${ONE}`, (grid) => grid.before(document.createElement('p'))],
    ]) {
      it(`follows ${cause}`, async () => {
        const { stage, element } = await showGrid(cell, `${css} { background: red }`);
        change(element);
        await expectSoon(stage, RED);
      });
    }

    it('follows a cause that nothing tells of, in the end', async function () {
      this.timeout(60_000);
      const toggle = Object.assign(document.createElement('input'), { type: 'checkbox' });
      document.body.prepend(toggle);
      afterTest(() => toggle.remove());
      const { stage } = await showGrid(cell, `:checked ~ * ${ONE} { background: red }`);
      toggle.checked = true;
      await expectSoon(stage, RED, 600);
    });

    it('follows an animation that a script starts', async () => {
      const { stage, target } = await showGrid(cell, '');
      const effect = new KeyframeEffect(target, { background: ['red', 'red'] }, 1e6);
      new Animation(effect).play();
      expectColor(stage.colorAt(...AT), RED);
    });
  });
}

describe('a panel', () => {
  it('gives its texts the colour of a container, in the next render', async () => {
    const { element, stage } = await show(
      '<flex-root width="40" height="40"><flex-item><uni-text font-size="40" line-height="1">●</uni-text></flex-item></flex-root>',
    );
    element.firstChild.color = 'red';
    expectColor(stage.colorAt(18, 20), RED);
  });

  it('follows a selector for one of our own attributes', async () => {
    addStyles('[gap="2"] > * { background: red }');
    const { element, stage } = await show(
      '<flex-root width="20" height="20"><flex-item flex="1"></flex-item></flex-root>',
    );
    element.setAttribute('gap', 2);
    expectColor(stage.colorAt(10, 10), RED);
  });

  it('gives a row the stripe of its new place as it comes into sight', async () => {
    addStyles('.row:nth-child(odd) { background: red }');
    const row = '<flex-item class="row" height="20" flex-shrink="0"></flex-item>';
    const { element, stage } = await show(
      `<flex-root width="40" height="40" flex-direction="column" overflow="hidden">${row.repeat(200)}</flex-root>`,
    );
    element.firstChild.remove();
    stage.render();
    element.scrollTop = 2000;
    expect([stage.colorAt(10, 10), stage.colorAt(10, 30)]).to.eql([RED, WHITE]);
  });

  it('moves its boxes for a class while it is not being rendered', async () => {
    addStyles('.on + * { display: none }');
    const item = '<flex-item width="10"></flex-item>';
    const { element } = await show(
      `<flex-root width="40" height="10">${item.repeat(3)}</flex-root>`,
    );
    element.firstChild.className = 'on';
    await frames(3);
    expect(element.lastChild.offsetLeft).to.equal(10);
  });
});

import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { randomSource } from '../flex/random-trees.js';
import { IS_FIREFOX } from '../support/browsers.js';
import { addStyles, afterTest, frames, mount, record, rectOf } from '../support/page.js';

const ours = (id) => `<flex-item id="${id}" height="10" flex-shrink="0" tabindex="0"></flex-item>`;
const plain = (id) => `<div id="${id}" style="height: 10px; flex: none" tabindex="0"></div>`;
const rows = (count, row) => Array.from({ length: count }, (_, at) => row(`r${at}`)).join('');
const listOf = (content) =>
  `<flex-root width="200" height="100" flex-direction="column" overflow-y="auto">${content}</flex-root>`;

/** The children in the order in which they are rendered, focused and read aloud. */
const slotted = (root) =>
  [...root.shadowRoot.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements());

describe('a list of hundreds of rows', () => {
  it('keeps their places and their order of focus through any edits', async () => {
    const r = randomSource(3);
    const list = await mount(listOf(rows(200, (id) => r.pick(ours, plain)(id))));
    const any = () => r.pick(...list.children);
    const fresh = () =>
      r
        .pick(
          ours,
          plain,
        )('')
        .repeat(r.pick(1, 1, 3, 70));
    const edits = [
      () => list.insertAdjacentHTML('beforeend', fresh()),
      () => list.insertAdjacentHTML('afterbegin', fresh()),
      () => any().insertAdjacentHTML('afterend', fresh()),
      () => any().before(any(), ' ', new Comment()),
      () => list.prepend(any()),
      () =>
        [...list.children]
          .slice(r.int(0, 100))
          .slice(0, r.pick(1, 5, 80))
          .forEach((row) => row.remove()),
    ];
    for (let round = 0; round < 40; round++) {
      for (let count = r.int(1, 4); count > 0; count--) r.pick(...edits)();
      flush();
      const children = [...list.children];
      expect(slotted(list).every((row, at) => row === children[at])).to.equal(true);
      expect(children.map((row) => row.offsetTop)).to.eql(children.map((_, at) => 10 * at));
      expect(list.scrollHeight).to.equal(10 * children.length);
    }
  });

  it('keeps the focus in a row while others come and go', async () => {
    const list = await mount(listOf(rows(200, plain)));
    const row = list.children[150];
    row.focus();
    list.insertAdjacentHTML('afterbegin', rows(3, plain));
    list.lastChild.remove();
    await frames(2);
    expect(document.activeElement).to.equal(row);
  });

  it('is the containing block of a late child that covers it, or that CSS places', async () => {
    for (const child of ['<div flex-ignore>', '<div style="position: absolute; inset: 0">']) {
      const list = await mount(listOf(rows(200, ours)).replace('overflow-y="auto"', ''));
      list.insertAdjacentHTML('beforeend', `${child}</div>`);
      await settled();
      expect(rectOf(list.lastChild), child).to.eql([0, 0, 200, 100]);
    }
  });

  it('has each row restyled for its new place among rows of another kind', async () => {
    addStyles('flex-root > :nth-child(odd) { color: red }');
    const list = await mount(listOf((plain('a') + ours('b')).repeat(20)));
    list.insertAdjacentHTML('afterbegin', ours('c'));
    await frames();
    const isRed = (row) => getComputedStyle(row).color === 'rgb(255, 0, 0)';
    expect([...list.children].map(isRed)).to.eql([...list.children].map((_, at) => at % 2 === 0));
  });

  it('stacks by z-index across all of them', async () => {
    const list = await mount(listOf(rows(200, ours)));
    list.firstChild.style.cssText = 'z-index: 1; translate: 0 1500px';
    list.scrollTop = 1500;
    const { x, y } = list.getBoundingClientRect();
    expect(document.elementFromPoint(x + 5, y + 5)).to.equal(list.firstChild);
  });

  it('has rows that are far out of sight found and read aloud, and draws them when they come', async () => {
    const text = (id) => `<uni-text flex-shrink="0">Line ${id}</uni-text>`;
    const list = await mount(listOf(rows(300, text)));
    const last = list.lastChild;
    expect([list.innerText.includes('Line r299'), last.matches(':state(drawn)')]).to.eql([
      true,
      false,
    ]);
    if (!IS_FIREFOX) {
      const tree = await executeServerCommand('accessibility');
      expect(JSON.stringify(tree)).to.contain('Line r299');
    }
    afterTest(() => getSelection().removeAllRanges());
    expect(window.find('Line r299')).to.equal(true);
    last.scrollIntoView();
    while (!last.matches(':state(drawn)')) await frames();
  });
});

describe('an item of plain HTML that scrolls', () => {
  it('starts at its bottom with column-reverse, as any container does', async () => {
    const errors = record(document, 'gf-error');
    const { firstChild: item } = await mount(
      `<flex-root><flex-item flex-direction="column-reverse" width="50" height="100" overflow="auto">${rows(30, plain)}`,
    );
    const start = item.scrollTop;
    item.scrollTop = -999;
    expect([start, item.scrollTop, errors]).to.eql([0, -200, []]);
  });
});

describe('a new box', () => {
  it('is hidden by `hidden` whatever the page says, though it has nothing to style', async () => {
    addStyles('flex-item { display: block }');
    const root = await mount(
      `<flex-root>${ours('a').replace('>', ' width="9" hidden>')}${ours('b')}</flex-root>`,
    );
    expect([root.firstChild.checkVisibility(), root.lastChild.offsetLeft]).to.eql([false, 0]);
    root.firstChild.hidden = false;
    expect(root.lastChild.offsetLeft).to.equal(9);
  });

  it('has the font that a container query gives it', async () => {
    addStyles(`flex-item { container-type: inline-size }
      @container (width > 100px) { uni-text { font-size: 30px } }`);
    const root = await mount('<flex-root><uni-text>Loaded</uni-text></flex-root>');
    root.innerHTML = '<flex-item width="200"><uni-text>Large</uni-text></flex-item>';
    await frames(3);
    expect(root.querySelector('uni-text').textLayout.fontSize).to.equal(30);
  });
});

describe('a root that has been laid out', () => {
  it('takes a new width from the page in the frame in which its content changes too', async () => {
    const root = await mount('<flex-root><flex-item flex="1" height="10"></flex-item></flex-root>');
    root.parentNode.style.width = '250px';
    root.firstChild.height = 20;
    expect(rectOf(root.firstChild)).to.eql([0, 0, 250, 20]);
  });

  it('stops growing at a limit from the page, and shrinks again', async () => {
    const root = await mount(
      '<flex-root flex-direction="column" style="max-height: 50px"><flex-item height="10"></flex-item></flex-root>',
    );
    const heightAt = (height) => Object.assign(root.firstChild, { height }).offsetHeight;
    expect([40, 90, 70, 30].map(heightAt)).to.eql([40, 50, 50, 30]);
  });
});

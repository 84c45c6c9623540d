import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { Panel } from '../../src/three.ts';
import { chromiumOnly } from '../support/browsers.js';
import { addStyles, imageUrl, inkDifference, insert, mount } from '../support/page.js';
import { recordWarnings, rectOf, screenshot, totalInk } from '../support/page.js';
import { BLUE, compare, expectColor, ownRenderer, RED, show, Stage, WHITE } from './stage.js';

const CARD = `<flex-root width="200" height="60" padding="10" gap="10" style="background:red">
  <uni-text>Hello <b>world</b></uni-text><uni-text text="plain"></uni-text><button>Go</button>
</flex-root>`;

describe("a panel's element", () => {
  it('takes no room, shows nothing and catches no pointer, and is given back as it was', async () => {
    const page = insert(`${CARD}<div style="height:60px"></div>`, 'height:120px');
    await settled();
    const [element, after] = page.children;
    const [markup, before] = [page.innerHTML, await screenshot(page)];
    const panel = new Stage(200, 60).add(element);
    await settled();
    expect(rectOf(after)[1]).to.equal(0);
    expect(totalInk(await screenshot(page))).to.equal(0);
    const { x, y } = element.querySelector('button').getBoundingClientRect();
    expect(element.contains(document.elementFromPoint(x + 5, y + 5))).to.equal(false);
    expect(page.innerHTML).to.equal(markup);

    panel.dispose();
    await settled();
    expect(panel.parent).to.equal(null);
    expect(page.innerHTML).to.equal(markup);
    expect(inkDifference(await screenshot(page), before)).to.equal(0);
  });

  chromiumOnly('the accessibility tree').it('is read aloud with its present text', async () => {
    const { element } = await show(CARD);
    element.children[1].text = 'changed';
    element.insertAdjacentHTML('beforeend', '<flex-item role="button"><uni-text>Old</uni-text>');
    await settled();
    element.lastChild.firstChild.textContent = 'Named';
    await settled();
    const flatten = (node) => [
      `${node.role} ${node.name}`,
      ...(node.children ?? []).flatMap(flatten),
    ];
    expect(flatten(await executeServerCommand('accessibility'))).to.include.members([
      'StaticText world',
      'StaticText changed',
      'button Go',
      'button Named',
    ]);
  });

  it('takes focus from the keyboard, and the focus shows on the panel', async () => {
    const { element, stage } = await show(`<flex-root width="200" height="60" padding="10" gap="10">
      <flex-item tabindex="0" width="40"></flex-item>
      <uni-text markup text="<link=/a>link</link>"></uni-text>
    </flex-root>`);
    const plain = stage.render();
    element.firstElementChild.focus();
    await sendKeys({ press: 'Tab' });
    expect(document.activeElement).to.equal(element.lastElementChild);
    const onLink = stage.render();
    for (const keys of [{ down: 'Shift' }, { press: 'Tab' }, { up: 'Shift' }]) await sendKeys(keys);
    expect(document.activeElement).to.equal(element.firstElementChild);
    const onItem = stage.render();
    for (const image of [onLink, onItem]) expect(totalInk(image)).to.be.above(totalInk(plain) + 50);
    expect(compare(onLink, onItem).far).to.be.above(0.01);
    element.firstElementChild.blur();
    expect(compare(stage.render(), plain).mean).to.equal(0);
  });

  it('need not be in the document, and leaves it again', () => {
    addStyles('.loose { background: blue }');
    const children = document.body.childElementCount;
    const parent = document.createElement('div');
    parent.innerHTML = '<flex-root class="loose" width="20" height="20"></flex-root>';
    const stage = new Stage(20, 20);
    const panel = stage.add(parent.firstChild);
    expectColor(stage.colorAt(10, 10), BLUE);
    panel.dispose();
    expect(panel.element.parentNode).to.equal(parent);
    expect(parent.isConnected).to.equal(false);
    expect(document.body.childElementCount).to.equal(children);
  });

  it('stays in a template that is about to be inserted', async () => {
    const template = document.createElement('template');
    template.innerHTML = CARD;
    const fragment = template.content.cloneNode(true);
    const stage = new Stage(200, 60);
    const { element } = stage.add(fragment.firstChild);
    const page = insert('', 'height:60px');
    page.append(fragment);
    await settled();
    expect(element.parentNode).to.equal(page);
    expect(totalInk(await screenshot(page))).to.equal(0);
    expectColor(stage.colorAt(2, 2), RED);
  });

  it('shows nothing while it is removed or hidden', async () => {
    const { element, stage } = await show(CARD);
    const [page, shown] = [element.parentNode, stage.render()];
    element.remove();
    expect(totalInk(stage.render())).to.equal(0);
    page.append(element);
    expect(compare(stage.render(), shown).mean).to.equal(0);
    element.hidden = true;
    expect(totalInk(stage.render())).to.equal(0);
    element.hidden = false;
    expect(compare(stage.render(), shown).mean).to.equal(0);
  });

  it('leaves the layout and the panel that it was an item of, and returns to them', async () => {
    const { element, stage } = await show(`<flex-root width="40" height="20">
      <flex-item width="20" height="20" style="background:red"></flex-item>
      <flex-item width="20" style="background:blue"></flex-item>
    </flex-root>`);
    const other = new Stage(20, 20);
    const inner = other.add(element.firstElementChild);
    expectColor(other.colorAt(10, 10), RED);
    expectColor(stage.colorAt(10, 10), BLUE);
    expectColor(stage.colorAt(30, 10), WHITE);
    inner.dispose();
    expectColor(stage.colorAt(10, 10), RED);
    expectColor(stage.colorAt(30, 10), BLUE);
  });

  it('says once why it shows nothing within display: none, and shows when that ends', async () => {
    const warnings = recordWarnings();
    const page = insert(CARD, 'display:none');
    const stage = new Stage(200, 60);
    stage.add(page.firstChild);
    await settled();
    expect(totalInk(stage.render())).to.equal(0);
    expect(warnings.join()).to.match(/^<flex-root>: It lies within `display: none`[^<]*$/);
    page.style.cssText = 'visibility:hidden';
    expectColor(stage.colorAt(2, 2), RED);
  });

  it('is refused with the reason when it cannot be shown, and is left alone', async () => {
    const element = await mount(CARD);
    expect(() => new Panel(null)).to.throw(TypeError, /expected an element.*not null/);
    expect(() => new Panel(document.body)).to.throw(TypeError, /<body> cannot be hidden/);
    for (const pixelSize of [0, -1, NaN, '2'])
      expect(() => new Panel(element, { pixelSize })).to.throw(RangeError, /pixelSize/);
    expect(() => new Panel(element, { surface: 'sphere' })).to.throw(TypeError, /a Surface/);
    new Stage(1, 1).add(element);
    expect(() => new Panel(element)).to.throw(/already in a panel/);
  });
});

describe('dispose()', () => {
  it('returns renderer.info.memory to where it began after 100 panels', async () => {
    const renderer = ownRenderer();
    const stage = new Stage(8, 8, renderer);
    stage.render();
    const [memory, programs] = [{ ...renderer.info.memory }, renderer.info.programs.length];
    const page = insert(
      `<flex-root style="background:red">
        <uni-text>Label</uni-text><img src="${imageUrl(4, 4)}"><canvas width="4" height="4"></canvas>
      </flex-root>`.repeat(100),
    );
    await Promise.all([...page.querySelectorAll('img')].map((image) => image.decode()));
    const panels = [...page.children].map((element) => stage.add(element, { pixelSize: 0.01 }));
    await settled();
    stage.render();
    expect(renderer.info.memory.geometries).to.equal(memory.geometries + 100);
    expect(renderer.info.memory.textures).to.be.at.least(memory.textures + 300);

    // Textures are also replaced while a panel lives.
    page.querySelector('canvas').width = 8;
    page.querySelector('img').remove();
    page.querySelector('uni-text').text = 'long '.repeat(500);
    stage.render();
    for (const panel of panels) panel.dispose();
    stage.render();
    expect(renderer.info.memory).to.deep.equal(memory);
    expect(renderer.info.programs.length).to.equal(programs);
  });
});

import { expect } from 'chai';
import { Box3, PerspectiveCamera, Vector3 } from 'three';
import { settled } from '../../elements/index.ts';
import { CameraPanel, Panel } from '../../src/three.ts';
import { chromiumOnly } from '../support/browsers.js';
import { afterTest, frames, insert, mount, screenshot, totalInk } from '../support/page.js';
import { BLUE, expectColor, LIME, RED, show, Stage, WHITE } from '../three/stage.js';

const block = (color, more = '') =>
  `<p style="margin: 0; height: 20px; background: ${color}; ${more}"></p>`;
const sizeOf = (panel) =>
  new Box3().setFromObject(panel).getSize(new Vector3()).toArray().slice(0, 2).map(Math.round);

describe('a panel of a plain element', () => {
  it('takes it out of the page with its markup as it was, and gives it back', async () => {
    const page = insert(
      `<div style="position: relative; width: 40px">${block('red')}</div>`,
      'min-height: 60px',
    );
    const { outerHTML } = page;
    const panel = new Stage(40, 20).add(page.firstChild);
    await settled();
    expect(page.outerHTML).to.equal(outerHTML);
    expect(totalInk(await screenshot(page))).to.equal(0);
    panel.dispose();
    expect(totalInk(await screenshot(page))).to.be.above(500);
    expect(document.getAnimations()).to.be.empty;
  });

  it('shows one that is not in the document, a custom element and an <svg>', async () => {
    const host = document.createElement('some-card');
    host.attachShadow({ mode: 'open' }).innerHTML = block('red', 'width: 40px');
    const svg = insert(
      '<svg width="40" height="20"><rect width="40" height="20" fill="red"/></svg>',
    ).firstChild;
    for (const element of [host, svg]) {
      const stage = new Stage(40, 20);
      stage.add(element);
      await settled();
      expectColor(stage.colorAt(38, 18), RED);
    }
  });

  it('moves the neighbours of what changes, in the next render', async () => {
    const { element, stage, panel } = await show(
      `<div style="width: 40px"><div>${block('red')}</div>${block('blue')}</div>`,
    );
    stage.height = 80;
    Object.assign(stage.camera, { top: 40, bottom: -40 }).updateProjectionMatrix();
    element.firstChild.insertAdjacentHTML('beforeend', block('lime'));
    element.querySelector('p').style.marginBottom = '20px';
    [RED, WHITE, LIME, BLUE].forEach((color, row) =>
      expectColor(stage.colorAt(20, 20 * row + 10), color),
    );
    expect(sizeOf(panel)).to.deep.equal([40, 80]);
  });

  it('draws our elements within it, those that come later too', async () => {
    const { element, stage } = await show('<div style="width: 100px; height: 40px"></div>');
    element.innerHTML = `<div><flex-root><flex-item width="20" height="40" style="background: red"></flex-item>
      <uni-text font-size="40">Mm</uni-text></flex-root></div>`;
    await settled();
    const before = totalInk(stage.render());
    expectColor(stage.colorAt(10, 20), RED);
    element.querySelector('uni-text').textContent = 'M';
    element.querySelector('flex-item').width = 30;
    expectColor(stage.colorAt(25, 20), RED);
    expect(totalInk(stage.render()) - 10 * 40 * (2 / 3)).to.be.below(before - 100);
    expect(
      element.querySelector('uni-text').shadowRoot.querySelector('canvas[width]:not([width="0"])'),
    ).to.equal(null);
  });

  it('leaves the layout of a container of ours that it lies in', async () => {
    const root = await mount(
      '<flex-root><div style="width: 50px"></div><flex-item width="10"></flex-item></flex-root>',
    );
    const panel = new Stage(1, 1).add(root.firstChild);
    await settled();
    expect(root.lastChild.offsetLeft).to.equal(0);
    panel.dispose();
    await settled();
    expect(root.lastChild.offsetLeft).to.equal(50);
  });

  chromiumOnly('Firefox cannot animate `display`, and a panel warns there').it(
    'hides one that has no box of its own',
    async () => {
      const page = insert(
        `<div style="display: contents">${block('red', 'width: 40px')}</div>`,
        'min-height: 60px',
      );
      const stage = new Stage(40, 20);
      stage.add(page.firstChild);
      await settled();
      expectColor(stage.colorAt(38, 18), RED);
      expect(totalInk(await screenshot(page))).to.equal(0);
    },
  );

  it('stays hidden when a library cancels its animations', async () => {
    const { element, stage } = await show(`<div style="width: 40px">${block('red')}</div>`);
    for (const animation of element.getAnimations()) animation.cancel();
    stage.render();
    await frames();
    expect(getComputedStyle(element).clipPath).to.equal('inset(50%)');
  });

  it('is refused a second time, and covers the canvas in a CameraPanel', async () => {
    const element = await mount(
      `<div>${block('red', 'position: absolute; right: 0; bottom: 0; width: 20px')}</div>`,
    );
    const stage = new Stage(200, 100);
    stage.camera = new PerspectiveCamera(50, 2);
    stage.render();
    const panel = new CameraPanel(element, { camera: stage.camera, renderer: stage.renderer });
    afterTest(() => panel.dispose());
    stage.scene.add(panel);
    await settled();
    expectColor(stage.colorAt(190, 90), RED);
    expect(() => new Panel(element)).to.throw(/already in a panel/);
  });

  it('leaves nothing in the document once it is disposed of', async () => {
    const { childElementCount } = document.documentElement;
    const { panel } = await show(
      '<div><input value="a"><ul><li>b</ul><select><option>c</select></div>',
    );
    panel.dispose();
    expect(document.documentElement.childElementCount).to.equal(childElementCount);
  });
});

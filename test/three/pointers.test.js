import { executeServerCommand, resetMouse, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { BoxGeometry, Mesh, Ray, Scene, Vector3, WebGLRenderTarget } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { FlexItem } from '../../elements/index.ts';
import { CylinderSurface } from '../../src/layout.ts';
import { PanelPointer } from '../../src/three.ts';
import { chromiumOnly } from '../support/browsers.js';
import { addStyles, afterTest, frames, mount, record } from '../support/page.js';
import { Desk, log, statesOf } from './desk.js';

const PAIR = `<flex-root id="root" width="400" height="300" style="background: #eee">
  <flex-item id="a" width="100" height="100" tabindex="0"></flex-item>
  <flex-item id="b" width="100" height="100" style="cursor: grab"></flex-item></flex-root>`;
const card = (id) =>
  `<flex-root id="${id}" width="100" height="100" style="background: teal"></flex-root>`;
const byId = (id) => document.getElementById(id);
const middleOf = (element, origin) => {
  const [own, corner] = [element, origin].map((each) => each.getBoundingClientRect());
  return [own.x - corner.x + own.width / 2, own.y - corner.y + own.height / 2];
};

describe('the mouse on a panel', () => {
  it('sends the events that it sends to the same markup in the page', async () => {
    const types = ['over', 'enter', 'down', 'up', 'out', 'leave'].map(
      (name) => `pointer${name} mouse${name}`,
    );
    const all = `${types.join(' ')} click focusin focusout`;
    const use = async (desk) => {
      await desk.click(50, 50);
      await desk.drag([50, 80], [150, 50]);
      await desk.click(150, 20);
      await desk.move(500, 400);
    };
    const desk = new Desk();
    await desk.move(500, 400);
    const original = await mount(
      PAIR,
      'position: fixed; left: 30px; top: 20px; z-index: 2; user-select: none',
    );
    const expected = log(original, all);
    await use(desk);
    original.parentNode.remove();
    const lines = log((await desk.show(PAIR)).element, all);
    await use(desk);
    expect(expected).to.include.members(['click a', 'click root', 'focusin a', 'focusout a']);
    expect(lines).to.eql(expected);
  });

  it('gives client coordinates within the element, on a cylinder too', async () => {
    const desk = new Desk();
    desk.usePerspective(80);
    const { element } = await desk.show(PAIR, { surface: new CylinderSurface({ radius: 300 }) });
    const clicks = record(element, 'click');
    // 130 px of arc to the left of the middle, and 90 px above it.
    await desk.click(...desk.pixelOf(300 * Math.sin(-130 / 300), 90, -300 * Math.cos(130 / 300)));
    const { x, y } = byId('a').getBoundingClientRect();
    expect(clicks.map(({ target }) => target.id)).to.eql(['a']);
    expect(clicks[0].clientX - x).to.be.closeTo(70, 2);
    expect(clicks[0].clientY - y).to.be.closeTo(60, 2);
  });

  it('draws hover and active in the next render, and shows the cursor', async () => {
    addStyles('#b:state(hover) { background: blue } #b:state(active) { background: red }');
    const desk = new Desk();
    await desk.show(PAIR);
    await desk.move(150, 50);
    expect([desk.colorAt(150, 50), desk.canvas.style.cursor]).to.eql([[0, 0, 255], 'grab']);
    await desk.down();
    expect([desk.colorAt(150, 50), statesOf(byId('root'))]).to.eql([
      [255, 0, 0],
      ['hover', 'active'],
    ]);
    await desk.move(600, 400);
    await desk.up();
    expect([desk.colorAt(150, 50), desk.canvas.style.cursor]).to.eql([[238, 238, 238], '']);
    expect(statesOf(byId('root'))).to.eql([]);
  });

  it('follows what moves under it while it rests', async () => {
    const desk = new Desk();
    const { panel } = await desk.show(PAIR);
    await desk.move(150, 50);
    panel.position.x = 100;
    desk.draw();
    await null;
    expect([statesOf(byId('a')), statesOf(byId('b'))]).to.eql([['hover'], []]);
  });

  it('works labels and checkboxes, and leaves disabled buttons alone', async () => {
    const desk = new Desk();
    const { element } =
      await desk.show(`<flex-root width="400" height="300" align-items="start" style="background: #eee">
      <label id="label" for="box">Sound</label><input id="box" type="checkbox">
      <button disabled><b id="off">Off</b></button><button id="on">On</button></flex-root>`);
    const lines = log(element, 'click change');
    for (const id of ['label', 'off', 'on']) await desk.click(...middleOf(byId(id), element));
    expect(lines).to.eql(['click label', 'click box', 'change box', 'click on']);
    expect([byId('box').checked, document.activeElement.id]).to.eql([true, 'on']);
  });

  it('tells double, middle and right clicks apart', async () => {
    const desk = new Desk();
    const { element, panel } = await desk.show(PAIR);
    const lines = log(element, 'click dblclick auxclick contextmenu');
    await desk.click(50, 50, 'right');
    const pointer = new PanelPointer();
    pointer.move(new Ray(new Vector3(-50, 100, 9), new Vector3(0, 0, -1)), panel);
    for (const button of [0, 0, 1]) {
      pointer.press(button);
      pointer.release(button);
    }
    expect(lines).to.eql([
      'contextmenu a',
      'auxclick a',
      'click b',
      'click b',
      'dblclick b',
      'auxclick b',
    ]);
  });

  it('follows links from markup and from <a>, once each', async () => {
    const desk = new Desk();
    const { element } =
      await desk.show(`<flex-root width="400" height="300" flex-direction="column" font-size="30">
      <uni-text id="tags" markup text="See <link=#one>this</link> now"></uni-text>
      <uni-text id="html">See <a id="link" href="#two">this</a> now</uni-text></flex-root>`);
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    const ranges = [];
    element.addEventListener('gf-range-click', ({ target, hit }) =>
      ranges.push(`${target.id} ${hit.start}`),
    );
    const clicks = log(byId('link'), 'click');
    for (const [id, hash] of [
      ['tags', '#one'],
      ['html', '#two'],
    ]) {
      const [{ x, y, width, height }] = byId(id).rangeRects(5, 6);
      const top = byId(id).getBoundingClientRect().y - element.getBoundingClientRect().y;
      await desk.click(x + width / 2, top + y + height / 2);
      expect([location.hash, desk.canvas.style.cursor]).to.eql([hash, 'pointer']);
    }
    expect([ranges, clicks]).to.eql([['tags 5', 'html 5'], ['click link']]);
  });

  it('can be captured, beyond the canvas too', async () => {
    const desk = new Desk();
    const { element } = await desk.show(PAIR);
    const { setPointerCapture } = Element.prototype;
    byId('a').onpointerdown = ({ pointerId }) => byId('b').setPointerCapture(pointerId);
    const moves = record(byId('b'), 'pointermove');
    const lines = log(element, 'gotpointercapture pointerup lostpointercapture');
    await desk.drag([50, 50], [500, 60]);
    expect(lines).to.eql(['gotpointercapture b', 'pointerup b', 'lostpointercapture b']);
    expect(moves.at(-1).clientX - element.getBoundingClientRect().x).to.be.closeTo(500, 0.01);
    expect(Element.prototype.setPointerCapture).to.equal(setPointerCapture);
  });

  it('keeps camera controls still on a panel, and leaves them the rest', async () => {
    const desk = new Desk();
    const controls = new OrbitControls(desk.camera, desk.canvas);
    afterTest(() => controls.dispose());
    const { element } = await desk.show(card('card'));
    await desk.drag([200, 150], [300, 150]);
    expect(controls.getAzimuthalAngle()).to.equal(0);
    const lines = log(element, 'pointerover pointerup click');
    await desk.drag([140, 150], [155, 150], [160, 150]);
    expect(controls.getAzimuthalAngle()).to.be.below(-0.1);
    expect(lines).to.eql([]);
  });

  it('goes to the panel that is seen on top, unless an occluder is before it', async () => {
    const desk = new Desk();
    const [near, far] = [await desk.show(card('near')), await desk.show(card('far'))];
    const lines = log(document.body, 'click');
    const clicked = async () => {
      desk.draw();
      await desk.click(200, 150);
      return lines
        .splice(0)
        .filter((line) => line !== 'click ')
        .join();
    };
    near.panel.position.z = 10;
    expect(await clicked()).to.equal('click near');
    far.panel.depthTest = false;
    expect(await clicked()).to.equal('click far');
    far.panel.visible = false;
    const wall = new Mesh(new BoxGeometry(50, 50, 1));
    desk.scene.add(wall.translateZ(50));
    near.panel.occluders = [desk.scene];
    expect(await clicked()).to.equal('');
    wall.position.z = -50;
    expect(await clicked()).to.equal('click near');
    near.panel.interactive = false;
    expect(await clicked()).to.equal('');
  });

  it('goes through a viewport and through post-processing', async () => {
    const desk = new Desk();
    const { element, panel } = await desk.show(PAIR, { interactive: false });
    panel.interactive = true;
    const lines = log(element, 'click');
    const target = new WebGLRenderTarget(64, 64);
    afterTest(() => target.dispose());
    desk.renderer.setRenderTarget(target);
    desk.draw();
    desk.renderer.setRenderTarget(null);
    await desk.click(150, 50);
    desk.renderer.setViewport(200, 0, 200, 150);
    desk.draw();
    await desk.click(150, 50);
    await desk.click(225, 175);
    expect(lines).to.eql(['click b', 'click a']);
  });

  it('leaves a panel whose scene is no longer rendered', async () => {
    const desk = new Desk();
    const { element } = await desk.show(PAIR);
    await desk.move(50, 50);
    expect(statesOf(element)).to.eql(['hover']);
    desk.renderer.render(new Scene(), desk.camera);
    for (let step = 0; statesOf(element).length > 0; step++) await desk.move(51 + (step % 2), 50);
    const lines = log(element, 'click');
    await desk.click(50, 50);
    expect(lines).to.eql([]);
  });

  it('cancels a press whose panel is disposed, and survives one that disposes it', async () => {
    const desk = new Desk();
    const { element, panel } = await desk.show(PAIR);
    const lines = log(element, 'pointercancel click');
    element.onpointerdown = () => panel.dispose();
    await desk.click(150, 50);
    expect([lines, statesOf(element), desk.canvas.style.cursor]).to.eql([
      ['pointercancel b'],
      [],
      '',
    ]);
  });

  chromiumOnly('BiDi cannot count listeners').it('leaves no listener behind', async () => {
    const desk = new Desk();
    const element = await mount(PAIR);
    const listenersAfterUse = async (use) => {
      const panel = desk.add(element, { interactive: use });
      desk.draw();
      await desk.click(150, 50);
      panel.dispose();
      await frames();
      return (await executeServerCommand('memory')).listeners;
    };
    const before = await listenersAfterUse(false);
    expect(await listenersAfterUse(true)).to.equal(before);
  });
});

chromiumOnly('BiDi has no touch screen here').describe('touches on a panel', () => {
  it('tap, focus, and leave no hover', async () => {
    const desk = new Desk();
    const lines = log(
      (await desk.show(PAIR)).element,
      'pointerdown pointerup mousedown click pointerout',
    );
    await desk.touch('Start', [50, 50]);
    expect(statesOf(byId('a'))).to.include('active');
    await desk.touch('End');
    expect(lines).to.eql([
      'pointerdown a',
      'pointerup a',
      'mousedown a',
      'click a',
      'pointerout a',
    ]);
    expect([statesOf(byId('a')), document.activeElement.id]).to.eql([[], 'a']);
  });

  it('scroll a view, with no click', async () => {
    const desk = new Desk();
    const { element } =
      await desk.show(`<flex-root width="400" height="300" overflow-y="auto" style="background: #eee">
      <flex-item id="row" height="900" flex="1"></flex-item></flex-root>`);
    const lines = log(element, 'pointercancel click');
    await desk.touch('Start', [50, 200]);
    await desk.touch('Move', [50, 160]);
    await desk.touch('Move', [50, 130]);
    await desk.touch('End');
    expect([element.scrollTop, lines]).to.eql([70, ['pointercancel row']]);
  });

  it('press two elements at once', async () => {
    const desk = new Desk();
    const { element } = await desk.show(PAIR);
    const downs = [];
    element.addEventListener('pointerdown', (event) => downs.push(event));
    await desk.touch('Start', [50, 50, 0]);
    await desk.touch('Start', [50, 50, 0], [150, 50, 1]);
    expect(downs.map(({ target, isPrimary }) => [target.id, isPrimary])).to.eql([
      ['a', true],
      ['b', false],
    ]);
    expect(downs[0].pointerId).not.to.equal(downs[1].pointerId);
    await desk.touch('End', [50, 50, 0]);
    expect([byId('a'), byId('b'), element].map((each) => statesOf(each).includes('active'))).to.eql(
      [false, true, true],
    );
    const lines = log(element, 'pointercancel click');
    await desk.touch('Cancel');
    expect([lines, statesOf(element)]).to.eql([['pointercancel b'], []]);
  });
});

describe('a PanelPointer', () => {
  it('names what is wrong with its arguments', () => {
    const pointer = new PanelPointer();
    expect(() => pointer.move(new Vector3(), [])).to.throw(TypeError, 'a Ray or a Raycaster');
    expect(() => pointer.move(new Ray(), [new Mesh()])).to.throw(TypeError, 'a Panel');
    expect(() => pointer.scroll(1)).to.throw(RangeError, 'two numbers');
    expect(pointer.press()).to.equal(false);
  });
});

describe('hover and active in the page', () => {
  it('match :hover and :active, in a closed shadow root too', async () => {
    afterTest(resetMouse);
    const outer = await mount(
      '<flex-root padding="10"><div></div></flex-root>',
      'position: fixed; inset: 0; user-select: none',
    );
    const shadow = outer.firstChild.attachShadow({ mode: 'closed' });
    shadow.innerHTML = PAIR.replace('<flex-item id="b"', '<uni-text id="b"').replace(
      '</flex-item></flex-root>',
      '</uni-text></flex-root>',
    );
    await frames(2);
    const all = [outer, ...shadow.querySelectorAll('*')];
    const moves = [[50, 50], 'down', [150, 50], 'up', [5, 5], [150, 50], [600, 500]];
    let marks = 0;
    for (const step of moves) {
      await sendMouse(Array.isArray(step) ? { type: 'move', position: step } : { type: step });
      const native = all.map((each) =>
        ['hover', 'active'].filter((name) => each.matches(`:${name}`)),
      );
      expect(all.map(statesOf), String(step)).to.eql(native);
      marks += native.flat().length;
    }
    expect(marks).to.be.above(15);
  });

  it('end for an element that is removed, and leave a subclass its internals', async () => {
    afterTest(resetMouse);
    class OwnItem extends FlexItem {
      internals = this.attachInternals();
    }
    customElements.define('own-item', OwnItem);
    const root = await mount(
      '<flex-root><own-item width="99" height="99"></own-item></flex-root>',
      'position: fixed; inset: 0',
    );
    const item = root.firstChild;
    await sendMouse({ type: 'move', position: [50, 50] });
    expect([...item.internals.states]).to.eql(['hover']);
    item.remove();
    expect([[...item.internals.states], statesOf(root)]).to.eql([[], ['hover']]);
  });
});

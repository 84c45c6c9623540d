import { expect } from 'chai';
import { Ray, Vector3 } from 'three';
import { PanelPointer } from '../../src/three.ts';
import { record, replace } from '../support/page.js';
import { Desk, log, statesOf } from './desk.js';

/** The inner view can scroll by 100 px and the outer one by 200. The right half cannot scroll. */
const NESTED = `<flex-root width="400" height="300" style="background: #eee">
  <flex-item id="outer" width="200" overflow-y="auto" flex-direction="column">
    <flex-item id="inner" height="250" flex-shrink="0" overflow-y="auto" flex-direction="column">
      <flex-item id="row" height="350" flex-shrink="0"></flex-item>
    </flex-item>
    <flex-item height="250" flex-shrink="0"></flex-item>
  </flex-item></flex-root>`;

async function showNested() {
  const desk = new Desk();
  const { element, panel } = await desk.show(NESTED);
  const [outer, inner, row] = element.querySelectorAll('[id]');
  return { desk, element, panel, inner, row, offsets: () => [inner.scrollTop, outer.scrollTop] };
}

const rayAt = (x, y) => new Ray(new Vector3(x - 200, 150 - y, 9), new Vector3(0, 0, -1));

describe('scroll views in a panel', () => {
  it('take the wheel and pass on what is left, and leave the canvas a wheel that is not theirs', async () => {
    const { desk, offsets } = await showNested();
    const canvasWheels = record(desk.canvas, 'wheel');
    await desk.move(50, 50);
    await desk.wheel(0, 60);
    expect(offsets()).to.eql([60, 0]);
    await desk.wheel(0, 60);
    expect([offsets(), canvasWheels.length]).to.eql([[100, 20], 0]);
    await desk.move(300, 50);
    await desk.wheel(0, 60);
    expect([offsets(), canvasWheels.length]).to.eql([[100, 20], 1]);
  });

  it('honour overscroll-behavior, a cancelled wheel, and steps of less than a pixel', async () => {
    const { panel, inner, row, offsets } = await showNested();
    const pointer = new PanelPointer();
    pointer.move(rayAt(50, 50), [panel]);
    for (let step = 0; step < 40; step++) pointer.scroll(0, 0.25);
    expect(offsets()).to.eql([10, 0]);
    inner.style.overscrollBehavior = 'contain';
    pointer.scroll(0, 500);
    expect(offsets()).to.eql([100, 0]);
    const wheels = record(row, 'wheel');
    pointer.scroll(0, -30);
    expect([offsets(), wheels[0].deltaY]).to.eql([[100, 0], -30]);
  });

  it('follow a drag, which is no click', async () => {
    const { desk, element, row, offsets } = await showNested();
    const lines = log(element, 'pointercancel pointerup click');
    await desk.drag([50, 200], [50, 160], [50, 70]);
    expect([offsets(), lines.splice(0), statesOf(row)]).to.eql([
      [100, 30],
      ['pointercancel row'],
      ['hover'],
    ]);
    await desk.drag([50, 100], [51, 102]);
    expect([offsets(), lines]).to.eql([
      [100, 30],
      ['pointerup row', 'click row'],
    ]);
  });

  it('leave a drag to an element with touch-action: none, or with the capture', async () => {
    const { desk, row, offsets } = await showNested();
    row.style.touchAction = 'none';
    await desk.drag([50, 200], [50, 100]);
    row.style.touchAction = '';
    row.onpointerdown = ({ pointerId }) => row.setPointerCapture(pointerId);
    await desk.drag([50, 200], [50, 100]);
    expect(offsets()).to.eql([0, 0]);
  });

  it('follow the thumb of a scrollbar that takes room', async function () {
    const desk = new Desk();
    const { element } =
      await desk.show(`<flex-root width="400" height="300" overflow-y="scroll" style="background: #eee">
      <flex-item height="900" flex="1"></flex-item></flex-root>`);
    if (element.clientWidth === 400) this.skip();
    await desk.drag([396, 50], [396, 100]);
    expect(element.scrollTop).to.equal(150);
    await desk.click(396, 298);
    expect(element.scrollTop).to.equal(600);
  });

  it('go on after a flick', async () => {
    const { desk, panel, offsets } = await showNested();
    const pointer = new PanelPointer();
    pointer.move(rayAt(50, 200), panel);
    let time = performance.now();
    replace(performance, 'now', () => () => time);
    pointer.press();
    for (const y of [175, 150]) {
      time += 50;
      pointer.move(rayAt(50, y), panel);
    }
    pointer.release();
    expect(offsets()).to.eql([50, 0]);
    time += 10_000;
    desk.draw();
    // Half a pixel a millisecond, dying away over 325 ms.
    expect(offsets()[0] + offsets()[1]).to.be.closeTo(50 + 0.5 * 325, 1);
  });
});

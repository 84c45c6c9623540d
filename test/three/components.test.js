import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { inkOf, insert, screenshot } from '../support/page.js';
import { BLUE, LIME, RED, show, Stage, WHITE } from './stage.js';

const plain = (color) => `<div style="width: 30px; background: ${color}"></div>`;
const ours = (color) => `<flex-item width="30" style="background: ${color}"></flex-item>`;

const inkedColumns = (image) =>
  inkOf(image)
    .flatMap((ink, pixel) => (ink > 0.5 ? pixel % image.width : []))
    .sort((a, b) => a - b);

async function component(children) {
  const host = insert(`<div style="width: 300px">${children}</div>`).firstChild;
  host.attachShadow({ mode: 'open' }).innerHTML =
    '<flex-root gap="10" height="40"><slot></slot></flex-root>';
  await settled();
  return host;
}

describe('a component of ours in a panel', () => {
  it('draws its slotted items, and follows them by the next render', async () => {
    const host = await component(plain('red') + ours('lime'));
    const stage = new Stage(300, 40);
    stage.add(host);
    await settled();
    const [a, b] = host.children;
    for (const [change, colors] of [
      [() => {}, [RED, LIME, WHITE]],
      [() => host.insertAdjacentHTML('afterbegin', ours('blue')), [BLUE, RED, LIME]],
      [() => (b.order = -1), [LIME, BLUE, RED]],
      [() => (a.style.order = -2), [RED, LIME, BLUE]],
      [() => (a.style.width = '70px'), [RED, RED, LIME]],
      [() => a.remove(), [LIME, BLUE, WHITE]],
    ]) {
      change();
      expect(
        [15, 55, 95].map((x) => stage.colorAt(x, 20)),
        `${change}`,
      ).to.eql(colors);
    }
  });

  it('draws its bare text where the page does, after that has moved', async () => {
    const children = `${ours('white')}<flex-item display="contents">Label</flex-item>`;
    const [inPage, inPanel] = [await component(children), await component(children)];
    const stage = new Stage(300, 40);
    stage.add(inPanel);
    await settled();
    stage.render();
    for (const host of [inPage, inPanel]) {
      host.style.font = '30px sans-serif';
      await settled();
      host.firstChild.width = 120;
    }
    await settled();
    const [drawn, expected] = [stage.render(), await screenshot(inPage)].map(inkedColumns);
    expect(expected[0]).to.be.within(130, 135);
    expect(drawn[0]).to.be.closeTo(expected[0], 1);
    expect(drawn.at(-1)).to.be.closeTo(expected.at(-1), 1);
  });
});

it('an absolute item in a panel does not scroll with a static one', async () => {
  const { element, stage } = await show(
    `<flex-root width="400" height="60"><flex-item position="static" width="50" overflow="hidden"><flex-item width="9" height="300"></flex-item>
      <flex-item position="absolute" top="0" right="0" width="20" height="20" style="background: red"></flex-item></flex-item></flex-root>`,
  );
  element.firstChild.scrollTop = 100;
  expect([stage.colorAt(390, 10), stage.colorAt(390, 30)]).to.eql([RED, WHITE]);
});

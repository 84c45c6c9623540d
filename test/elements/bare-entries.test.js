// These two entries alone leave out parts of layout, so this file imports nothing else of ours.
import { expect } from 'chai';
import '../../elements/flex-item/define.ts';
import '../../elements/flex-root/define.ts';

const until = async (isDone) => {
  for (let frame = 0; frame < 120 && !isDone(); frame++) await new Promise(requestAnimationFrame);
};

it('<flex-root> and <flex-item> alone fetch the rest of layout when it is needed', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = `
    <flex-root width="200" height="100">
      <flex-item id="corner" position="absolute" right="10" bottom="10" width="20" height="20"></flex-item>
      <flex-item id="list" overflow="hidden" width="50" padding="5" flex-direction="column">
        <flex-item height="300" flex="none"></flex-item>
      </flex-item>
    </flex-root>
    <flex-root snap><flex-item id="snapped" width="10.3" height="10"></flex-item></flex-root>
    <flex-root id="custom"><flex-item id="placed" margin="7"></flex-item></flex-root>`;
  const { corner, list, snapped, custom, placed } = window;
  custom.layoutAlgorithm = {
    measure: () => ({ width: 100, height: 100 }),
    arrange: ([item], area) =>
      area.place(item, { x: item.boxModel(area).margin.left * 3, y: 0, width: 5, height: 5 }),
  };
  const results = () => [
    corner.offsetLeft,
    list.scrollHeight,
    snapped.getBoundingClientRect().width,
    placed.offsetLeft,
  ];
  const expected = [170, 310, 10, 21];
  await until(() => String(results()) === String(expected));
  expect(results()).to.eql(expected);
  host.remove();
});

import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { BoxGeometry, Mesh, MeshBasicMaterial } from 'three';
import { settled } from '../../elements/index.ts';
import { ObjectAdapter } from '../../src/three.ts';
import { chromiumOnly } from '../support/browsers.js';
import { totalInk } from '../support/page.js';
import { bytesUploaded, compare, expectColor, RED, show, WHITE } from './stage.js';

const ROWS = {
  'our elements': (text) => `<uni-text line-height="20px" flex-shrink="0">${text}</uni-text>`,
  'plain HTML': (text) => `<div style="line-height: 20px; flex: none">${text}</div>`,
};

const viewOf = (rows) =>
  `<flex-root width="160" height="100" flex-direction="column" overflow="auto" style="scrollbar-width: none">${rows}</flex-root>`;
const rowsOf = (row, from, to) =>
  Array.from({ length: to - from }, (_, at) => row(`Row ${1000 + from + at}`)).join('');

const GAP = '<flex-item height="1000" flex-shrink="0"></flex-item>';

describe('a scroll view in a panel', () => {
  for (const [name, row] of Object.entries(ROWS)) {
    it(`draws as much for 1,000 rows of ${name} as for 20`, async () => {
      const costOf = async (count) => {
        const { stage } = await show(viewOf(rowsOf(row, 0, count)));
        stage.render();
        return stage.renderer.info.render.triangles;
      };
      expect(await costOf(1000)).to.equal(await costOf(20));
    });

    it(`shows far rows of ${name}, as they are now, in the render after a jump`, async () => {
      const { element, stage } = await show(viewOf(rowsOf(row, 0, 300)));
      stage.render();
      element.children[202].textContent = 'Edited';
      expect(bytesUploaded(stage.renderer, () => stage.render())).to.equal(0);
      element.scrollTop = 4000;
      const scrolled = stage.render();
      const alone = await show(viewOf(rowsOf(row, 200, 206).replace('Row 1202', 'Edited')));
      expect(totalInk(scrolled)).to.be.above(100);
      expect(compare(scrolled, alone.stage.render()).far).to.equal(0);
    });

    chromiumOnly('BiDi has no accessibility tree').it(
      `has rows of ${name} read aloud that it does not draw`,
      async () => {
        await show(viewOf(rowsOf(row, 0, 300)));
        expect(JSON.stringify(await executeServerCommand('accessibility'))).to.contain('Row 1299');
      },
    );
  }

  const BOX = 'height="20" flex-shrink="0"';
  for (const [name, row] of Object.entries({
    'a transform': `<flex-item ${BOX} style="background: red; translate: 0 -1000px"></flex-item>`,
    'a shadow': `<flex-item ${BOX} style="box-shadow: 0 -1000px red"></flex-item>`,
    'an absolute child': `<flex-item ${BOX}><flex-item position="absolute" top="-1000" width="50" height="20" style="background: red"></flex-item></flex-item>`,
    'a plain child': `<div style="flex: none"><div style="height: 20px; position: relative; top: -1000px; background: red"></div></div>`,
  })) {
    it(`draws what a far row puts in sight by ${name}`, async () => {
      const { stage } = await show(viewOf(GAP + row));
      expectColor(stage.colorAt(16, 10), RED);
    });
  }

  for (const [name, tag] of Object.entries({
    'our own': 'uni-text height="20" flex-shrink="0"',
    plain: 'div',
  })) {
    it(`draws ${name} text that runs out of a far row into sight`, async () => {
      const style = 'white-space: pre; line-height: 20px; height: 20px; flex: none';
      const { element, stage } = await show(
        viewOf(`<${tag} style="${style}">${'Line\n'.repeat(50)}</${tag.split(' ')[0]}>${GAP}`),
      );
      element.scrollTop = 800;
      expect(totalInk(stage.render())).to.be.above(100);
    });
  }

  it('keeps a sticky header in sight, however far it is scrolled', async () => {
    const { element, stage } = await show(
      viewOf(`<div style="flex: none; height: 3000px"><div style="height: 1000px"></div>
        <div style="position: sticky; top: 0; height: 20px; background: red"></div></div>`),
    );
    expectColor(stage.colorAt(10, 10), WHITE);
    for (const top of [2000, 2500]) {
      element.scrollTop = top;
      expectColor(stage.colorAt(10, 10), RED);
    }
  });

  it('finds a view within a far row where it was scrolled to', async () => {
    const { element, stage } = await show(
      viewOf(`${GAP}<flex-item height="100" flex-shrink="0" flex-direction="column" overflow="hidden">
        ${GAP}<flex-item height="100" flex-shrink="0" style="background: red"></flex-item></flex-item>`),
    );
    element.lastChild.scrollTop = 1000;
    stage.render();
    element.scrollTop = 1000;
    expectColor(stage.colorAt(10, 10), RED);
  });

  it('sizes a far row by its 3D object, and shows the object with the row', async () => {
    const { element, stage } = await show(
      viewOf(`${GAP}<flex-item flex-shrink="0" align-self="start"></flex-item>`),
    );
    const cube = new Mesh(new BoxGeometry(100, 100, 100), new MeshBasicMaterial({ color: 'red' }));
    element.lastChild.adapter = new ObjectAdapter(cube);
    await settled();
    expectColor(stage.colorAt(50, 50), WHITE);
    expect(element.scrollHeight).to.equal(1100);
    element.scrollTop = 1000;
    expectColor(stage.colorAt(50, 50), RED);
  });

  it('draws no track for an axis that has nothing to scroll', async () => {
    const { element, stage } = await show(
      viewOf(GAP).replace('scrollbar-width: none', 'scrollbar-color: blue red'),
    );
    stage.render();
    element.scrollTop = 50;
    expectColor(stage.colorAt(40, 96), WHITE);
  });
});

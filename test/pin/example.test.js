import { expect } from 'chai';
import { openExample } from '../support/examples.js';

describe('the HUD example', () => {
  it('switches surfaces, works its buttons, and passes axe-core', async () => {
    const { window, settled, problems, $ } = await openExample('hud/index.html');
    $('[name=flying]').checked = false;

    const heights = new Set();
    for (const surface of ['plane', 'cylinder', 'sphere']) {
      $(`[value=${surface}]`).click();
      $('#fire').click();
      await settled();
      heights.add(Math.round($('#status').getBoundingClientRect().height));
    }
    expect([heights.size, $('#ammo').textContent, problems]).to.eql([3, '21', []]);

    window.eval(await (await fetch('/node_modules/axe-core/axe.min.js')).text());
    const { violations } = await window.axe.run();
    expect(violations.map(({ id }) => id)).to.be.empty;
  });
});

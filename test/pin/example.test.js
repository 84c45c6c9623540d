import { expect } from 'chai';
import { insert } from '../support/page.js';

describe('the HUD example', () => {
  it('switches surfaces, works its buttons, and passes axe-core', async () => {
    const frame = insert(
      '<iframe width="780" height="560" src="/examples/hud/index.html"></iframe>',
    ).firstChild;
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    const { contentWindow: window, contentDocument: document } = frame;
    const { settled } = await window.eval('import("/dist/browser/glyphframe.js")');
    const problems = [];
    for (const type of ['gf-error', 'error'])
      window.addEventListener(type, ({ message }) => problems.push(message));
    const $ = (css) => document.querySelector(css);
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

import { expect } from 'chai';
import { openExample } from '../support/examples.js';

describe('the inventory example', () => {
  it('draws all its text, and follows its controls', async () => {
    const { window, document, settled, problems, $ } = await openExample('index.html');
    const set = (name, value) => {
      $(`[name=${name}]`).value = value;
      $(`[name=${name}]`).dispatchEvent(new window.Event('input', { bubbles: true }));
    };

    set('language', 'ar');
    set('slot', 100);
    set('message', '<b>typed</b>');
    $('#compose').requestSubmit();
    $('#loot').click();
    await settled();

    const [first, second] = [...$('#slots').children].map((slot) => slot.getBoundingClientRect());
    expect([first.width, first.left - second.right]).to.eql([100, 10]);
    expect($('#slots').children).to.have.length(9);
    expect($('#chat').lastChild.innerText).to.equal('<b>typed</b>');
    expect([...document.querySelectorAll('uni-text:not([hidden], :state(drawn))')]).to.be.empty;
    expect(problems).to.be.empty;
  });
});

import { expect } from 'chai';
import { insert } from '../support/page.js';

describe('the rich text example', () => {
  it('draws what is in sight with no error, follows its editor, and passes axe-core', async () => {
    const { firstChild: frame } = insert(
      '<iframe width="780" height="560" src="/examples/rich-text/index.html"></iframe>',
    );
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    const page = frame.contentWindow;
    const $ = (css) => page.document.querySelector(css);
    const errors = [];
    page.addEventListener('gf-error', ({ message }) => errors.push(message));
    const { settled } = await page.eval('import("/dist/browser/glyphframe.js")');

    $('#source').value = '<shine>**New**</shine> words';
    $('#source').dispatchEvent(new page.Event('input'));
    $('#result').scrollIntoView();
    await settled();
    expect($('#result').cleanText).to.equal('New words');
    expect([$('#result').matches(':state(drawn)'), errors]).to.eql([true, []]);
    $('#quest').shadowRoot.querySelector('[role=button]').click();
    expect($('#hint').text).to.contain('Dawnbreaker');

    page.eval(await (await fetch('/node_modules/axe-core/axe.min.js')).text());
    expect((await page.axe.run()).violations.map(({ id }) => id)).to.eql([]);
  });
});

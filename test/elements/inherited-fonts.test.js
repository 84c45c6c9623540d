import { settled } from '../../elements/index.ts';
import { addStyles, frames, insert } from '../support/page.js';
import { expectNativeBoxes } from '../support/twin.js';

const PROSE = 'The quick brown fox jumps over the lazy dog and keeps on running';

// Both texts are squeezed, so a smaller font changes the size of neither until they are measured.
const ROW = `<flex-root><flex-item><flex-item>${PROSE}</flex-item></flex-item>${PROSE}</flex-root>`;

describe('HTML that layout holds to a width', () => {
  it('follows a font that the page hands down', async () => {
    const page = insert(ROW.replace('<flex-item>', '<flex-item font-size="16">'));
    await settled();
    page.style.fontSize = '15px';
    await frames(4);
    expectNativeBoxes(page);
  });

  it('follows a font that a class gives to an item around it', async () => {
    addStyles('.small { font-size: 15px }');
    const page = insert(ROW);
    await settled();
    page.querySelector('flex-item').className = 'small';
    await settled();
    expectNativeBoxes(page);
  });
});

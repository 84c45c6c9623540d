import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { chromiumOnly } from '../support/browsers.js';
import { afterTest, frames, inkOf, mount, screenshot } from '../support/page.js';
import { SCREEN, TEXTS } from './screen.js';

const FORCED_COLORS = { forcedColors: true };

async function emulate(media) {
  afterTest(() => executeServerCommand('media', {}));
  await executeServerCommand('media', media);
  await frames(2);
  await settled();
}

/** How many pixels are darker than `level`, where white is 0 and black 1. */
const darkPixels = async (element, level) =>
  inkOf(await screenshot(element)).filter((ink) => ink > level).length;

chromiumOnly('only its driver emulates media').describe('every kind of text', () => {
  for (const when of ['before', 'after']) {
    it(`takes the user’s colours when they are forced ${when} it is drawn`, async () => {
      if (when === 'before') await emulate(FORCED_COLORS);
      const screen = await mount(SCREEN);
      if (when === 'after') await emulate(FORCED_COLORS);
      // The author's colours are 0.4 dark at most, and the forced ones are black on white.
      for (const text of screen.querySelectorAll(TEXTS))
        expect(await darkPixels(text, 0.7), text.outerHTML).to.be.above(40);
    });
  }

  it('goes back to the author’s colours afterwards', async () => {
    await emulate(FORCED_COLORS);
    const screen = await mount(SCREEN);
    await emulate({});
    for (const text of screen.querySelectorAll(':is(uni-text, text-box):not(:has(a), [markup])')) {
      expect(await darkPixels(text, 0.7), text.outerHTML).to.equal(0);
      expect(await darkPixels(text, 0.2), text.outerHTML).to.be.above(40);
    }
  });

  it('prints as real text, and not as a picture', async () => {
    const screen = await mount(SCREEN);
    await emulate({ print: true });
    for (const text of screen.querySelectorAll(TEXTS)) {
      const canvases = [...text.shadowRoot.querySelectorAll('canvas')];
      expect(canvases.filter((canvas) => canvas.checkVisibility())).to.be.empty;
      expect(await darkPixels(text, 0.2), text.outerHTML).to.be.above(40);
    }
  });
});

// This file is also the worker, so that the worker gets the source as every test does.
import { expect } from 'chai';
import { drawText, layoutText, textToSvg } from '../../src/text.ts';
import { fonts } from '../font/fonts.js';
import { painted } from './browser.js';
import { difference, MARKUP } from './cases.js';

async function drawAll() {
  const text = Object.values(MARKUP).join('\n');
  const layout = layoutText(text, {
    fonts: await fonts('inter', 'emoji'),
    fontSize: 40,
    markup: true,
  });
  return {
    pixels: painted(500, 700, (context) => drawText(context, layout)),
    svg: textToSvg(layout),
  };
}

if (typeof document === 'undefined') self.postMessage(await drawAll());
else {
  describe('drawText and textToSvg in a worker', () => {
    it('give what they give in the page', async () => {
      const worker = new Worker(import.meta.url, { type: 'module' });
      const { data } = await new Promise((resolve, reject) => {
        worker.onmessage = resolve;
        worker.onerror = ({ message }) => reject(new Error(message));
      }).finally(() => worker.terminate());
      const { pixels, svg } = await drawAll();
      expect(data.svg).to.equal(svg);
      expect(difference(data.pixels, pixels)).to.be.below(0.001);
    });
  });
}

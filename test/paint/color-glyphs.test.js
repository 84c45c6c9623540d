import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { loadFont } from '../../src/text.ts';
import { URLS } from '../font/urls.js';
import { afterTest, mount, record } from '../support/page.js';
import { bitmapFont } from './bitmap-font.js';
import { near, shown } from './elements.js';
import { browserPixels, drawingOf, draw, sum } from './pictures.js';

const COLR_V1 = '/node_modules/@infolektuell/noto-color-emoji/files/9.woff2';

async function emoji(fonts, attributes = '') {
  const text = await mount(
    `<uni-text width="140" height="140" font-size="100" ${attributes}></uni-text>`,
  );
  const errors = record(text, 'gf-error');
  Object.assign(text, { fonts, text: '😀' });
  await settled();
  expect(errors.map(({ message }) => message)).to.eql([]);
  return text;
}

/** The mean difference of a channel from the browser's drawing of the emoji in a font. */
async function differenceFromBrowser(pixels, url, baseline) {
  const face = await new FontFace('reference', `url(${url})`).load();
  document.fonts.add(face);
  afterTest(() => document.fonts.delete(face));
  const native = browserPixels(pixels.area, (context) => {
    Object.assign(context, { font: '100px reference', fillStyle: 'white' }).fillRect(
      0,
      0,
      140,
      140,
    );
    context.fillText('😀', 0, Math.round(baseline));
  });
  const errors = Array.from(pixels.data, (value, i) => Math.abs(value - native.data[i]));
  return sum(errors) / errors.length;
}

describe('colour emoji', () => {
  for (const [format, url] of Object.entries({ 'COLR v0': URLS.emoji, 'COLR v1': COLR_V1 })) {
    it(`from ${format} are the browser’s own`, async () => {
      const text = await emoji(url);
      const pixels = await shown(text);
      const isYellow = ([red, green, blue]) => red > 220 && green > 160 && blue < 120;
      expect(pixels.where(isYellow).length).to.be.above(3000);
      const [{ y }] = text.resultGlyphs;
      expect(await differenceFromBrowser(pixels, url, y)).to.be.below(1);
    });
  }

  for (const format of [1, 2, 3, 4, 5]) {
    it(`from CBDT with index format ${format} lie where the font puts them`, async () => {
      const text = await emoji([await loadFont(await bitmapFont('😀', 'red', 'blue', format))]);
      const pixels = await shown(text);
      const y = Math.round(text.resultGlyphs[0].y);
      const expected = [
        [near(255, 0, 0), y - 80],
        [near(0, 0, 255), y - 40],
      ];
      for (const [test, top] of expected) {
        const box = pixels.boxOf(test);
        const edges = { left: 0, top, right: 50, bottom: top + 40 };
        for (const edge in edges) expect(box[edge], edge).to.be.closeTo(edges[edge], 1);
      }
    });
  }

  it('keep their colours whatever the text’s, and take its alpha', async () => {
    const fonts = [await loadFont(await bitmapFont('😀', 'red', 'blue'))];
    const pixels = await shown(await emoji(fonts, 'color="rgb(0 255 0 / 50%)"'));
    expect(pixels.where(near(255, 127, 127)).length).to.be.above(1500);
  });

  it('from the system are drawn as the system does, and cast a shadow of one colour', async () => {
    // This stands in for the system's emoji font, which a machine may not have.
    const face = await new FontFace('system-emoji', `url(${URLS.emoji})`).load();
    document.fonts.add(face);
    afterTest(() => document.fonts.delete(face));
    const font = { css: (size) => `${size}px system-emoji`, lang: '', measure: () => 1 };
    const look = { shadows: [{ x: 100, y: 0, blur: 0, color: 'blue' }] };
    const pixels = draw(await drawingOf('😀', { systemFonts: () => font, look }));
    const solid = pixels.where(([, , , alpha]) => alpha === 255);
    const [own, shadow] = [solid.filter(([x]) => x < 90), solid.filter(([x]) => x >= 90)];
    expect(own.filter((point) => near(255, 204, 77)(pixels.at(...point))).length).to.be.above(1000);
    expect(shadow).to.have.length(own.length);
    expect(shadow.every((point) => near(0, 0, 255)(pixels.at(...point)))).to.equal(true);
  });
});

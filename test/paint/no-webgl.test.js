import { expect } from 'chai';
import {
  MaterialModifier,
  rainbowMaterial,
  settled,
  Style,
  TagRule,
} from '../../elements/index.ts';
import { loadFont } from '../../src/text.ts';
import { mount, record } from '../support/page.js';
import { bitmapFont } from './bitmap-font.js';
import { near, shown } from './elements.js';

const { getContext } = HTMLCanvasElement.prototype;
HTMLCanvasElement.prototype.getContext = function (type, options) {
  return type === '2d' ? getContext.call(this, type, options) : null;
};

describe('a page with no WebGL2', () => {
  const counts = async (text, ...colors) => {
    const pixels = await shown(text);
    return colors.map((color) => pixels.where(near(...color)).length);
  };

  it('has its text drawn with effects, and plain with gf-error where it has a material', async () => {
    const errors = record(document, 'gf-error');
    const text = await mount(
      '<uni-text markup font-size="60" padding="20" outline="3 red" shadow="0 12 0 blue"></uni-text>',
    );
    text.addStyle(new Style(new TagRule('m'), new MaterialModifier({ material: rainbowMaterial })));
    text.text = '<m>H</m><gradient=lime, lime>H</gradient>';
    await settled();
    const found = await counts(text, [0, 0, 0], [0, 255, 0], [255, 0, 0], [0, 0, 255]);
    expect(Math.min(...found)).to.be.above(100);
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.match(/"rainbow" cannot be drawn.*no WebGL2/);
  });

  it('has its colour emoji', async () => {
    const text = await mount('<uni-text font-size="100"></uni-text>');
    const fonts = [await loadFont(await bitmapFont('😀', 'red', 'blue'))];
    Object.assign(text, { fonts, text: '😀' });
    await settled();
    expect(Math.min(...(await counts(text, [255, 0, 0], [0, 0, 255])))).to.be.above(1500);
  });
});

import { expect } from 'chai';
import { drawText, layoutText, loadFont, textToSvg } from '../../src/text.ts';
import { URLS } from '../font/urls.js';
import { bitmapFont } from '../paint/bitmap-font.js';
import { afterTest, recordWarnings } from '../support/page.js';
import { painted, svgPixels } from './browser.js';
import { difference, NOTO_EMOJI } from './cases.js';
import * as colr from './color-fonts.js';

const { RED, GREEN, BLUE, glyph, solid, line } = colr;
const NABLA = '/node_modules/@fontsource/nabla/files/nabla-latin-400-normal.woff';
const SIZE = 200;
/** Edges are antialiased a little differently. */
const TOLERANCE = 0.05;
let count = 0;

/** Gives a function that tells how far the canvas and the SVG are from the browser's own drawing of a text. */
async function comparer(source) {
  const bytes = typeof source === 'string' ? await (await fetch(source)).arrayBuffer() : source;
  const font = await loadFont(bytes);
  const face = await new FontFace(`colored-${count++}`, bytes).load();
  document.fonts.add(face);
  afterTest(() => document.fonts.delete(face));
  const compare = async (text) => {
    const layout = layoutText(text, { fonts: [font], fontSize: 120 });
    const expected = painted(SIZE, SIZE, (context) => {
      Object.assign(context, { font: `120px ${face.family}`, fillStyle: 'teal' });
      context.fillText(text, 30, 20 + Math.round(layout.baseline));
    });
    const drawn = painted(SIZE, SIZE, (context) =>
      drawText(context, layout, { color: 'teal', x: 30, y: 20 }),
    );
    const svg = await svgPixels(textToSvg(layout, { color: 'teal' }), SIZE, SIZE, 30, 20);
    return [difference(drawn, expected), difference(svg, expected)];
  };
  return Object.assign(compare, { font });
}

describe('colour glyphs are the browser’s own', () => {
  const FONTS = {
    Twemoji: [URLS.emoji, 40],
    Nabla: [NABLA, 9],
    ...Object.fromEntries(
      [2, 3, 4, 5, 6, 7, 8, 9].map((part) => [`Noto, part ${part}`, [NOTO_EMOJI(part), 12]]),
    ),
  };
  for (const [name, [url, step]] of Object.entries(FONTS)) {
    it(`in ${name}`, async () => {
      const warnings = recordWarnings();
      const compare = await comparer(url);
      const first = url === NABLA ? 0x41 : 0x1f300;
      const codePoints = Array.from({ length: url === NABLA ? 58 : 0x800 }, (_, i) => first + i)
        .filter((codePoint) => compare.font.hasCharacter(codePoint))
        .filter(
          (codePoint) =>
            url === NABLA || /\p{Emoji_Presentation}/u.test(String.fromCodePoint(codePoint)),
        )
        .filter((_, index) => index % step === 0);
      expect(codePoints).not.to.be.empty;
      for (const text of codePoints.map((codePoint) => String.fromCodePoint(codePoint))) {
        expect(Math.max(...(await compare(text))), text).to.be.below(TOLERANCE);
      }
      expect(warnings).to.eql([]);
    });
  }

  it('in flags, which are blended', async () => {
    const compare = await comparer(NOTO_EMOJI(0));
    for (const flag of ['🇧🇷', '🇯🇵', '🇰🇪'])
      expect(Math.max(...(await compare(flag))), flag).to.be.below(TOLERANCE);
  });

  const stops = (extend) => line(extend, [0.1, RED], [0.5, GREEN], [0.9, BLUE]);
  const shaded = glyph(colr.linear(stops('pad'), 100, 0, 400, 0, 100, 700));
  const PAINTS = {
    'the colour of the text': glyph(solid(colr.FOREGROUND, 0.5)),
    'a fade between two hues': glyph(
      colr.linear(line('pad', [0, RED], [1, BLUE, 0]), 0, 0, 0, 700, 9, 0),
    ),
    'a glyph within a glyph': glyph(colr.translate(120, 200, shaded)),
    'a glyph past its clip box': colr.translate(650, 400, shaded),
    'a fill with no glyph': solid(GREEN),
    'a matrix': colr.affine([0.9, 0.2, -0.3, 0.8, 150, 20], shaded),
  };
  for (const extend of ['pad', 'repeat', 'reflect']) {
    Object.assign(PAINTS, {
      [`a slanted linear gradient, ${extend}`]: glyph(
        colr.linear(stops(extend), 200, 200, 300, 400, 400, 100),
      ),
      [`a ring, ${extend}`]: glyph(colr.radial(stops(extend), 250, 350, 60, 270, 380, 220)),
      [`a shrinking ring, ${extend}`]: glyph(
        colr.radial(stops(extend), 250, 350, 260, 270, 380, 60),
      ),
      [`a cone, ${extend}`]: glyph(colr.radial(stops(extend), 250, 150, 40, 250, 450, 120)),
      [`a sweep, ${extend}`]: glyph(colr.sweep(stops(extend), 250, 350, 30, 170)),
      [`a sweep backwards, ${extend}`]: glyph(colr.sweep(stops(extend), 250, 350, 300, 100)),
    });
  }
  for (let format = 16; format <= 30; format += 2) {
    const fractions = { 16: [1.4, 0.6], 20: [0.7], 24: [0.1], 28: [0.08, 0.12] }[format & ~2];
    PAINTS[`transform ${format}`] = colr.transformed(
      format,
      fractions,
      format & 2 ? [250, 300] : [],
      shaded,
    );
  }
  for (let mode = 0; mode <= 27; mode++) {
    PAINTS[`composite mode ${mode}`] = colr.composite(
      mode,
      colr.translate(130, 150, glyph(solid(GREEN))),
      shaded,
    );
  }
  for (const [name, paint] of Object.entries(PAINTS)) {
    it(`with ${name}`, async () => {
      const compare = await comparer(colr.colrFont(paint));
      expect(Math.max(...(await compare('A')))).to.be.below(TOLERANCE);
    });
  }
});

describe('a CBDT glyph', () => {
  it('is drawn at once, in the box that the font gives it', async () => {
    const font = await loadFont(await bitmapFont('😀', 'red', 'blue'));
    const layout = layoutText('😀', { fonts: [font], fontSize: 100 });
    const expected = painted(100, 100, (context) => {
      Object.assign(context, { fillStyle: 'red' }).fillRect(0, layout.baseline - 80, 50, 40);
      Object.assign(context, { fillStyle: 'blue' }).fillRect(0, layout.baseline - 40, 50, 40);
    });
    expect(
      difference(
        painted(100, 100, (context) => drawText(context, layout)),
        expected,
      ),
    ).to.be.below(0.02);
    expect(difference(await svgPixels(textToSvg(layout), 100, 100), expected)).to.be.below(0.02);
  });
});

import { expect } from 'chai';
import { GlyphFields } from '../../src/field/glyph-fields.ts';
import { PageRenderer } from '../../src/paint/page-renderer.ts';
import { packSheets, SHEET_SIZE } from '../../src/paint/sheets.ts';
import { listGlyphs } from '../../src/paint/text-list.ts';
import { layoutText } from '../../src/text.ts';
import { font } from '../font/fonts.js';

const BLACK = [{ start: 0, color: [0, 0, 0, 1] }];

async function listOf(text, options = {}) {
  const fonts = [await font('inter'), await font('arabic')];
  return listGlyphs(
    layoutText(text, { fonts, fontSize: 30, width: 500, ...options }).glyphs(),
    BLACK,
  );
}

function draw(renderer, ...lists) {
  const pictures = lists.map((list) => {
    return {
      list,
      pixelRatio: 1,
      area: renderer.inkOf(list, 1),
      canvas: document.createElement('canvas'),
    };
  });
  renderer.draw(pictures);
  return pictures.map(({ canvas }) =>
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height),
  );
}

const alphaOf = ({ data }) => data.filter((_, index) => index % 4 === 3);
const largestDifference = (a, b) =>
  a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

describe('the page renderer', () => {
  const renderer = new PageRenderer();
  const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz 0123456789';

  it('loses no glyph when the atlas is too small to hold them all', async () => {
    const fields = new GlyphFields({ channels: 1, pageSize: 160, maxPages: 2 });
    const list = await listOf(ALPHABET);
    const [cramped] = draw(new PageRenderer(fields), list);
    const [roomy] = draw(renderer, list);
    expect(fields.atlas.pages).to.have.length(2);
    expect(largestDifference(alphaOf(cramped), alphaOf(roomy))).to.be.at.most(8);
  });

  it('draws a picture the same alone and beside others', async () => {
    const lists = [
      await listOf('Alone'),
      await listOf(ALPHABET),
      await listOf('W', { fontSize: 300 }),
    ];
    expect(
      largestDifference(alphaOf(draw(renderer, ...lists)[0]), alphaOf(draw(renderer, lists[0])[0])),
    ).to.be.at.most(8);
  });

  it('cuts off no ink, even of a glyph many ems wide', async () => {
    for (const text of ['jÅg', '﷽']) {
      const [image] = draw(renderer, await listOf(text, { fontSize: 150, width: undefined }));
      const { width, height } = image;
      const alpha = alphaOf(image);
      const onEdge = (_, i) =>
        i < width || i >= width * (height - 1) || i % width === 0 || i % width === width - 1;
      expect(alpha.includes(255)).to.equal(true);
      expect(Math.max(...alpha.filter(onEdge))).to.equal(0);
    }
  });

  it('draws what only the browser has as the browser does, in the colour asked for', () => {
    const css = (size) => `${size}px sans-serif`;
    const glyph = {
      kind: 'bitmap',
      font: { css, lang: '' },
      text: 'Hg',
      x: 0,
      y: 0,
      fontSize: 40,
      color: [1, 0, 0, 1],
    };
    const [image] = draw(renderer, [glyph]);
    const { x, y } = renderer.inkOf([glyph], 1);
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
      willReadFrequently: true,
    });
    Object.assign(context, { font: css(40), fillStyle: 'white' }).fillText('Hg', -x, -y);
    expect(
      largestDifference(
        alphaOf(image),
        alphaOf(context.getImageData(0, 0, image.width, image.height)),
      ),
    ).to.be.at.most(2);
    const solid = alphaOf(image).indexOf(255) * 4;
    expect([...image.data.subarray(solid, solid + 4)]).to.eql([255, 0, 0, 255]);
  });
});

describe('packing pictures onto sheets', () => {
  it('places each once, within its sheet and clear of the others', () => {
    const sizes = Array.from({ length: 200 }, (_, i) => ({
      width: 1 + ((i * 677) % SHEET_SIZE),
      height: 1 + ((i * 131) % 500),
    }));
    const sheets = packSheets(sizes, (size) => size);
    expect(sheets.flatMap(({ places }) => [...places.keys()])).to.have.members(sizes);
    for (const { places, width, height } of sheets) {
      expect(Math.max(width, height)).to.be.at.most(SHEET_SIZE);
      const rects = [...places.values()];
      for (const a of rects) {
        expect(a.x + a.width <= width && a.y + a.height <= height).to.equal(true);
        const overlaps = (b) =>
          a.x < b.x + b.width &&
          b.x < a.x + a.width &&
          a.y < b.y + b.height &&
          b.y < a.y + a.height;
        expect(rects.filter(overlaps)).to.eql([a]);
      }
    }
  });
});

import { expect } from 'chai';
import { PLAIN } from '../../src/paint/list/brush.ts';
import { GlyphImages } from '../../src/paint/gpu/glyph-images.ts';
import { PageRenderer } from '../../src/paint/webgl/page-renderer.ts';
import { packSheets, SHEET_SIZE } from '../../src/paint/webgl/sheets.ts';
import { fonts } from '../font/fonts.js';
import {
  alphaDifference,
  browserFill,
  browserPixels,
  draw,
  drawingOf,
  drawLists,
  largestDifference,
  listFor,
  pathOf,
  sum,
} from './pictures.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz 0123456789';

describe('glyphs have the pixels of the browser’s fill of the same outlines', () => {
  const SAMPLES = {
    Latin: ['inter', 'Wag&R@8', {}],
    'overlapping contours': ['interVariable', 'AH&4Ж#ß', { fontWeight: 700 }],
    hairlines: ['interVariable', 'Wag&R@8', { fontWeight: 100 }],
    'dense CJK': ['chinese', '鬱龘齉警體', {}],
  };
  // Alpha that differs, as a share of all the alpha. Nearly every pixel of small text is an edge.
  const TOLERANCES = { 12: 0.1, 48: 0.03, 300: 0.008 };

  // A large fill takes longer than drawing does, and the two modes have the same ones.
  const fills = {};

  for (const renderMode of ['sdf', 'msdf']) {
    for (const [name, [font, text, style]] of Object.entries(SAMPLES)) {
      for (const [size, tolerance] of Object.entries(TOLERANCES)) {
        it(`for ${name} at ${size} px in ${renderMode}, to ${tolerance * 100}%`, async () => {
          const options = { ...style, fonts: await fonts(font), fontSize: +size, renderMode };
          const drawing = await drawingOf(text, options);
          const ours = draw(drawing);
          const filled = (shift) => {
            const key = JSON.stringify([name, size, ours.area, shift]);
            return (fills[key] ??= browserFill(ours.area, pathOf(drawing.layout), shift));
          };
          expect(alphaDifference(ours, filled(0))).to.be.below(tolerance);
          expect(sum(ours.alpha) / sum(filled(0).alpha)).to.be.closeTo(1, tolerance / 2);
          // The tolerance is tight enough to notice half a pixel.
          expect(alphaDifference(ours, filled(0.5))).to.be.above(tolerance);
        });
      }
    }
  }

  for (const [fontSize, pixelRatio] of [
    [10, 1.25],
    [10, 3],
    [400, 1.5],
    [400, 3],
  ]) {
    it(`at ${fontSize} px and a pixel ratio of ${pixelRatio}, with edges a pixel wide`, async () => {
      const drawing = await drawingOf('R', { fontSize });
      const ours = draw(drawing, { pixelRatio });
      const filled = browserFill(ours.area, pathOf(drawing.layout, pixelRatio));
      const edge = ({ alpha }) => alpha.filter((value) => value > 25 && value < 230).length;
      expect(alphaDifference(ours, filled)).to.be.below(fontSize < 48 ? 0.1 : 0.008);
      expect(edge(ours)).to.be.below(1.25 * edge(filled));
    });
  }
});

describe('the page renderer', () => {
  it('loses no glyph and no effect when the atlas is too small to hold them all', async () => {
    const images = new GlyphImages({ pageSize: 160, maxPages: 2 });
    const look = { outline: { width: 2, color: '#f008' }, shadows: [{ x: 2, y: 2, blur: 6 }] };
    const list = listFor(await drawingOf(ALPHABET, { fontSize: 30, width: 500, look }));
    const [cramped] = drawLists([list], { using: new PageRenderer(images) });
    const [roomy] = drawLists([list]);
    expect(images.atlases.gfFields.pages).to.have.length(2);
    expect(largestDifference(cramped.alpha, roomy.alpha)).to.be.at.most(8);
  });

  it('draws a picture the same alone and beside others', async () => {
    const look = { outline: { width: 3, color: '#00f8' } };
    const drawings = [
      await drawingOf('Alone', { look }),
      await drawingOf(ALPHABET, { width: 500, color: '#0008' }),
      await drawingOf('W', { fontSize: 300, look }),
    ];
    const lists = drawings.map(listFor);
    drawLists(lists).forEach((together, index) => {
      const [alone] = drawLists([lists[index]]);
      expect(largestDifference(together.alpha, alone.alpha)).to.be.at.most(8);
    });
  });

  it('cuts off no ink, even of a glyph many ems wide or of its effects', async () => {
    const looks = [{}, { outline: { width: 9 }, glow: { radius: 30 }, underline: {} }];
    for (const text of ['jÅg', '﷽']) {
      for (const look of looks) {
        const pixels = draw(await drawingOf(text, { fontSize: 150, look, renderMode: 'msdf' }));
        const { x, y, width, height } = pixels.area;
        const { left, top, right, bottom } = pixels.boxOf(([, , , alpha]) => alpha > 1);
        expect(pixels.alpha.includes(255)).to.equal(true);
        expect(Math.min(left - x, top - y, x + width - right, y + height - bottom)).to.be.above(0);
      }
    }
  });

  it('draws what only the browser has as the browser does, in the colour asked for', () => {
    const font = { css: (size) => `${size}px sans-serif`, lang: '' };
    const paint = { ...PLAIN, color: [1, 0, 0, 1] };
    const glyph = { kind: 'bitmap', font, text: 'Hg', x: 0, y: 0, fontSize: 40, paint };
    const [ours] = drawLists([[{ items: [glyph], opacity: 1 }]]);
    const native = browserPixels(ours.area, (context) => {
      Object.assign(context, { font: font.css(40), fillStyle: 'white' }).fillText('Hg', 0, 0);
    });
    expect(largestDifference(ours.alpha, native.alpha)).to.be.at.most(2);
    expect(ours.at(...ours.where(([, , , alpha]) => alpha === 255)[0])).to.eql([255, 0, 0, 255]);
  });

  it('leaves grey on the same grey invisible', async () => {
    const ours = draw(await drawingOf(ALPHABET, { fontSize: 14, color: '#808080' }));
    const { x, y, width, height } = ours.area;
    const { data } = browserPixels(ours.area, (context) => {
      context.fillStyle = '#808080';
      context.fillRect(x, y, width, height);
      context.drawImage(ours.canvas, x, y);
    });
    expect(sum(ours.alpha)).to.be.above(0);
    expect(data.every((value, i) => i % 4 === 3 || Math.abs(value - 128) <= 1)).to.equal(true);
  });

  it('draws 50% alpha at 50%, also where glyphs and their underline overlap', async () => {
    const options = { color: 'rgb(0 0 0 / 50%)', letterSpacing: -12, look: { underline: {} } };
    const { alpha } = draw(await drawingOf('WWggy مرحبا', options));
    expect(alpha.reduce((a, b) => Math.max(a, b))).to.be.closeTo(127.5, 1);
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

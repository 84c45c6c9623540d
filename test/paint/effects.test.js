import { expect } from 'chai';
import { batchesOf } from '../../src/paint/list/ink.ts';
import {
  alphaDifference,
  browserPixels,
  draw,
  drawingOf,
  largestDifference,
  listFor,
  pathOf,
  sum,
} from './pictures.js';

const isSolid = (red, green, blue) => (color) =>
  [red, green, blue, 255].every((value, i) => Math.abs(color[i] - value) < 8);
const [isRed, isBlue, isBlack] = [isSolid(255, 0, 0), isSolid(0, 0, 255), isSolid(0, 0, 0)];
const runs = (...pairs) => pairs.map(([start, appearance]) => ({ start, appearance }));

describe('an outline', () => {
  for (const [renderMode, lineJoin] of [
    ['sdf', 'round'],
    ['msdf', 'miter'],
  ]) {
    for (const width of [2, 8, 40]) {
      it(`of ${width} px in ${renderMode} is the browser’s ${lineJoin} stroke`, async () => {
        const options = { fontSize: 120, renderMode, look: { outline: { width } } };
        const drawing = await drawingOf('HE To', options);
        const ours = draw(drawing);
        const stroked = browserPixels(ours.area, (context) => {
          Object.assign(context, { lineJoin, lineWidth: 2 * width, miterLimit: 4 });
          context.stroke(pathOf(drawing.layout));
          context.fill(pathOf(drawing.layout));
        });
        expect(alphaDifference(ours, stroked)).to.be.below(0.02);
      });
    }
  }

  it('keeps in msdf a corner that sdf rounds', async () => {
    const face = draw(await drawingOf('H', { fontSize: 200 })).boxOf();
    const look = { outline: { width: 12 } };
    const alphaAtCorner = async (renderMode) =>
      draw(await drawingOf('H', { fontSize: 200, look, renderMode })).at(
        face.left - 11,
        face.top - 11,
      )[3];
    expect(await alphaAtCorner('msdf')).to.equal(255);
    expect(await alphaAtCorner('sdf')).to.equal(0);
  });

  it('never covers a face, be it a neighbour’s, another run’s or another line’s', async () => {
    const tight = { letterSpacing: -6, lineHeight: 0.6, width: 150 };
    const outline = { width: '0.2em', color: 'red' };
    const look = runs(
      [0, { outline }],
      [2, { outline, shadows: [{ x: -9, y: -9, blur: 0, color: 'red' }] }],
    );
    const plain = draw(await drawingOf('HHH HHH', tight));
    const outlined = draw(await drawingOf('HHH HHH', { ...tight, look }));
    expect(plain.where(isBlack).filter((point) => outlined.at(...point)[0] > 8)).to.eql([]);
    expect(outlined.where(isRed).length).to.be.above(1000);
  });

  it('is no darker where translucent ones overlap, nor is a shadow', async () => {
    const color = 'rgb(255 0 0 / 50%)';
    for (const look of [
      { outline: { width: 14, color } },
      { shadows: [{ x: 0, y: 90, blur: 0, color }] },
    ]) {
      const pixels = draw(await drawingOf('WWW', { letterSpacing: -20, look }));
      const reds = pixels.where(([red, , , alpha]) => red === 255 && alpha > 100);
      expect(reds.length).to.be.above(1000);
      expect(Math.max(...reds.map((point) => pixels.at(...point)[3]))).to.be.at.most(129);
    }
  });

  it('does not show through a clear face, even where letters join', async () => {
    const plain = draw(await drawingOf('مرحبا', { fontSize: 120 }));
    const look = { outline: { width: 4, color: 'red' } };
    const hollow = draw(await drawingOf('مرحبا', { fontSize: 120, color: 'transparent', look }));
    expect(plain.where(isBlack).filter((point) => hollow.at(...point)[3] > 8)).to.eql([]);
    expect(hollow.where(isRed).length).to.be.above(1000);
  });
});

describe('a shadow', () => {
  for (const [fontSize, blur] of [
    [60, 0],
    [60, 4],
    [60, 20],
    [14, 6],
    [300, 3],
  ]) {
    it(`blurred by ${blur} px at ${fontSize} px is the browser’s`, async () => {
      const look = { shadows: [{ x: 7, y: -5, blur, color: 'black' }] };
      const drawing = await drawingOf('Shadow', { fontSize, color: 'transparent', look });
      const ours = draw(drawing);
      const native = browserPixels(ours.area, (context) => {
        context.filter = `blur(${blur / 2}px)`;
        context.translate(7, -5);
        context.fill(pathOf(drawing.layout));
      });
      expect(alphaDifference(ours, native)).to.be.below(0.12);
    });
  }

  it('lies over those that follow it, and takes in the outline', async () => {
    const at = (x, color) => ({ x, y: 0, blur: 0, color });
    const look = { shadows: [at(100, 'red'), at(103, 'blue')], outline: { width: 5 } };
    const pixels = draw(await drawingOf('I', { look }));
    const [own, red, blue] = [isBlack, isRed, isBlue].map((test) => pixels.boxOf(test));
    expect(red).to.eql({ ...own, left: own.left + 100, right: own.right + 100 });
    expect(blue.right).to.equal(red.right + 3);
  });
});

describe('a glow', () => {
  it('is strong at the edge and has faded out at its radius', async () => {
    const { right, top, bottom } = draw(await drawingOf('I')).boxOf();
    const pixels = draw(await drawingOf('I', { look: { glow: { radius: 30, color: 'red' } } }));
    const alphas = [1, 8, 15, 29].map((gap) => pixels.at(right + gap, (top + bottom) / 2)[3]);
    expect(alphas).to.eql(alphas.toSorted((a, b) => b - a));
    expect(alphas[0]).to.be.above(120);
    expect(alphas[2]).to.be.above(10);
    expect(alphas[3]).to.be.below(3);
  });
});

describe('a gradient', () => {
  const stops = ['red', 'lime', 'blue'].map((color, index) => ({ color, offset: index / 2 }));
  const CASES = {
    'linear 90': (context, w) => context.createLinearGradient(0, 0, w, 0),
    'linear 180': (context, w, h) => context.createLinearGradient(0, 0, 0, h),
    'linear 135': (context, w, h) => {
      const half = (w + h) / 4;
      return context.createLinearGradient(w / 2 - half, h / 2 - half, w / 2 + half, h / 2 + half);
    },
    'conic 90': (context, w, h) => context.createConicGradient(0, w / 2, h / 2),
    'radial 0': (context, w, h) => {
      context.transform(w, 0, 0, h, w / 2, h / 2);
      return context.createRadialGradient(0, 0, 0, 0, 0, Math.SQRT1_2);
    },
  };

  for (const [name, create] of Object.entries(CASES)) {
    it(`that is ${name} spans all the lines of its range, as CSS’s does a box`, async () => {
      const [kind, angle] = name.split(' ');
      const gradient = { kind, angle: +angle, stops, start: 0, end: 9 };
      const drawing = await drawingOf('MMMM\nMMMM', { look: { gradient } });
      const ours = draw(drawing);
      const native = browserPixels(ours.area, (context) => {
        context.fillStyle = create(context, drawing.layout.width, drawing.layout.height);
        for (const { offset, color } of stops) context.fillStyle.addColorStop(offset, color);
        context.fillRect(-1000, -1000, 2000, 2000);
      });
      const solid = ours.where(([, , , alpha]) => alpha === 255);
      const errors = solid.map((point) =>
        largestDifference(ours.at(...point), native.at(...point)),
      );
      expect(solid.length).to.be.above(2000);
      expect(Math.max(...errors)).to.be.at.most(4);
    });
  }

  it('runs from end to end of a range within a line', async () => {
    const gradient = { kind: 'linear', angle: 90, stops, start: 2, end: 12 };
    const look = runs([0, {}], [2, { gradient, underline: {} }], [12, {}]);
    const drawing = await drawingOf('ab1234567890cd', { look });
    const [{ x, width }] = drawing.layout.rangeRects(2, 12);
    const pixels = draw(drawing);
    const y = pixels.boxOf().bottom - 1;
    expect(isRed(pixels.at(x + 1, y)) && isBlue(pixels.at(x + width - 2, y))).to.equal(true);
  });
});

describe('a decoration', () => {
  for (const kind of ['underline', 'strikethrough']) {
    it(`that is an ${kind} is a tenth of an em thick and lies as in Chromium, on whole pixels`, async () => {
      const drawing = await drawingOf('a c', { look: { [kind]: { color: 'red' } } });
      const { layout } = drawing;
      const ascent = Math.round(layout.primaryFont.metrics.ascent * 60);
      const top = Math.round(layout.baseline + (kind === 'underline' ? 3 : -ascent / 3 - 3));
      const pixels = draw(drawing);
      const box = {
        left: 0,
        top,
        right: Math.round(layout.width),
        bottom: top + 6,
      };
      expect(pixels.boxOf(([red]) => red > 0)).to.eql(box);
      expect(pixels.where(isRed)).to.have.length(box.right * (box.bottom - top));
    });
  }

  it('follows a range that bidi splits', async () => {
    const look = runs([0, {}], [2, { underline: { color: 'red' } }], [6, {}]);
    const drawing = await drawingOf('abc אבגד', { look });
    const rects = drawing.layout.rangeRects(2, 6);
    const columns = new Set(
      draw(drawing)
        .where(isRed)
        .map(([x]) => x),
    );
    expect(rects).to.have.length(2);
    for (let x = 0; x < drawing.layout.width; x++) {
      const isInRange = rects.some((rect) => x + 0.5 > rect.x && x + 0.5 < rect.x + rect.width);
      expect(columns.has(x), `column ${x}`).to.equal(isInRange);
    }
  });

  it('takes the outline and the shadow', async () => {
    const underlined = async (more) =>
      draw(await drawingOf('a', { look: { underline: {}, ...more } }));
    const { bottom } = (await underlined()).boxOf();
    const shadows = [{ x: 0, y: 20, blur: 0, color: 'blue' }];
    const pixels = await underlined({ outline: { width: 3, color: 'red' }, shadows });
    expect(pixels.boxOf(isRed).bottom).to.equal(bottom + 3);
    expect(pixels.boxOf(isBlue).bottom).to.equal(bottom + 23);
  });
});

describe('a display list', () => {
  it('keeps an Arabic word joined through a change of colour', async () => {
    const look = runs([0, { color: 'red' }], [3, { color: 'blue' }]);
    const [two, one] = [draw(await drawingOf('مرحبا', { look })), draw(await drawingOf('مرحبا'))];
    expect(largestDifference(two.alpha, one.alpha)).to.be.at.most(1);
    expect(Math.min(two.where(isRed).length, two.where(isBlue).length)).to.be.above(50);
  });

  it('multiplies every colour by the tint', async () => {
    const look = { color: 'yellow', outline: { width: 4, color: 'cyan' } };
    const pixels = draw(await drawingOf('H', { look, tint: 'magenta' }));
    expect(Math.min(pixels.where(isRed).length, pixels.where(isBlue).length)).to.be.above(100);
    const faint = draw(await drawingOf('H', { look, tint: '#ffffff80' }));
    expect(Math.max(...faint.alpha)).to.be.closeTo(128, 1);
  });

  it('falls back on the text’s colour for one that is none', async () => {
    for (const color of ['currentColor', 'nonsense', 'var(--x)']) {
      const pixels = draw(await drawingOf('H', { color: 'red', look: { color } }));
      expect(pixels.where(isRed).length).to.be.above(100);
    }
  });

  it('draws added glyphs as the text at their cluster', async () => {
    const drawing = await drawingOf('HI', { look: runs([0, {}], [1, { color: 'red' }]) });
    const [first] = drawing.layout.glyphs();
    const pixels = draw({ ...drawing, addedGlyphs: [{ ...first, cluster: 1, x: -100 }] });
    expect(pixels.boxOf(isRed).left).to.equal(pixels.boxOf(isBlack).left - 100);
  });

  it('survives effects of absurd sizes', async () => {
    const shadows = [
      { x: NaN, y: 0, blur: 1e9 },
      { x: 0, y: 0, blur: 1e-9 },
    ];
    const look = { outline: { width: 1e9 }, glow: { radius: -5 }, shadows };
    expect(sum(draw(await drawingOf('H', { fontSize: 12, look })).alpha)).to.be.above(0);
  });

  it('tells its batches, with their glyphs and bounds', async () => {
    const drawing = await drawingOf('H H');
    const [batch, ...others] = batchesOf(listFor(drawing));
    const { left, bottom } = draw(drawing).boxOf();
    expect([batch.material, batch.glyphCount, others]).to.eql([undefined, 2, []]);
    expect(batch.bounds.x).to.be.closeTo(left, 1);
    expect(batch.bounds.y + batch.bounds.height).to.be.closeTo(bottom, 1);
  });
});

import { expect } from 'chai';
import { CanvasRenderer } from '../../src/paint/canvas/canvas-renderer.ts';
import { PLAIN } from '../../src/paint/list/brush.ts';
import { browserFamily, fonts } from '../font/fonts.js';
import { drawingOf, drawLists, listFor, renderer, sum } from './pictures.js';

const using = new CanvasRenderer();

/** How far two pictures' premultiplied colours differ, as a share of the second's ink. */
function difference({ data: a }, { data: b }) {
  let [differs, ink] = [0, 0];
  for (let i = 0; i < a.length; i += 4) {
    const gaps = [0, 1, 2].map((c) => Math.abs(a[i + c] * a[i + 3] - b[i + c] * b[i + 3]) / 255);
    differs += Math.max(...gaps, Math.abs(a[i + 3] - b[i + 3]));
    ink += b[i + 3];
  }
  expect(ink).to.be.above(0);
  return differs / ink;
}

/** Where a picture's ink lies along an axis, and how widely. */
function momentsOf(pixels, axis) {
  const points = pixels.where(([, , , alpha]) => alpha > 0);
  const total = (of) => sum(points.map((point) => of(point[axis]) * pixels.at(...point)[3]));
  const mean = total((place) => place) / total(() => 1);
  return { mean, variance: total((place) => (place - mean) ** 2) / total(() => 1) };
}

function expectLikeWebGL(list, options, tolerance = 0.04) {
  expect(renderer.hasContext).to.equal(true);
  const [ours] = drawLists([list], { ...options, using });
  expect(difference(ours, drawLists([list], options)[0])).to.be.below(tolerance);
}

const stops = (...colors) => colors.map((color, i) => ({ color, offset: i / (colors.length - 1) }));
const gradient = (kind, ...colors) => ({
  kind,
  angle: 70,
  stops: stops(...colors),
  start: 0,
  end: 9,
});
const outline = { width: 5, color: 'red' };
const shadow = { x: 6, y: 9, blur: 8, color: 'blue' };

describe('the Canvas 2D renderer', () => {
  const LOOKS = {
    'plain text': {},
    'translucent text': { color: 'rgb(0 128 0 / 0.5)' },
    'a tint': { color: 'white', tint: 'orange' },
    'a linear gradient': { look: { gradient: gradient('linear', 'red', 'lime', 'blue') } },
    'a radial gradient': { look: { gradient: gradient('radial', 'red', 'blue') } },
    'a conic gradient': { look: { gradient: gradient('conic', 'red', 'lime', 'blue') } },
    'a gradient that fades out': {
      look: { gradient: gradient('linear', 'yellow', 'transparent') },
    },
    'a round outline': { look: { outline } },
    'a mitred outline': { look: { outline }, renderMode: 'msdf' },
    'a translucent outline': { look: { outline: { width: 9, color: '#f008' } } },
    'an outline around nothing': { look: { outline }, color: 'transparent' },
    'a hard shadow': { look: { shadows: [{ ...shadow, blur: 0 }] } },
    'a blurred shadow of an outline': { look: { outline, shadows: [shadow] } },
    'a glow': { look: { glow: { radius: 12, color: 'gold' } } },
    decorations: { look: { underline: {}, strikethrough: { color: 'lime' }, outline } },
  };
  for (const [name, options] of Object.entries(LOOKS)) {
    it(`draws ${name} as WebGL does`, async () =>
      expectLikeWebGL(listFor(await drawingOf('Hog Ek سلا', { fontSize: 90, ...options }))));
  }

  it('draws a part of a text at a fractional pixel ratio, with the blur of what lies outside', async () => {
    const list = listFor(
      await drawingOf('IHIHI', { look: { shadows: [{ ...shadow, blur: 30 }] } }),
    );
    const [whole] = drawLists([list], { using, pixelRatio: 1.5 });
    const area = { x: 60, y: 30, width: 50, height: 90 };
    const [part] = drawLists([list], { using, pixelRatio: 1.5, area });
    for (const [x, y] of part.where(() => true)) {
      expect(part.at(x, y)[3], `at ${x}, ${y}`).to.be.closeTo(whole.at(x, y)[3], 4);
    }
  });

  it('mitres an outline in msdf mode and rounds it in sdf mode', async () => {
    for (const [renderMode, alpha] of [
      ['msdf', 255],
      ['sdf', 0],
    ]) {
      const drawing = await drawingOf('H', { look: { outline: { width: 10 } }, renderMode });
      const [pixels] = drawLists([listFor(drawing)], { using });
      const { left, top } = pixels.boxOf();
      expect(pixels.at(left + 1, top + 1)[3], renderMode).to.equal(alpha);
    }
  });

  it('draws no mitre for a corner that lies under another contour', async () => {
    const options = { fonts: await fonts('interVariable'), fontWeight: 700, fontSize: 160 };
    const look = { outline: { width: 10, color: 'red' } };
    const list = listFor(await drawingOf('ktfRe', { ...options, look, renderMode: 'msdf' }));
    expectLikeWebGL(list, {}, 0.015);
  });

  it('lets no notch’s mitre come out through the ink', async () => {
    const look = { outline: { width: 30 } };
    const options = { fonts: await fonts('noto'), fontSize: 100, renderMode: 'msdf' };
    const lists = [
      listFor(await drawingOf('A', options)),
      listFor(await drawingOf('A', { ...options, look })),
    ];
    const [face, outlined] = drawLists(lists, { using });
    expect(face.boxOf().top - outlined.boxOf().top).to.be.closeTo(30, 1);
  });

  it('never lays an outline over a neighbour’s face', async () => {
    const plain = listFor(await drawingOf('HIH'));
    const outlined = listFor(
      await drawingOf('HIH', { look: { outline: { ...outline, width: 25 } } }),
    );
    const [faces, both] = drawLists([plain, outlined], { using });
    const solid = faces.where(([, , , alpha]) => alpha === 255);
    expect(solid).to.have.length.above(500);
    expect(solid.filter(([x, y]) => both.at(x, y)[0] > 0)).to.eql([]);
  });

  const box = { x: 0, y: 0, width: 70, height: 70 };
  const ramp = [
    { offset: 0, color: [1, 0, 0, 1] },
    { offset: 1, color: [0, 0, 1, 1] },
  ];
  const face = { color: [0, 0.5, 0, 1], imageColor: [1, 1, 1, 1] };
  const PAINTS = {
    face,
    'tinted face': { ...face, imageColor: [1, 0.5, 0.2, 1] },
    gradient: {
      ...face,
      color: [1, 1, 1, 1],
      gradient: { kind: 'linear', angle: 90, stops: ramp, box },
    },
    outline: { color: face.color, grow: 4 },
  };
  for (const [name, text] of Object.entries({ emoji: '🦊', inter: 'R' })) {
    async function listIn(paint) {
      const family = await browserFamily(name);
      const font = { css: (size) => `${size}px ${family}`, lang: '' };
      const glyph = { kind: 'bitmap', font, text, x: 0, y: 60, fontSize: 48 };
      return [{ items: [{ ...glyph, paint: { ...PLAIN, ...paint } }], opacity: 1 }];
    }

    for (const [part, paint] of Object.entries(PAINTS)) {
      it(`draws the ${part} of the browser’s ${text} as WebGL does`, async () =>
        expectLikeWebGL(await listIn(paint)));
    }

    // Browsers hint and blur text in their own ways, so this asks only what any Gaussian blur does.
    it(`blurs the silhouette of the browser’s ${text} in place, by the deviation`, async () => {
      const color = [0, 0, 1, 1];
      const lists = [await listIn({ color }), await listIn({ color, blur: 5 })];
      const [sharp, blurred] = drawLists(lists, { using });
      expect(blurred.where(([red, green]) => red + green > 0)).to.eql([]);
      for (const axis of [0, 1]) {
        const [before, after] = [momentsOf(sharp, axis), momentsOf(blurred, axis)];
        expect(after.mean).to.be.closeTo(before.mean, 0.25);
        expect(Math.sqrt(after.variance - before.variance)).to.be.closeTo(5, 0.75);
      }
    });
  }

  it('leaves nothing of what a canvas showed before', async () => {
    const [area, canvas] = [box, document.createElement('canvas')];
    using.draw([{ list: listFor(await drawingOf('H')), pixelRatio: 1, area, canvas }]);
    using.draw([{ list: [], pixelRatio: 1, area, canvas }]);
    const context = canvas.getContext('2d');
    expect(context.getImageData(0, 0, 70, 70).data.some(Boolean)).to.equal(false);
    expect(context.getTransform().isIdentity).to.equal(true);
  });
});

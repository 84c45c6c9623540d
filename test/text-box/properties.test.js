import { expect } from 'chai';
import fc from 'fast-check';
import { BoxShape, fillBoxes, layoutText, PathCommand } from '../../src/text.ts';
import { fonts } from '../font/fonts.js';
import { runSize } from '../support/long-runs.js';

let stacks;
before(async () => {
  const others = await fonts('arabic', 'hebrew', 'devanagari');
  stacks = (await fonts('noto', 'interItalic')).map((first) => [first, ...others]);
});

const WORDS = [
  ...[
    'a',
    'jiff',
    'fjord',
    'of',
    'Ångström',
    'Ỗ̃̃ệ',
    'well-off',
    '(J)',
    '1,250',
    'mmmmmmmmmmmmmmmmmm',
  ],
  ...['Schiff\u00adfahrts\u00adhof', 'مرحبا', 'كرز', 'إلى', 'שָׁלוֹם', 'हिंदी', 'कृति'],
];
const TAGS = [
  '<i>',
  '</i>',
  '<sup>',
  '</sup>',
  '<sub>2</sub>',
  '<ul><li>',
  '<li>',
  '</ul>',
  '<br>',
];
const word = fc.constantFrom(...WORDS, ...WORDS, ...TAGS);
const gap = fc.constantFrom(' ', ' ', ' ', ' ', ' ', '  ', '\t', '\n', '\n\n', '');
const anyText = fc
  .tuple(fc.constantFrom('', '', ' ', '\n'), fc.array(fc.tuple(word, gap), { size: 'medium' }))
  .map((parts) => parts.flat(2).join(''));

const between = (min, max) => fc.integer({ min: min * 4, max: max * 4 }).map((value) => value / 4);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const anySpan = fc
  .record({
    start: fc.nat(200),
    length: fc.nat(60),
    fontSize: maybe(between(6, 44)),
    fontWeight: maybe(fc.constant(700)),
    fontStyle: maybe(fc.constant('italic')),
    letterSpacing: maybe(between(-1, 3)),
  })
  .map(({ length, ...span }) => ({ ...span, end: span.start + length }));

const anyOptions = fc.record({
  stack: fc.nat(1),
  markup: fc.boolean(),
  fontSize: between(8, 24),
  lineHeight: fc.constantFrom('normal', 0.7, 1, 1.6),
  direction: fc.constantFrom('auto', 'ltr', 'rtl'),
  whiteSpace: fc.constantFrom('pre-wrap', 'pre-wrap', 'normal', 'pre-line', 'pre'),
  overflowWrap: fc.constantFrom('break-word', 'break-word', 'normal'),
  spans: fc.array(anySpan, { maxLength: 4 }),
});

/** In percent, with y in order. */
const anyContour = fc
  .array(fc.tuple(between(0, 60), between(0, 100)), { minLength: 1, maxLength: 6 })
  .map((points) => points.sort((a, b) => a[1] - b[1]));

/** Points on a circle, in order, are the corners of a convex polygon. */
const anyPolygon = fc
  .uniqueArray(fc.nat(35), { minLength: 3, maxLength: 8 })
  .map((steps) =>
    steps
      .sort((a, b) => a - b)
      .map((step) => [Math.cos, Math.sin].map((part) => 50 + 50 * part((step * Math.PI) / 18))),
  );

const anyBox = fc.record({
  width: fc.oneof(between(0, 30), between(60, 400), between(60, 400)),
  height: fc.oneof(between(0, 30), between(40, 300), between(40, 300)),
  left: maybe(anyContour),
  right: maybe(anyContour),
  figure: maybe(fc.oneof(fc.constantFrom('circle', 'ellipse'), anyPolygon)),
  textAlign: fc.constantFrom('start', 'end', 'center', 'justify'),
  verticalAlign: fc.constantFrom('top', 'top', 'middle', 'bottom'),
  fontScale: fc.constantFrom(1, 1, 0.6, 1.7),
  shrinkToFit: fc.constantFrom(false, false, false, false, true),
});

const inPercent = (points) => points?.map(([x, y]) => `${x}% ${y}%`).join(', ');

function flow(text, { stack, ...options }, boxes) {
  const laid = layoutText(text, { fonts: stacks[stack], ...options });
  const withShape = ({ left, right, figure, ...box }) => ({
    ...box,
    shape: new BoxShape({
      leftContour: inPercent(left),
      rightContour: inPercent(right),
      shape: Array.isArray(figure) ? `polygon(${inPercent(figure)})` : figure,
    }),
  });
  return { laid, ...fillBoxes(laid, boxes.map(withShape)) };
}

const check = (test) =>
  fc.assert(fc.property(anyText, anyOptions, fc.array(anyBox, { maxLength: 5 }), test), {
    numRuns: runSize({ short: 100, long: 400 }),
    seed: 6,
  });

/** The points at which a glyph's curves start and end, in its box. */
function* pointsOf({ font, id, x, y, fontSize }) {
  const { commands, coordinates } = font.outline(id);
  const unit = fontSize / font.unitsPerEm;
  let at = 0;
  for (const command of commands) {
    at += command === PathCommand.Cubic ? 6 : command === PathCommand.Quadratic ? 4 : 2;
    yield [x + coordinates[at - 2] * unit, y - coordinates[at - 1] * unit];
  }
}

/** How far a point lies outside a box's shape, in pixels, by geometry of the test's own. */
function distanceOutside([x, y], { width, height, left, right, figure }) {
  const inPixels = (points) => points.map((p) => [(p[0] * width) / 100, (p[1] * height) / 100]);
  const contourAt = (points) => {
    const next = points.findIndex((point) => point[1] > y);
    if (next <= 0) return points.at(next)[0];
    const [[x0, y0], [x1, y1]] = points.slice(next - 1);
    return x0 + ((x1 - x0) * (y - y0)) / (y1 - y0);
  };
  const distances = [0];
  if (left) distances.push(contourAt(inPixels(left)) - x);
  if (right) distances.push(x - width + contourAt(inPixels(right)));
  if (typeof figure === 'string') {
    const least = Math.min(width, height) / 2;
    const [a, b] = figure === 'circle' ? [least, least] : [width / 2, height / 2];
    distances.push((Math.hypot((x - width / 2) / a, (y - height / 2) / b) - 1) * least);
  } else if (figure) {
    inPixels(figure).forEach(([x1, y1], i, corners) => {
      const [x0, y0] = corners.at(i - 1);
      const cross = (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
      distances.push(-cross / Math.hypot(x1 - x0, y1 - y0));
    });
  }
  return Math.max(...distances);
}

describe('any text in any chain of boxes', function () {
  this.timeout(60_000);

  it('is shared out whole: the ranges and the leftover are exactly the source', () => {
    check((text, options, chain) => {
      const { boxes, leftover } = flow(text, options, chain);
      const pieces = [...boxes, leftover].map(({ start, end }) => text.slice(start, end));
      expect(pieces.join('')).to.equal(text);
    });
  });

  it('has each visible character drawn by the box whose range it is in, and by no other', () => {
    check((text, options, chain) => {
      // A list's marker has no character of its own in the source.
      const { laid, boxes } = flow(text, { ...options, markup: false }, chain);
      const clustersOf = (layout) =>
        new Set(
          Array.from(layout.glyphs(), ({ cluster }) => cluster)
            .filter((cluster) => /[^\s\u00ad]/.test(text[cluster]))
            .sort((a, b) => a - b),
        );
      const all = [...clustersOf(laid)];
      for (const { layout, start, end } of boxes) {
        expect([...clustersOf(layout)]).to.eql(all.filter((at) => at >= start && at < end));
      }
    });
  });

  it('has no glyph across a contour, and no line below its box or over another', () => {
    let glyphCount = 0;
    check((text, options, chain) => {
      flow(text, options, chain).boxes.forEach(({ layout }, index) => {
        let worst = 0;
        for (const glyph of layout.glyphs()) {
          glyphCount++;
          for (const point of pointsOf(glyph)) {
            worst = Math.max(worst, distanceOutside(point, chain[index]));
          }
        }
        expect(worst).to.be.below(0.01);
        let bottom = 0;
        for (const { y, height } of layout.lines) {
          expect(y).to.be.at.least(bottom - 1e-9);
          bottom = y + height;
        }
        expect(bottom).to.be.at.most(chain[index].height + 0.02);
      });
    });
    expect(glyphCount).to.be.above(10_000);
  });
});

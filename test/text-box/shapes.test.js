import { expect } from 'chai';
import { BoxShape, fillBoxes, layoutText, loadFont } from '../../src/text.ts';
import { boxFont } from '../font/built-fonts.js';

// At 20px, every character of this font is 10 wide, and a line 20 high.
let font;
before(async () => (font = await loadFont(boxFont('abcאבג'))));

const lay = (text, options) => layoutText(text, { fonts: [font], fontSize: 20, ...options });
const fill = (text, box, options) =>
  fillBoxes(lay(text, options), [{ ...box, shape: new BoxShape(box) }]).boxes[0];
const round = (value) => +value.toFixed(3);
const placesOf = ({ layout }) => layout.lines.map(({ x, y, width }) => [x, y, width].map(round));
const rangesOf = ({ boxes, leftover }) =>
  [...boxes, leftover].map(({ start, end }) => [start, end]);
const words = (count, word = 'abc') => Array(count).fill(word).join(' ');

describe('contours', () => {
  it('are read from text, pairs and objects, in pixels and percent', () => {
    const forms = ['0 0, 50% 100%', '0,0 100px,100', [[0, 0], { x: '50%', y: 100 }]];
    for (const contour of forms) {
      const box = fill('a', { width: 200, height: 100, leftContour: contour });
      expect([-5, 0, 25, 100, 500].map((y) => box.leftContourAt(y))).to.eql([0, 0, 25, 100, 100]);
      expect(box.rightContourAt(25)).to.equal(0);
    }
  });

  it('keep a line clear over its whole height, even of a spike between its top and bottom', () => {
    const box = fill(words(4), { width: 100, leftContour: '0 0, 0 28, 45 30, 0 32' });
    expect(placesOf(box)).to.eql([
      [0, 0, 70],
      [45, 20, 30],
      [0, 40, 30],
    ]);
  });

  it('do not hold back a line that only touches a step', () => {
    const box = fill(words(3), { width: 100, rightContour: '60 0, 60 20, 0 20', textAlign: 'end' });
    expect(placesOf(box)).to.eql([
      [10, 0, 30],
      [30, 20, 70],
    ]);
  });

  it('bound justified lines on both sides', () => {
    const sides = { leftContour: '10 0', rightContour: '15 0' };
    expect(placesOf(fill(words(3), { width: 100, ...sides, textAlign: 'justify' }))).to.eql([
      [10, 0, 75],
      [10, 20, 30],
    ]);
  });

  it('give a taller line the room of its own height', () => {
    const spans = [{ start: 0, end: 1, fontSize: 40 }];
    const box = fill('a b', { width: 100, leftContour: '0 0, 80 80' }, { spans });
    expect(placesOf(box)).to.eql([[40, 0, 40]]);
  });

  it('leave a tall word to the next line when it would narrow this one too much', () => {
    const spans = [{ start: 8, end: 9, fontSize: 40 }];
    const box = fill('abc abc a', { width: 100, leftContour: '0 20, 50 20' }, { spans });
    expect(placesOf(box)).to.eql([
      [0, 0, 70],
      [50, 20, 20],
    ]);
  });

  it('skip a band that is too narrow for the next word', () => {
    const box = fill('abcabc abcabc', { width: 100, leftContour: '0 20, 50 20, 50 60, 0 60' });
    expect(placesOf(box)).to.eql([
      [0, 0, 60],
      [0, 60, 60],
    ]);
  });

  it('break a word that no band could hold, and pass on one that came too late', () => {
    const box = { width: 100, height: 60, leftContour: '20 20, 60 20' };
    expect(placesOf(fill('abcabcabcabc', box))).to.eql([
      [20, 0, 80],
      [60, 20, 40],
    ]);
    expect(fill('abcabc abcabc', box).end).to.equal(7);
  });

  it('end the search at a contour that closes the box for ever, or nearly', () => {
    expect(fill('abc', { width: 100, leftContour: '100% 0' }).end).to.equal(0);
    const late = fill('abc', { width: 100, leftContour: '100 1e9, 0 1e9' });
    expect(late.layout.lines[0].y).to.be.at.least(1e9);
  });

  it('name their fault', () => {
    const faults = [
      [{ leftContour: '1 2, 3' }, /left contour.*"3" is not a point/],
      [{ leftContour: '1 2, 3, 4 5 6' }, /"3" is not a point/],
      [{ rightContour: '1 2em' }, /right contour.*"2em" is not a length/],
      [{ leftContour: '0 50, 0 10' }, /point 2 lies above/],
      [{ leftContour: [[0, NaN]] }, /"NaN" is not a length/],
      [{ leftContour: [[0, 0], null] }, /point 2 does not have/],
      [{ leftContour: 5 }, /neither text nor a list/],
      [{ shape: 'star' }, /shape.*not circle, ellipse or polygon/],
      [{ shape: 'polygon(0 0, 1 1)' }, /three points/],
      [{ shape: 'polygon(0 0, 5 5, 9 9)' }, /no area/],
      [{ shape: 'polygon(0 0, 100% 0, 50% 50%, 100% 100%, 0 100%)' }, /not convex/],
      [{ shape: 'polygon(50 0, 79 90, 2 35, 98 35, 21 90)' }, /not convex/],
    ];
    for (const [options, message] of faults) {
      expect(() => new BoxShape(options)).to.throw(TypeError, message);
    }
  });
});

describe('shapes', () => {
  it('make a circle as high as it is wide, with offsets by Pythagoras', () => {
    const box = fill(words(40), { width: 100, shape: 'circle' });
    expect(box.height).to.equal(100);
    expect([0, 20, 50, 90].map((y) => round(box.leftContourAt(y)))).to.eql([50, 10, 0, 20]);
    expect(placesOf(box)).to.eql([
      [10, 20, 70],
      [round(50 - Math.sqrt(2400)), 40, 70],
      [10, 60, 70],
    ]);
  });

  it('center a circle in an oblong box, which an ellipse fills', () => {
    const size = { width: 200, height: 100 };
    expect(fill('a', { ...size, shape: 'circle' }).rightContourAt(50)).to.equal(50);
    expect(round(fill('a', { ...size, shape: 'ellipse' }).rightContourAt(20))).to.equal(20);
  });

  it('take the corners of a polygon in either order', () => {
    const corners = ['0 0', '100% 0', '75% 100%', '50% 100%'];
    for (const list of [corners, corners.toReversed(), [...corners.slice(1), corners[0]]]) {
      const box = fill('a', { width: 200, height: 100, shape: `polygon(${list.join(', ')})` });
      expect([box.leftContourAt(50), box.rightContourAt(50)]).to.eql([50, 25]);
    }
  });

  it('keep text out from above and below a polygon', () => {
    const box = fill(words(9), { width: 100, shape: 'polygon(0 30, 40 30, 40 90, 0 90)' });
    expect(box.layout.lines.map(({ y }) => y)).to.eql([40, 60]);
  });

  it('grow to hold the text when their height is in percent of nothing', () => {
    const text = words(12);
    const triangle = { width: 200, shape: 'polygon(0 0, 100% 0, 50% 100%)' };
    const { end, height } = fill(text, triangle);
    expect(end).to.equal(text.length);
    expect(fill(text, { ...triangle, height: height - 1 }).end).to.be.below(text.length);
  });

  it('align text vertically, with each line as wide as its new place allows', () => {
    const circle = { width: 200, shape: 'circle', textAlign: 'center' };
    expect(placesOf(fill(words(4), { ...circle, verticalAlign: 'middle' }))).to.eql([
      [25, 90, 150],
    ]);
    expect(placesOf(fill('a', { width: 50, height: 90, verticalAlign: 'bottom' }))).to.eql([
      [0, 70, 10],
    ]);
  });
});

describe('fillBoxes', () => {
  it('sets a plain box exactly as a plain layout', () => {
    const laid = lay('abc ab\tc\n\nאבג abcabcabcabc a ', { width: 75, textAlign: 'justify' });
    const { layout } = fillBoxes(laid, [{ width: 75 }]).boxes[0];
    expect(layout.lines).to.eql(laid.lines);
    expect([...layout.glyphs()]).to.eql([...laid.glyphs()]);
  });

  it('goes on from box to box, and reports what is left', () => {
    const boxes = [
      { width: 70, maxHeight: 50 },
      { width: 30, height: 20 },
    ];
    const filled = fillBoxes(lay(words(7)), boxes);
    expect(rangesOf(filled)).to.eql([
      [0, 16],
      [16, 20],
      [20, 27],
    ]);
    expect(filled.boxes.map(({ height }) => height)).to.eql([40, 20]);
  });

  it('passes everything through a box too small for one glyph', () => {
    const small = [{ width: 9 }, { width: 0 }, { width: -5 }, { width: 100, height: 19 }];
    small.push({ width: 22, shape: new BoxShape({ shape: 'circle' }) });
    for (const [text, options] of [['abc'], ['\n abc'], ['abc', { whiteSpace: 'nowrap' }]]) {
      const { boxes } = fillBoxes(lay(text, options), [...small, { width: 100 }]);
      expect(boxes.map(({ end }) => end)).to.eql([0, 0, 0, 0, 0, text.length]);
    }
  });

  it('keeps the direction of a paragraph that goes on with a word of the other direction', () => {
    const boxes = [{ width: 40, height: 20 }, { width: 100 }];
    const { layout } = fillBoxes(lay('אבג ab אב'), boxes).boxes[1];
    expect(layout.lines[0]).to.include({ direction: 'rtl', x: 50 });
    expect(Array.from(layout.glyphs(), ({ cluster }) => cluster)).to.eql([8, 7, 6, 4, 5]);
  });

  it('answers queries from its own lines, in the offsets of the whole text', () => {
    const box = { width: 30, height: 20 };
    const { layout } = fillBoxes(lay(words(3)), [box, box]).boxes[1];
    expect(layout.hitTest(12, 5)).to.include({ start: 5, line: 0 });
    expect(layout.caretAt(0)).to.include({ offset: 4, x: 0, y: 0 });
    expect(layout.caretAt(99).offset).to.equal(8);
    expect(layout.rangeRects(0, 99)).to.eql([{ x: 0, y: 0, width: 30, height: 20, line: 0 }]);
  });

  it('shrinks to the largest step of the precision that fits', () => {
    // Two words to a line, on two lines, fit up to 53/70.
    const box = { width: 53, height: 35, shrinkToFit: true };
    const scales = [1, 2, 3].map((fitPrecision) => fill(words(4), { ...box, fitPrecision }));
    expect(scales.map(({ fontScale }) => fontScale)).to.eql([0.7, 0.75, 0.757]);
    expect(fill('a', { ...box, fontScale: 1.5 }).fontScale).to.equal(1.5);
  });

  it('shrinks a word that it would otherwise break or let overflow', () => {
    const box = { width: 30, shrinkToFit: true };
    expect(fill('abcabc', box).fontScale).to.equal(0.5);
    expect(fill('ab abc', box, { whiteSpace: 'nowrap' }).fontScale).to.equal(0.5);
  });

  it('refuses options that make no sense', () => {
    const refusals = {
      width: {},
      maxHeight: { width: 1, maxHeight: NaN },
      shape: { width: 1, shape: 'circle' },
      fitPrecision: { width: 1, shrinkToFit: true, fitPrecision: 0 },
      fontScale: { width: 1, fontScale: 0 },
    };
    for (const [name, box] of Object.entries(refusals)) {
      expect(() => fillBoxes(lay('a'), [box])).to.throw(TypeError, name);
    }
    expect(() => fillBoxes('a', [])).to.throw(TypeError, 'layoutText');
  });
});

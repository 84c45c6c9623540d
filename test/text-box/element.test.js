import { emulateMedia } from '@web/test-runner-commands';
import { expect } from 'chai';
import { flush, settled, TextDirty } from '../../elements/index.ts';
import { ColorModifier, Style, StylePreset, TagRule } from '../../src/markup/index.ts';
import { chromiumOnly } from '../support/browsers.js';
import { afterTest, inkOf, record, recordWarnings, rectOf, screenshot } from '../support/page.js';
import { Stage } from '../three/stage.js';
import { boxes, counts, words } from './support.js';

const linesOf = (box) => Array.from({ length: box.lineCount }, (_, line) => box.lineInfo(line));
const placesOf = (box) => linesOf(box).map(({ x, y }) => [x, y].map((value) => +value.toFixed(3)));

async function colorAt(box, x, y) {
  const { data, width } = await screenshot(box);
  return [...data.subarray((y * width + x) * 4).subarray(0, 3)];
}

describe('<text-box>', () => {
  it('sets whole lines inside its paddings, up to its maximum height', async () => {
    const { a } = await boxes(
      `<text-box id="a" width="100" max-height="70" padding="1 5 10 15" text-align="justify">${words(7)}</text-box>`,
    );
    expect(rectOf(a)).to.eql([0, 0, 100, 51]);
    expect(a.lineInfo(1)).to.include({ x: 15, y: 21, width: 80, baseline: 37, text: 'w02 w03 ' });
    expect(a.lineInfo(2)).to.equal(undefined);
    expect(a.leftoverText).to.equal(words(3, 4));
  });

  it('is as wide as its text as a flex item, contours included', async () => {
    const { a, b, c } = await boxes(`
      <flex-root align-items="flex-start">
        <text-box id="a">abc def</text-box>
        <text-box id="b" left-contour="30 0">abc def</text-box>
        <text-box id="c" shape="circle" height="120">abc</text-box>
      </flex-root>`);
    expect([a, b, c].map((box) => box.lineCount)).to.eql([1, 1, 1]);
    expect([rectOf(a)[2], rectOf(c)[2]]).to.eql([70, 120]);
  });

  it('can be pinned, in a chain', async () => {
    const { a, b } = await boxes(`
      <pinned-layout width="300" height="200">
        <text-box id="a" pin="top-left" width="70" max-height="20" overflow-to="b">${words(6)}</text-box>
        <text-box id="b" pin="bottom-right" width="70"></text-box>
      </pinned-layout>`);
    expect(counts(a, b)).to.eql([2, 4]);
    expect(rectOf(b)).to.eql([230, 160, 70, 40]);
  });

  it('puts its anchor where its corner would be', async () => {
    const { a } = await boxes(`
      <flex-root height="200">
        <text-box id="a" position="absolute" left="200" top="100" width="70"
          horizontal-anchor="center" vertical-anchor="bottom">${words(4)}</text-box>
      </flex-root>`);
    expect(rectOf(a)).to.eql([165, 60, 70, 40]);
    expect(a.bounds.toJSON()).to.include({ left: -35, right: 35, top: -40, bottom: 0 });
    a.horizontalAnchor = a.verticalAnchor = undefined;
    flush();
    expect(rectOf(a)).to.eql([200, 100, 70, 40]);
  });

  it('takes a tab size and a scale', async () => {
    const { a } = await boxes(
      '<text-box id="a" tab-size="3" text-scale="2" text="a\tb"></text-box>',
    );
    expect(a.resultGlyphs.map(({ x, fontSize }) => [x, fontSize])).to.eql([
      [0, 40],
      [60, 40],
    ]);
    expect(a.effectiveTextScale).to.equal(2);
  });

  it('multiplies the colours of a preset’s styles by its tint', async () => {
    const { a } = await boxes('<text-box id="a" markup text="<ink=#ff8040>a"></text-box>');
    a.presets = [new StylePreset([new Style(new TagRule('ink'), new ColorModifier())])];
    await settled();
    expect(await colorAt(a, 5, 10)).to.eql([255, 128, 64]);
    a.tint = '#80ff00';
    await settled();
    expect(await colorAt(a, 5, 10)).to.eql([128, 128, 0]);
  });

  it('shows markup raw unless asked to read it', async () => {
    const { a } = await boxes('<text-box id="a" text="<b>a</b>"></text-box>');
    expect(a.shownText).to.equal('<b>a</b>');
    a.markup = true;
    await settled();
    expect(a).to.include({ shownText: 'a', currentText: '<b>a</b>' });
  });

  it('follows its contours, also when a list is changed in place', async () => {
    const { a } = await boxes(
      `<text-box id="a" width="100" height="40" right-contour="0 0, 20% 100%">${words(3)}</text-box>`,
    );
    expect(a.rightContourAt(20)).to.equal(10);
    a.leftContour = [[30, 0]];
    flush();
    expect(placesOf(a)).to.eql([
      [30, 0],
      [30, 20],
    ]);
    a.leftContour[0][0] = 5;
    a.renderText();
    expect([a.leftContourAt(0), a.lineInfo(0).x]).to.eql([5, 5]);
  });

  it('draws nothing outside a circle', async () => {
    const { a } = await boxes(
      `<text-box id="a" width="200" shape="circle">${words(60)}</text-box>`,
    );
    expect(rectOf(a)).to.eql([0, 0, 200, 200]);
    const distances = inkOf(await screenshot(a)).flatMap((ink, pixel) =>
      ink > 0.1 ? Math.hypot((pixel % 200) - 99.5, Math.floor(pixel / 200) - 99.5) : [],
    );
    expect(Math.max(...distances)).to.be.within(90, 100);
  });

  it('reports a malformed contour once, and keeps the text and the other contour', async () => {
    const errors = record(document, 'gf-error');
    const { a } = await boxes(
      '<text-box id="a" left-contour="10 0" right-contour="1 x">abc</text-box>',
    );
    a.width = 100;
    a.renderText();
    expect(errors.map(({ message }) => message)).to.eql([
      '<text-box id="a">: The right contour is malformed: "x" is not a length in pixels or percent. Ignoring it.',
    ]);
    expect(placesOf(a)).to.eql([[10, 0]]);
  });

  it('warns of other bad values, and uses the defaults', async () => {
    const warnings = recordWarnings();
    const names = ['text-scale', 'fit-precision', 'tint', 'vertical-align', 'horizontal-anchor'];
    const { a } = await boxes(
      `<text-box id="a" ${names.map((name) => `${name}="-1"`).join(' ')}>abc</text-box>`,
    );
    expect(warnings.map((text) => /: (\S+)=/.exec(text)[1])).to.have.members(names);
    expect(a).to.include({ shownText: 'abc', effectiveTextScale: 1 });
  });

  it('shrinks to fit without shaping again', async () => {
    const { a } = await boxes(`<text-box id="a" width="53" max-height="35">${words(4)}</text-box>`);
    const { shaped } = a.textLayout;
    a.shrinkToFit = true;
    flush();
    expect(a).to.include({ effectiveTextScale: 0.75, leftoverText: '' });
    a.fitPrecision = 1;
    flush();
    expect(a.effectiveTextScale).to.equal(0.7);
    expect(a.textLayout.shaped).to.equal(shaped);
    expect(a.rebuiltFlags & TextDirty.Shaping).to.equal(0);
  });

  it('keeps its default text beside the one that is set, which renderText shows at once', async () => {
    const { a } = await boxes('<text-box id="a">abc</text-box>');
    a.setText('def');
    expect(a).to.include({ defaultText: 'abc', currentText: 'def', shownText: 'abc' });
    a.renderText();
    expect(a.shownText).to.equal('def');
  });

  it('calls a late subscriber at once, and an early one after drawing', async () => {
    const { page } = await boxes('');
    const box = Object.assign(document.createElement('text-box'), { text: 'abc' });
    const calls = [];
    const stop = box.onRendered(({ shownText }) => calls.push(`early ${shownText}`));
    page.append(box);
    expect(calls).to.eql([]);
    await settled();
    stop();
    box.onRendered(({ shownText }) => calls.push(`late ${shownText}`));
    box.setText('def');
    await settled();
    expect(calls).to.eql(['early abc', 'late abc', 'late def']);
  });

  it('is drawn in a three.js panel, where its chain goes on', async () => {
    const { root, b } = await boxes(`
      <flex-root id="root" width="200" height="20">
        <text-box id="a" width="100" overflow-to="b">aaaaaaaa bbbbb</text-box>
        <text-box id="b" width="100" left-contour="40 0" tint="red" color="blue"></text-box>
      </flex-root>`);
    root.color = '#808080';
    const stage = new Stage(200, 20);
    stage.add(root);
    await settled();
    expect([135, 145].map((x) => stage.colorAt(x, 10))).to.eql([
      [255, 255, 255],
      [128, 0, 0],
    ]);
    b.leftContour = undefined;
    await settled();
    expect(stage.colorAt(135, 10)).to.eql([128, 0, 0]);
  });

  it('leaves children that are not text to the browser, in the first box', async () => {
    const { b, button } = await boxes(`
      <text-box height="10" overflow-to="b">abc <button id="button">go</button></text-box>
      <text-box id="b">own</text-box>`);
    expect([button.checkVisibility(), b.shownText, rectOf(b)[3]]).to.eql([true, '', 0]);
  });

  chromiumOnly('it emulates print').it('prints each box’s lines in their places', async () => {
    const { b } = await boxes(`
      <text-box width="70" height="20" overflow-to="b">${words(4)}</text-box>
      <text-box id="b" width="200" height="60" left-contour="100 0"></text-box>`);
    afterTest(() => emulateMedia({ media: 'screen' }));
    await emulateMedia({ media: 'print' });
    const inked = inkOf(await screenshot(b)).flatMap((ink, pixel) => (ink > 0.5 ? pixel : []));
    expect(inked.length).to.be.above(50);
    expect(inked.filter((pixel) => pixel % 200 < 100 || pixel > 200 * 22)).to.eql([]);
  });
});

describe('the queries of a text box', () => {
  // The second box shows "cd ef" and "gh", inside a padding of 5.
  const TEXT = 'ab <meta=outer>c<meta=inner>d</meta> ef</meta> gh ij';
  const second = async () => {
    const { b } = await boxes(`
      <text-box markup width="20" height="20" overflow-to="b" text="${TEXT}"></text-box>
      <text-box id="b" padding="5" width="60" height="50" right-contour="0 20, 20 20"></text-box>`);
    return b;
  };

  it('find the character at a point, and none beside the text', async () => {
    const box = await second();
    const place = { x: 15, y: 5, width: 10, height: 20, line: 0 };
    expect(box.charAt(18, 8)).to.eql({ ...place, text: 'd', index: 28, unstyledIndex: 4 });
    expect([box.charAt(2, 8), box.charAt(40, 30), box.charAt(NaN, 0)]).to.eql(
      Array(3).fill(undefined),
    );
  });

  it('give one cursor for an index, an unstyled index, a point, and a line and an offset', async () => {
    const box = await second();
    const cursor = {
      index: TEXT.indexOf('h'),
      unstyledIndex: 10,
      line: 1,
      x: 15,
      y: 25,
      height: 20,
    };
    expect(box.cursorForIndex(cursor.index)).to.eql(cursor);
    expect(box.cursorForUnstyledIndex(10)).to.eql(cursor);
    expect(box.cursorForPoint(17, 30)).to.eql(cursor);
    expect(box.cursorForLine(1, 13)).to.eql(cursor);
  });

  it('clamp every cursor to what the box shows', async () => {
    const box = await second();
    const low = [-Infinity, -1, NaN].flatMap((value) => [
      box.cursorForIndex(value),
      box.cursorForUnstyledIndex(value),
      box.cursorForPoint(value, value),
      box.cursorForLine(value, value),
    ]);
    for (const cursor of low) expect(cursor).to.include({ unstyledIndex: 3, line: 0, x: 5 });
    expect(box.cursorForIndex(Infinity)).to.include({ unstyledIndex: 12, line: 1 });
    expect(box.cursorForLine(9, Infinity)).to.include({ unstyledIndex: 11, line: 1, x: 25 });

    const { ended, empty } = await boxes(
      '<text-box id="ended" text="ab\n"></text-box><text-box id="empty"></text-box>',
    );
    expect(ended.cursorForIndex(9)).to.include({ index: 2, line: 0, x: 20 });
    expect(empty.cursorForLine(3, 50)).to.include({ index: 0, line: 0, x: 0, height: 20 });
  });

  it('find the innermost meta tag', async () => {
    const box = await second();
    const atIndices = [0, 15, 28, TEXT.indexOf('ef'), TEXT.indexOf('gh'), -1, 99];
    expect(atIndices.map((index) => box.metaTagAt(index)).join()).to.equal(',outer,inner,outer,,,');
    expect([box.metaTagAt(18, 8), box.metaTagAt(0, 0)]).to.eql(['inner', '']);
  });

  it('find the visible word, which white space and tags end', async () => {
    const box = await second();
    const atIndices = [1, 2, 5, 15, TEXT.indexOf('f<'), -1, 99];
    expect(atIndices.map((index) => box.wordAt(index))).to.eql(['ab', '', '', 'c', 'ef', '', '']);
    expect([box.wordAt(8, 30), box.wordAt(50, 30)]).to.eql(['gh', '']);
  });

  it('list what is drawn, and its bounds', async () => {
    const box = await second();
    expect(box.drawBatches.map(({ glyphCount }) => glyphCount)).to.eql([6]);
    // The ink of each glyph runs from 2 to 8 across, and from 2 to 16 down.
    expect(Object.values(box.drawBounds).map(Math.round)).to.eql([7, 7, 46, 34]);
    const { empty } = await boxes('<text-box id="empty"></text-box>');
    expect(empty.drawBounds).to.eql({ x: 0, y: 0, width: 0, height: 0 });
  });
});

import { createCanvas, loadImage, SvgExportFlag } from '@napi-rs/canvas';
import { expect } from 'chai';
import { MaterialModifier } from '../../../src/markup/modifiers/material.ts';
import { TextMaterial } from '../../../src/materials/material.ts';
import {
  drawText,
  fillBoxes,
  layoutText,
  Modifier,
  Style,
  TagRule,
  textToSvg,
} from '../../../src/text.ts';
import { fonts } from '../../font/fonts.js';
import { difference, MARKUP, pixelAt, pixelsOf } from '../cases.js';
import { contextWith, layBoxes, rasterized, viewBoxOf, warningsOf } from './canvas.js';

const [CLEAR, BLACK] = [
  [0, 0, 0, 0],
  [0, 0, 0, 255],
];
const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];

const drawn = (layout, options, prepare) =>
  contextWith(300, 300, (context) => {
    prepare?.(context);
    drawText(context, layout, options);
  });
const OUTPUTS = {
  drawText: drawn,
  textToSvg: (layout, options) => rasterized(textToSvg(layout, options), 300, 300),
};
const expectNear = (color, expected) =>
  color.forEach((channel, i) => expect(channel, `${color}`).to.be.closeTo(expected[i], 4));

for (const [name, draw] of Object.entries(OUTPUTS)) {
  describe(`${name} in Node`, () => {
    it('puts each glyph where the layout has it, in black', () => {
      const context = draw(layBoxes('A\nAB'));
      for (const [x, y] of [
        [10, 10],
        [39, 79],
        [60, 110],
      ])
        expect(pixelAt(context, x, y)).to.eql(BLACK);
      for (const [x, y] of [
        [9, 10],
        [40, 79],
        [39, 80],
        [60, 10],
      ])
        expect(pixelAt(context, x, y)).to.eql(CLEAR);
    });

    it('colours the letters that the markup does, however long its tags are', () => {
      const context = draw(layBoxes('A<color=rgb(255, 0, 0)>A</color>A'), { color: 'blue' });
      expect([25, 75, 125].map((x) => pixelAt(context, x, 40))).to.eql([BLUE, RED, BLUE]);
    });

    it('draws the share of a text that a box holds', () => {
      const text = layBoxes('AA <color=red>A</color><gradient=blue, blue>A</gradient>');
      const { boxes } = fillBoxes(text, Array(2).fill({ width: 110, height: 100 }));
      const context = draw(boxes[1].layout);
      expect([25, 75].map((x) => pixelAt(context, x, 40))).to.eql([RED, BLUE]);
      expect(pixelAt(context, 25, 140)).to.eql(CLEAR);
    });

    it('shows no outline through a translucent face, and none darker where two meet', () => {
      const context = draw(layBoxes('AA'), { color: '#ff000080', outline: '15 #0000ff80' });
      expectNear(pixelAt(context, 25, 40), [255, 0, 0, 128]);
      for (const x of [42, 50]) expectNear(pixelAt(context, x, 40), [0, 0, 255, 128]);
    });

    it('stretches a gradient over its range', () => {
      const context = draw(layBoxes('A<gradient=red, blue>AA</gradient>'));
      expectNear(pixelAt(context, 75, 40), [190, 0, 65, 255]);
      expectNear(pixelAt(context, 125, 40), [62, 0, 193, 255]);
    });

    it('draws the glyphs that a modifier adds, whose offsets are those of the clean text', () => {
      class Twin extends Modifier {
        apply() {}
        beforeMesh(mesh, [{ start, end }]) {
          mesh.addText('B', { x: mesh.layout.rangeRects(start, end)[0].x, y: 180, offset: start });
        }
      }
      const styles = [new Style(new TagRule('twin'), new Twin())];
      const context = draw(layBoxes('A<color=red><twin>A</twin></color>', { styles }));
      expect(pixelAt(context, 75, 140)).to.eql(RED);
    });

    it('draws an inline canvas, image or PNG URL', async () => {
      const { canvas } = contextWith(4, 4, (context) =>
        Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 4, 4),
      );
      for (const source of [
        canvas,
        await loadImage(canvas.toBuffer('image/png')),
        canvas.toDataURL(),
      ]) {
        const spans = [{ start: 1, end: 2, object: { width: 40, height: 40, source } }];
        expect(pixelAt(draw(layBoxes('A\ufffc', { spans })), 70, 60)).to.eql(RED);
      }
    });

    it('warns once of each thing that it cannot draw, and draws the text plain', () => {
      const material = new TextMaterial({
        name: 'lava',
        fragment: 'vec4 shade(Glyph g) { return vec4(1); }',
      });
      const styles = [new Style(new TagRule('lava'), new MaterialModifier({ material }))];
      const spans = [{ start: 0, end: 1, object: { width: 50, height: 9, source: 'coin.png' } }];
      const warnings = warningsOf(() => {
        for (let frame = 0; frame < 2; frame++) {
          const context = draw(
            layBoxes('\ufffc<lava>A</lava><color=reddish>A</color>', { styles, spans }),
          );
          expect([75, 125].map((x) => pixelAt(context, x, 40))).to.eql([BLACK, BLACK]);
        }
      });
      expect(warnings).to.have.length(3);
      for (const cause of ['"lava"', '"reddish"', '"coin.png"'])
        expect(warnings.join()).to.include(cause);
    });

    it('takes empty text', () => {
      for (const text of ['', ' ', '<b></b>', '\n']) {
        expect(
          pixelsOf(draw(layBoxes(text), { gradient: 'red, blue', glow: true })).data.some(Boolean),
        ).to.equal(false);
      }
    });

    it('names a bad argument', () => {
      const layout = layBoxes('A');
      const CALLS = [
        [['A'], /the layout must be what layoutText gives, not "A"/],
        [[Promise.resolve(layout)], /Await it/],
        [[layout, 'red'], /the options must be an object/],
        [[layout, { color: 'red"/><script>' }], /color must be a CSS colour/],
        [[layout, { color: 'constructor' }], /color must be a CSS colour/],
        [[layout, { color: 0xff0000 }], /color must be a CSS colour/],
        [[layout, { outline: '2 blak' }], /outline must be a width and a colour/],
        [[layout, { gradient: 'red' }], /gradient must be two or more colours/],
      ];
      for (const [values, message] of CALLS)
        expect(() => draw(...values)).to.throw(TypeError, message);
    });
  });
}

describe('drawText and its context', () => {
  it('names a bad context or place', () => {
    const layout = layBoxes('A');
    expect(() => drawText(null, layout)).to.throw(TypeError, /must be a 2D context, not null/);
    expect(() => drawText(createCanvas(1, 1), layout)).to.throw(TypeError, /getContext/);
    expect(() => drawn(layout, { x: NaN })).to.throw(TypeError, /x must be a finite number/);
  });

  it('leaves its settings and its path as they were', () => {
    const settings = { fillStyle: '#0000ff', lineWidth: 7, globalAlpha: 1, font: '9px serif' };
    const context = drawn(layBoxes(MARKUP.outlines + MARKUP.shadows), {}, (context) => {
      Object.assign(context, settings).translate(0, 5);
      context.rect(0, 280, 10, 10);
    });
    for (const [name, value] of Object.entries(settings)) expect(context[name]).to.equal(value);
    expect(context.getTransform().f).to.equal(5);
    context.fill();
    expect(pixelAt(context, 5, 290)).to.eql(BLUE);
  });

  it('keeps to the clip, and fades the text and its outline as one', () => {
    const context = drawn(layBoxes('AA'), { color: 'red', outline: '4 blue' }, (context) => {
      context.rect(0, 0, 50, 100);
      context.clip();
      context.globalAlpha = 0.5;
    });
    expectNear(pixelAt(context, 25, 40), [255, 0, 0, 128]);
    expect(pixelAt(context, 75, 40)).to.eql(CLEAR);
  });

  it('turns and stretches a shadow with the text', () => {
    const [layout, options] = [layBoxes('A'), { shadow: '30 10 12 red', x: 5 }];
    const transform = (context) => context.setTransform(0.4, 2, -0.9, 0.3, 150, 20);
    const expected = contextWith(300, 300, (context) => {
      transform(context);
      context.scale(0.5, 0.5);
      context.drawImage(drawn(layout, options, (other) => other.scale(2, 2)).canvas, 0, 0);
    });
    expect(difference(pixelsOf(drawn(layout, options, transform)), pixelsOf(expected))).to.be.below(
      0.02,
    );
  });

  it('draws the same in every frame, wherever it is put and whatever came between', () => {
    const layout = layBoxes('A');
    for (let frame = 0; frame < 12; frame++) {
      const [x, color] = [20 * frame, frame % 3 ? 'red' : 'blue'];
      const context = drawn(layout, { x, color });
      expect([9, 10].map((dx) => pixelAt(context, x + dx, 40))).to.eql([
        CLEAR,
        frame % 3 ? RED : BLUE,
      ]);
    }
  });

  it('draws right when there are more pictures than it can keep', () => {
    const layout = layBoxes('A');
    // Each has about 300,000 pixels.
    for (let turn = 0; turn < 80; turn++) {
      const red = 5 * (turn % 40);
      const options = { color: `rgb(${red} 0 0)`, x: -10, y: -10 };
      const context = drawn(layout, options, (other) => other.scale(12, 12));
      context.clearRect(0, 0, 300, 300);
      drawText(context, layout, options);
      expect(pixelAt(context, 150, 150)).to.eql([red, 0, 0, 255]);
    }
  });

  it('draws the part of a vast text that is on the canvas', () => {
    const context = drawn(layBoxes('AA\n'.repeat(5000)), { y: -400_000, glow: '4 red' });
    expect(pixelAt(context, 25, 140)).to.eql(BLACK);
    const zoomed = drawn(layBoxes('A'), { x: -20, y: -20, glow: true }, (other) =>
      other.scale(1e4, 1e4),
    );
    expect(pixelAt(zoomed, 150, 150)).to.eql(BLACK);
  });

  it('draws nothing under a transform that flattens it', () => {
    const options = { gradient: 'red, blue', shadow: true, x: 0.5, y: 0.5 };
    const context = drawn(layBoxes('A'), options, (other) => other.setTransform(1, 1, 1, 1, 0, 0));
    expect(pixelsOf(context).data.some(Boolean)).to.equal(false);
  });

  it('gives paths to a context that records vectors, and warns of a blur', () => {
    const canvas = createCanvas(100, 100, SvgExportFlag.NoPrettyXML);
    const warnings = warningsOf(() =>
      drawText(canvas.getContext('2d'), layBoxes('A'), { color: 'red', glow: 9 }),
    );
    expect(String(canvas.getContent())).to.include('<path').and.not.include('<image');
    expect(warnings.join()).to.include('no canvas of pixels');
  });
});

describe('the document of textToSvg in Node', () => {
  for (const [name, text] of Object.entries(MARKUP)) {
    it(`shows ${name} as the canvas does`, async () => {
      const layout = layoutText(text, {
        fonts: await fonts('inter', 'emoji'),
        fontSize: 40,
        markup: true,
      });
      const canvas = contextWith(500, 200, (context) =>
        drawText(context, layout, { x: 30, y: 30 }),
      );
      const svg = rasterized(textToSvg(layout), 500, 200, 30, 30);
      expect(difference(pixelsOf(svg), pixelsOf(canvas))).to.be.below(0.08);
    });
  }

  it('is as large as the layout, and larger where ink overflows', () => {
    const boxOf = (paint, options) => viewBoxOf(textToSvg(layBoxes('AA', options), paint));
    expect(boxOf()).to.eql([0, 0, 100, 100]);
    expect(
      boxOf({}, { width: 300, textAlign: 'center', height: 200, verticalAlign: 'middle' }),
    ).to.eql([0, 0, 300, 200]);
    expect(boxOf({ outline: 15 })).to.eql([-5, -5, 110, 105]);
    expect(boxOf({ outline: 15, padding: 2 })).to.eql([-2, -2, 104, 104]);
  });

  it('has the path of a glyph once', () => {
    expect(textToSvg(layBoxes('AAAA'), { outline: true }).match(/<path/g)).to.have.length(1);
  });

  it('is named by the clean text, with what its objects say', () => {
    const spans = [{ start: 0, end: 1, object: { width: 9, height: 9, alt: '"<coin>"' } }];
    expect(textToSvg(layBoxes('\ufffc <b>A</b>', { spans }))).to.include(
      'aria-label="&quot;&lt;coin&gt;&quot; A"',
    );
    const { boxes } = fillBoxes(
      layBoxes('AA <b>BB</b>'),
      Array(2).fill({ width: 110, height: 100 }),
    );
    expect(boxes.map(({ layout }) => /<title>(.*)<\/title>/.exec(textToSvg(layout))[1])).to.eql([
      'AA ',
      'BB',
    ]);
  });

  it('lets no URL, font name or prefix refer to anything or become markup', () => {
    const hostile = '"/><script>x</script>';
    const spans = [
      'javascript:x',
      'other.png',
      'data:text/html,x',
      `data:image/png,${hostile}`,
    ].map((source, start) => ({ start, end: start + 1, object: { width: 9, height: 9, source } }));
    const system = {
      lang: hostile,
      measure: () => 1,
      css: (size) => `${size}px a;fill:url(x)${hostile}`,
    };
    const layout = layBoxes(`${'\ufffc'.repeat(4)}<&`, {
      spans,
      markup: false,
      systemFonts: () => system,
    });
    let svg;
    warningsOf(() => (svg = textToSvg(layout)));
    expect(svg)
      .to.include('<text')
      .and.not.match(/<script|style=|href="(?!#|data:image)/);
    expect(() => rasterized(svg, 9, 9)).not.to.throw();
    expect(() => textToSvg(layout, { idPrefix: hostile })).to.throw(TypeError, /idPrefix/);
  });
});

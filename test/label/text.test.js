// What a label draws of its text, against `<uni-text>` and against itself at other sizes.
import { expect } from 'chai';
import { Color, DataTexture } from 'three';
import {
  ColorModifier,
  globalPreset,
  inlineObjects,
  RegexRule,
  Style,
  StylePreset,
  TagRule,
} from '../../elements/index.ts';
import { layoutText, loadFont } from '../../src/text.ts';
import { MaterialModifier, TextMaterial } from '../../src/three.ts';
import { URLS } from '../font/urls.js';
import {
  afterTest,
  frames,
  imageUrl,
  mount,
  replace,
  screenshot,
  totalInk,
} from '../support/page.js';
import { BLUE, compare, expectColor, LIME, RED, WHITE } from '../three/stage.js';
import {
  BLOCK,
  countOf,
  errorsOf,
  expectNear,
  expectSame,
  inkBox,
  LabelStage,
  pictureOf,
} from './support.js';

const FONTS = [URLS.noto, URLS.arabic, URLS.devanagari, URLS.chinese, URLS.emoji];

/** At 100 pixels to an em, a label and the page round alike. */
const LIKE_THE_PAGE = {
  'Latin with ligatures': ['Office AVAST', {}, ''],
  'mixed directions': ['abc مرحبا 12 بالعالم', {}, ''],
  Devanagari: ['क्षत्रिय हिन्दी', {}, ''],
  'wrapped Chinese': ['天地玄黄，宇宙洪荒。日月', {}, ''],
  'colour emoji': ['a🎉👩‍🚀b', {}, ''],
  'centred lines': ['One two three four', { textAlign: 'center' }, 'text-align="center"'],
  'an ellipsis': ['One two three four five', { maxLines: 1 }, 'max-lines="1"'],
  'the bottom of the box': ['Low', { verticalAlign: 'bottom' }, 'vertical-align="bottom"'],
  'auto-size': ['Extraordinarily long words', { autoSize: true, minFontSize: 8 }, 'auto-size'],
  markup: [
    '<b>a</b><color=red>b</color><size=50>c</size><u>dg</u><s>e</s>x<sup>2</sup>',
    { markup: true },
    'markup',
  ],
  'effects in markup': [
    '<outline=6 red>a</outline> <glow=0.3em blue>b</glow>',
    { markup: true },
    'markup',
  ],
  'an outline': ['Edge', { outline: '5 red' }, 'outline="5 red"'],
  'sharp corners': [
    'Edge',
    { outline: '5 red', renderMode: 'msdf' },
    'outline="5 red" render-mode="msdf"',
  ],
  shadows: ['Shade', { shadow: '6 6 8 blue, -4 -4 red' }, 'shadow="6 6 8 blue, -4 -4 red"'],
  'a glow': ['Glow', { glow: '0.3em lime' }, 'glow="0.3em lime"'],
  'a gradient': ['Gradient', { gradient: 'red, blue' }, 'gradient="red, blue"'],
  'a part revealed': ['Revealed', { reveal: 3.5 }, 'reveal="3.5"'],
};

describe('a label beside <uni-text>', () => {
  for (const [name, [text, options, attributes]] of Object.entries(LIKE_THE_PAGE)) {
    it(`draws ${name}`, async () => {
      const box = { width: 640, height: 280 };
      const root = await mount(
        `<flex-root width="640" fonts="${FONTS}" font-size="100" color="black">
          <uni-text width="640" height="280" text="${text}" ${attributes}></uni-text>
        </flex-root>`,
        'width: 640px',
      );
      const page = await screenshot(root);
      const own = { text, fontSize: 100, fonts: FONTS, direction: 'ltr', ...box, ...options };
      const image = await pictureOf(own, box.width, box.height);
      expect(totalInk(page)).to.be.above(500);
      expect(totalInk(image) / totalInk(page)).to.be.closeTo(1, 0.03);
      expect(compare(image, page).far).to.be.below(0.002);
    });
  }
});

describe('the size of a label', () => {
  const optionsAt = (em) => ({
    text: `Wrapped <u>lines</u> of <size=${1.5 * em}>text</size> <outline=${0.05 * em} red>here</outline>`,
    markup: true,
    fontSize: em,
    width: 7 * em,
    letterSpacing: 0.05 * em,
    lineHeight: `${1.4 * em}px`,
    shadow: { x: 0.05 * em, y: 0.05 * em, color: new Color('blue') },
  });

  for (const em of [1e-4, 0.01, 1, 100, 1e4]) {
    it(`makes no difference to the picture at a fontSize of ${em}`, async () => {
      const reference = await pictureOf(optionsAt(30));
      const stage = new LabelStage();
      const label = await stage.show(optionsAt(em));
      stage.camera.zoom = 30 / em;
      stage.camera.updateProjectionMatrix();
      const image = stage.render();
      // A corner that falls halfway between two of the rasteriser's sixteenths of a pixel goes either way.
      expectSame(image, reference, 20);
      expect(compare(image, reference).mean).to.be.below(0.15);
      const { textLayout } = await stage.show(optionsAt(30));
      expect([...label.textLayout.glyphs()]).to.eql([...textLayout.glyphs()]);
    });
  }

  it('is that of the engine’s layout, scaled', async () => {
    const fonts = [await loadFont(URLS.noto)];
    const { width, height } = layoutText('Harbour light', { fonts, fontSize: 1000 });
    const label = await new LabelStage().show({ text: 'Harbour light', fonts, fontSize: 0.01 });
    const { min, max } = label.boundingBox;
    expect((max.x - min.x) / 0.01).to.be.closeTo(width / 1000, 1e-6);
    expect((max.y - min.y) / 0.01).to.be.closeTo(height / 1000, 0.01);
  });

  it('gets finer glyphs as the camera nears, in that very render', async () => {
    const options = { text: '🎉', fonts: URLS.emoji };
    const reference = await pictureOf({ ...options, fontSize: 200 }, 240, 240);
    const stage = new LabelStage(240, 240).usePerspective();
    const label = await stage.show({ ...options, fontSize: 10 });
    stage.render();
    label.position.z = 380;
    expect(compare(stage.render(), reference).far).to.be.below(0.002);
  });

  it('keeps a ratio as a line height in markup', async () => {
    const text = '<line-height=2>a\nb</line-height>';
    const label = await new LabelStage().show({ text, markup: true, fontSize: 0.01 });
    expect(label.textLayout.lines.map(({ height }) => height)).to.eql([200, 200]);
  });

  it('is as wide as its lines with maxWidth, and as given with width', async () => {
    const stage = new LabelStage();
    const text = 'A short line';
    const free = await stage.show({ text });
    const capped = await stage.show({ text, maxWidth: 1000, textAlign: 'right' });
    expectNear(capped.boundingBox.max.toArray(), free.boundingBox.max.toArray(), 1e-9);
    capped.maxWidth = 150;
    expect(capped.textLayout.lines).to.have.length(2);
    expect(capped.boundingBox.max.x).to.be.below(75);
    capped.width = 1000;
    expect(capped.boundingBox.max.x).to.be.closeTo(500, 1e-9);
  });

  it('evens its lines out with textWrap', async () => {
    const label = await new LabelStage().show({ text: 'aa aa aa aa aa aa', maxWidth: 290 });
    expect(label.textLayout.lines[0].end).to.equal(15);
    label.textWrap = 'balance';
    expect(label.textLayout.lines[0].end).to.equal(9);
  });
});

describe('the properties of a label', () => {
  const CHANGES = {
    text: 'Other',
    fontSize: 25,
    color: 'teal',
    opacity: 0.5,
    anchor: 'right',
    fontWeight: 800,
    letterSpacing: 4,
    maxWidth: 80,
    markup: true,
    outline: { width: 2, color: 0xff0000 },
    shadow: true,
    glow: { color: 'red' },
    gradient: ['red', new Color('blue')],
    reveal: 2,
  };
  for (const [name, value] of Object.entries(CHANGES)) {
    it(`shows a new ${name} in the next render, and the default after undefined`, async () => {
      const base = { text: '<u>A</u> b', color: 'gray', fontSize: 40 };
      const stage = new LabelStage();
      const label = await stage.show(base);
      const before = stage.render();
      label[name] = value;
      const after = stage.render();
      expect(label[name]).to.eql(value);
      expect(compare(after, before).far).to.be.above(0.002);
      expectSame(after, await pictureOf({ ...base, [name]: value }));
      label[name] = base[name];
      expectSame(stage.render(), before);
    });
  }

  it('shows right-to-left text in the next render', async () => {
    const stage = new LabelStage();
    const label = await stage.show({ text: 'a', fonts: URLS.hebrew });
    label.text = 'אב';
    expect(label.caretAt(0).x).to.be.above(label.caretAt(1).x);
  });

  it('shows a number, and keeps tags as text without markup', async () => {
    const label = await new LabelStage().show({ text: 42 });
    expect(label.cleanText).to.equal('42');
    label.text = '<b>x</b>';
    expect(label.cleanText).to.equal('<b>x</b>');
  });

  it('loads its fonts with no render and no call of ready', async () => {
    const label = new LabelStage().label({ text: 'ள', fonts: `${URLS.tamil}?unasked` });
    const isFetched = ({ name }) => name.endsWith('?unasked');
    performance.clearResourceTimings();
    while (!performance.getEntriesByType('resource').some(isFetched)) await frames();
    await label.ready;
    expect(label.textLayout.primaryFont.familyName).to.equal('Noto Sans Tamil');
  });

  it('keeps its picture while new fonts load', async () => {
    const stage = new LabelStage();
    const label = await stage.show({ text: 'Agile' });
    const before = stage.render();
    label.fonts = [`${URLS.notoBold}?later`];
    expectSame(stage.render(), before);
    await label.ready;
    expect(totalInk(stage.render())).to.be.above(1.3 * totalInk(before));
  });

  it('makes no element', async () => {
    const made = [];
    const stage = new LabelStage();
    for (const name of ['createElement', 'createElementNS'])
      replace(
        document,
        name,
        (create) =>
          (...args) => (made.push(args), create.apply(document, args)),
      );
    await stage.show({
      text: '<u>Plain</u>',
      markup: true,
      color: 'oklch(0.5 0.1 20)',
      glow: true,
    });
    expect(totalInk(stage.render())).to.be.above(100);
    expect(made).to.eql([]);
  });
});

describe('the colour of a label', () => {
  const colors = {
    'a CSS name': 'rebeccapurple',
    hex: '#663399',
    hsl: 'hsl(270 50% 40%)',
    'a number': 0x663399,
    'a Color': new Color('#663399'),
  };
  for (const [name, color] of Object.entries(colors)) {
    it(`may be ${name}`, async () => {
      const stage = new LabelStage();
      await stage.show({ text: BLOCK, color });
      expectColor(stage.colorAt(120, 60), [102, 51, 153]);
    });
  }

  it('follows a Color that is changed in place, in its glow too', async () => {
    const stage = new LabelStage();
    const label = await stage.show({ text: BLOCK, color: new Color('red'), glow: true });
    stage.render();
    label.color.set('blue');
    expectSame(stage.render(), await pictureOf({ text: BLOCK, color: 'blue', glow: '0.3em blue' }));
  });

  it('leaves the colours of markup and of emoji alone', async () => {
    const text = `<color=white><outline=4 lime>${BLOCK}</outline></color>🟥`;
    const image = await pictureOf({
      text,
      markup: true,
      color: 'blue',
      fonts: [URLS.inter, URLS.emoji],
    });
    expect(countOf(image, BLUE, 100)).to.equal(0);
    expect(countOf(image, LIME)).to.be.above(100);
    expect(countOf(image, [221, 46, 68])).to.be.above(500);
  });

  for (const fading of [{ opacity: 0.5 }, { color: '#ff000080' }]) {
    it(`shows no outline through the face with ${JSON.stringify(fading)}`, async () => {
      const stage = new LabelStage();
      const label = await stage.show({ text: BLOCK, color: 'red', outline: '4 black' });
      expectColor(stage.colorAt(120, 60), RED);
      Object.assign(label, fading);
      expectColor(stage.colorAt(120, 60), [255, 127, 127]);
    });
  }
});

describe('the anchor of a label', () => {
  const ANCHORS = [
    ['center', [-100, -40]],
    ['top left', [0, -80]],
    ['left top', [0, -80]],
    ['bottom-right', [-200, 0]],
    ['right', [-200, -40]],
    ['bottom', [-100, 0]],
    [
      [0.25, 0.75],
      [-50, -20],
    ],
    [
      ['left', 2],
      [0, 80],
    ],
  ];
  for (const [anchor, corner] of ANCHORS) {
    it(`may be ${JSON.stringify(anchor)}`, async () => {
      const label = await new LabelStage().show({ text: 'H', width: 200, height: 80, anchor });
      expectNear(label.boundingBox.min.toArray(), [...corner, 0], 1e-9);
    });
  }

  it('stands the first or the last line on the origin', async () => {
    const [, , , first] = inkBox(await pictureOf({ text: 'H\n ', anchor: 'left baseline' }));
    const [left, , , last] = inkBox(
      await pictureOf({ text: 'H\nH', anchor: 'left last-baseline' }),
    );
    expect([first, last]).to.eql([60, 60]);
    expect(left).to.be.within(121, 125);
  });
});

describe('the styles of a label', () => {
  it('follows a modifier and a preset as they change', async () => {
    const modifier = new ColorModifier('red');
    const preset = new StylePreset([new Style(new TagRule('x'), modifier)]);
    const stage = new LabelStage();
    await stage.show({ text: `<x>${BLOCK}</x>`, markup: true, styles: preset });
    expectColor(stage.colorAt(120, 60), RED);
    modifier.value = 'blue';
    expectColor(stage.colorAt(120, 60), BLUE);
    preset.add(new Style(new TagRule('x'), new ColorModifier('lime')));
    expectColor(stage.colorAt(120, 60), LIME);
  });

  it('takes a rule of the global preset that needs no markup', async () => {
    const stage = new LabelStage();
    const label = await stage.show({ text: BLOCK });
    const style = new Style(new RegexRule(/■/g), new ColorModifier('red'));
    globalPreset.add(style);
    afterTest(() => globalPreset.remove(style));
    expectColor(stage.colorAt(120, 60), RED);
    label.useGlobalPreset = false;
    expectColor(stage.colorAt(120, 60), [0, 0, 0]);
  });

  it('draws an inline picture at its size', async () => {
    inlineObjects.set('flag', { source: imageUrl(8, 4, 'red'), width: '2em', height: '1em' });
    afterTest(() => inlineObjects.delete('flag'));
    const stage = new LabelStage();
    const label = await stage.show({ text: '<obj=flag>', markup: true, fontSize: 0.04 });
    label.scale.setScalar(1000);
    const [left, top, right, bottom] = inkBox(stage.render());
    expectNear([right - left, bottom - top], [80, 40], 2);
    expectColor(stage.colorAt(120, 60), RED);
  });
});

describe('the material of a label', () => {
  const flat = (uniforms = { ink: [1, 0, 0] }) =>
    new TextMaterial({
      uniforms,
      fragment: 'vec4 shade(Glyph glyph) { return vec4(ink, glyphCoverage()); }',
    });

  it('draws all of the text, and follows its uniforms', async () => {
    const textMaterial = flat();
    const stage = new LabelStage();
    await stage.show({ text: BLOCK, textMaterial });
    expectColor(stage.colorAt(120, 60), RED);
    textMaterial.uniforms.ink = [0, 0, 1];
    expectColor(stage.colorAt(120, 60), BLUE);
    expect(stage.calls).to.equal(1);
  });

  it('is given the label’s colour', async () => {
    const fragment = 'vec4 shade(Glyph glyph) { return glyphColor(glyph).bgra; }';
    const stage = new LabelStage();
    await stage.show({ text: BLOCK, color: 'red', textMaterial: new TextMaterial({ fragment }) });
    expectColor(stage.colorAt(120, 60), BLUE);
  });

  it('lies over or under the plain text of its range, as its modifier says', async () => {
    const modifier = new MaterialModifier({ material: flat(), renderOrder: 'under' });
    const stage = new LabelStage();
    await stage.show({
      text: `<m>${BLOCK}</m>`,
      markup: true,
      styles: [new Style(new TagRule('m'), modifier)],
    });
    expectColor(stage.colorAt(120, 60), [0, 0, 0]);
    modifier.renderOrder = 'over';
    expectColor(stage.colorAt(120, 60), RED);
  });

  it('samples a texture, and another once that is assigned', async () => {
    const textureOf = (color) =>
      Object.assign(new DataTexture(Uint8Array.of(...color, 255), 1, 1), { needsUpdate: true });
    const textMaterial = new TextMaterial({
      uniforms: { map: textureOf(LIME) },
      fragment:
        'vec4 shade(Glyph glyph) { return vec4(texture(map, glyph.uv).rgb, glyphCoverage()); }',
    });
    const stage = new LabelStage();
    await stage.show({ text: BLOCK, textMaterial });
    expectColor(stage.colorAt(120, 60), LIME);
    textMaterial.uniforms.map = Object.assign(new Image(), { src: imageUrl(2, 2, 'blue') });
    await textMaterial.uniforms.map.decode();
    await frames();
    expectColor(stage.colorAt(120, 60), BLUE);
  });

  it('leaves plain text and an error if it does not compile', async () => {
    replace(console, 'error', () => () => {});
    const stage = new LabelStage();
    const label = stage.label({
      text: BLOCK,
      textMaterial: new TextMaterial({ name: 'torn', fragment: 'nonsense' }),
    });
    const errors = errorsOf(label);
    await label.ready;
    expectColor(stage.colorAt(120, 60), WHITE);
    expectColor(stage.colorAt(120, 60), [0, 0, 0]);
    await frames();
    expect(errors.join()).to.match(/"torn" cannot be drawn.*did not compile/s);
  });
});

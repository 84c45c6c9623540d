import { emulateMedia } from '@web/test-runner-commands';
import { expect } from 'chai';
import { flush, settled, Style, TagRule } from '../../elements/index.ts';
import { MaterialModifier } from '../../src/markup/modifiers/material.ts';
import {
  dissolveMaterial,
  rainbowMaterial,
  TextMaterial,
  waveMaterial,
} from '../../src/materials/index.ts';
import { URLS } from '../font/urls.js';
import { chromiumOnly } from '../support/browsers.js';
import { afterTest, frames, mount, record } from '../support/page.js';
import { countDraws, isInked, near, shown, until } from './elements.js';
import { largestDifference } from './pictures.js';

const [RED, GREEN, BLUE, BLACK] = [
  near(255, 0, 0),
  near(0, 255, 0),
  near(0, 0, 255),
  near(0, 0, 0),
];

const shading = (body, options) =>
  new TextMaterial({ fragment: `vec4 shade(Glyph glyph) { return ${body}; }`, ...options });
/** Fills a glyph with a colour. */
const inked = (rgb, options) => shading(`vec4(${rgb}, glyphCoverage())`, options);
/** Fills a glyph's whole quad. */
const block = (rgb, options) => shading(`vec4(${rgb}, 1.0)`, options);

/** Shows markup, with a modifier or its options for each tag. */
async function styled(markup, tags, attributes = '') {
  const text = await mount(
    `<uni-text markup font-size="60" padding="40" ${attributes}></uni-text>`,
  );
  text.styles = Object.entries(tags).map(([name, each]) => {
    return new Style(
      new TagRule(name),
      each instanceof MaterialModifier ? each : new MaterialModifier(each),
    );
  });
  text.text = markup;
  await settled();
  return text;
}

/** How many pixels of each colour show. */
async function count(text, ...tests) {
  await settled();
  const pixels = await shown(text);
  return tests.map((test) => pixels.where(test).length);
}
const has = async (text, ...tests) => (await count(text, ...tests)).map((pixels) => pixels > 50);

describe('a material', () => {
  it('draws its range alone, and with glyphColor() just as plain text is', async () => {
    const plain = await shown(await styled('<u>ab</u>', {}, 'gradient="red, blue"'));
    const m = { material: shading('glyphColor(glyph)') };
    const same = await shown(await styled('<u>a<m>b</m></u>', { m }, 'gradient="red, blue"'));
    expect(largestDifference(same.data, plain.data)).to.be.below(40);

    const pixels = await shown(await styled('H<m>H</m>', { m: { material: inked('1, 0, 0') } }));
    expect(pixels.boxOf(BLACK).right).to.be.below(pixels.boxOf(RED).left);
  });

  it('replaces the text and its effects, whatever the order of the styles', async () => {
    for (const markup of ['<m><color=blue>H</color></m>', '<color=blue><m>H</m></color>']) {
      const text = await styled(
        markup,
        { m: { material: shading('vec4(0.0)') } },
        'outline="3 red"',
      );
      expect(await count(text, isInked)).to.eql([0]);
    }
  });

  it('goes over the text, or under it', async () => {
    const m = new MaterialModifier({ material: block('1, 0, 0'), renderOrder: 'over' });
    const text = await styled('<m>H</m>', { m });
    expect(await has(text, RED, BLACK)).to.eql([true, false]);
    m.renderOrder = 'under';
    expect(await has(text, RED, BLACK)).to.eql([true, true]);
  });

  it('goes over those with a lower sort index', async () => {
    const a = new MaterialModifier({ material: inked('1, 0, 0'), sortIndex: 1 });
    const text = await styled('<a1><b1>H</b1></a1>', { a1: a, b1: { material: inked('0, 0, 1') } });
    expect(await has(text, RED, BLUE)).to.eql([true, false]);
    a.sortIndex = -1;
    expect(await has(text, RED, BLUE)).to.eql([false, true]);
  });

  it('gets the text’s colour times the tag’s tint', async () => {
    const m = { material: shading('glyphColor(glyph)') };
    const text = await styled('<m=red>H</m><m=#00ff0080>H</m>', { m }, 'color="yellow"');
    expect(await has(text, RED, near(127, 255, 127))).to.eql([true, true]);
  });

  it('gets constants, a writer’s data, or a subclass’s', async () => {
    const material = inked('glyph.data0.xy, glyph.data1.w');
    const m = new MaterialModifier({ material, constantData0: [1, 0, 0, 0] });
    const text = await styled('H<m>HH</m>', { m });
    expect(await has(text, RED, GREEN)).to.eql([true, false]);
    m.glyphDataWriter = ({ index }) => (index === 1 ? { data0: [0, 1, 0, 0] } : undefined);
    expect(await has(text, RED, GREEN)).to.eql([true, true]);

    class Blue extends MaterialModifier {
      writeGlyphData = () => ({ data1: [0, 0, 0, 1] });
    }
    const sub = new Blue({ material });
    const other = await styled('<m>H</m>', { m: sub });
    expect(await has(other, BLUE, GREEN)).to.eql([true, false]);
    sub.glyphDataWriter = () => ({ data0: [0, 1, 0, 0] });
    expect(await has(other, BLUE, GREEN)).to.eql([false, true]);
  });

  it('has its own uniforms, or shares the material’s', async () => {
    const material = inked('ink', { uniforms: { ink: [1, 0, 0] } });
    const own = new MaterialModifier({ material });
    const text = await styled('<o>H</o><c>H</c>', {
      o: own,
      c: { material, cloneMaterial: false },
    });
    material.uniforms.ink = [0, 0, 1];
    expect(await has(text, RED, GREEN, BLUE)).to.eql([true, false, true]);
    own.uniforms.ink = [0, 1, 0];
    expect(await has(text, RED, GREEN, BLUE)).to.eql([false, true, true]);
  });

  it('takes uniforms of every type, declared or not', async () => {
    const uniforms = { a: 1, b: true, c: [0, 0], m: [0, 0, 0, 1, 0, 0, 0, 0, 0], d: [0, 0, 0, 1] };
    const fragment = `uniform float a; // uniform b
      vec4 shade(Glyph g) { return b ? vec4(m * vec3(c.x, a, c.y), d.w) : vec4(0.0); }`;
    const text = await styled('<m>H</m>', {
      m: { material: new TextMaterial({ fragment, uniforms }) },
    });
    expect(await has(text, RED)).to.eql([true]);
  });

  it('leaves emoji plain, unless it has a material for them', async () => {
    const m = new MaterialModifier({ material: inked('1, 0, 0') });
    const text = await styled('<m>H😀</m>', { m }, `fonts="${URLS.inter}, ${URLS.emoji}"`);
    const [YELLOW, SWAPPED] = [near(255, 204, 77), near(77, 204, 255)];
    expect(await has(text, RED, YELLOW, SWAPPED)).to.eql([true, true, false]);
    m.emojiMaterial = shading('glyphColor(glyph).bgra');
    expect(await has(text, RED, YELLOW, SWAPPED)).to.eql([true, false, true]);
  });

  for (const mode of ['sdf', 'msdf']) {
    it(`pads its quads by the material or an override, and knows distances there, in ${mode}`, async () => {
      const face = (await shown(await styled('A', {}))).boxOf(isInked);
      const m = new MaterialModifier({ material: block('1, 0, 0', { padding: 0.25 }) });
      const text = await styled('<m>A</m>', { m }, `render-mode="${mode}"`);
      const expectRise = async (pixels) => {
        await settled();
        expect(face.top - (await shown(text)).boxOf(RED).top).to.be.closeTo(pixels, 1);
      };
      await expectRise(15);
      m.quadPaddingOverride = 0.5;
      await expectRise(30);
      m.material = shading('vec4(1, 0, 0, step(-0.4, glyphDistance()))');
      await expectRise(24);
      m.material = shading('vec4(1, 0, 0, glyphCoverage(0.1, vec2(0.0, 0.2)))');
      await expectRise(18);
      m.quadPaddingOverride = -1;
      await expectRise(0);
    });
  }

  it('moves corners', async () => {
    const before = (await shown(await styled('H', {}))).boxOf(isInked);
    const vertex = 'vec2 displace(Glyph glyph) { return vec2(0.0, -0.5 * glyph.size); }';
    const text = await styled('<m>H</m>', { m: { material: new TextMaterial({ vertex }) } });
    const { top, bottom } = (await shown(text)).boxOf(isInked);
    expect([top, bottom]).to.eql([before.top - 30, before.bottom - 30]);
  });

  it('is animated with no layout and no shaping', async () => {
    const m = new MaterialModifier({
      material: inked('red, glyph.data0.xy', { uniforms: { red: 0 } }),
    });
    const text = await styled('<m>H</m>', { m });
    const layout = text.textLayout;
    const layouts = record(document, 'gf-layout');
    const draws = countDraws();
    m.uniforms.red = 1;
    await frames(1);
    expect(draws.count).to.equal(1);
    m.constantData0 = [0, 1, 0, 0];
    flush();
    expect(draws.count).to.equal(2);
    expect(await has(text, near(255, 0, 255))).to.eql([true]);
    expect(layouts).to.eql([]);
    expect(text.textLayout).to.equal(layout).and.to.be.an('object');
  });

  it('that does not compile gives gf-error with the log, and plain text', async () => {
    const errors = record(document, 'gf-error');
    const fragment = 'vec4 shade(Glyph glyph) {\n  return oops;\n}';
    const m = { material: new TextMaterial({ name: 'broken', fragment }) };
    const text = await styled('<m>H</m><g>H</g>', { m, g: { material: inked('0, 1, 0') } });
    expect(await has(text, BLACK, GREEN)).to.eql([true, true]);
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.match(/<uni-text>.*"broken"[^]*0:2: 'oops'/);
  });

  it('whose writer throws gives gf-error once, and draws with the constants', async () => {
    const errors = record(document, 'gf-error');
    const glyphDataWriter = () => ({ data0: [1, 2] });
    const m = { material: inked('glyph.data0.xyz'), constantData0: [1, 0, 0, 0], glyphDataWriter };
    expect(await has(await styled('<m>HHH</m>', { m }), RED)).to.eql([true]);
    expect(errors.map(({ message }) => /data0 must be an array of 4/.test(message))).to.eql([true]);
  });

  it('refuses bad settings by name', () => {
    const modifier = new MaterialModifier({ material: dissolveMaterial });
    expect(() => new TextMaterial({})).to.throw(/needs GLSL/);
    expect(() => block('0', { uniforms: { a: 'red' } })).to.throw(/"a" must be a number/);
    expect(() => block('0', { padding: NaN })).to.throw(/padding/);
    expect(() => (modifier.uniforms.progress = [1, 2])).to.throw(/"progress" must be a float/);
    expect(() => (modifier.uniforms.progres = 1)).to.throw(TypeError);
    expect(() => (modifier.renderOrder = 'above')).to.throw(/renderOrder/);
    expect(() => new MaterialModifier(dissolveMaterial)).to.throw(/{ material }/);
    expect(() => new MaterialModifier({ materal: dissolveMaterial })).to.throw(/materal/);
  });
});

describe('the shipped materials', () => {
  it('dissolve text from whole to nothing', async () => {
    const [whole] = await count(await styled('Burning', {}), BLACK);
    const m = new MaterialModifier({ material: dissolveMaterial });
    const text = await styled('<m>Burning</m>', { m });
    const left = [];
    for (const progress of [0, 0.5, 1]) {
      m.uniforms.progress = progress;
      left.push(
        (await count(text, progress === 1 ? ([, , blue]) => blue < 250 : BLACK))[0] / whole,
      );
    }
    expect(left[0]).to.be.closeTo(1, 0.02);
    expect(left[1]).to.be.within(0.15, 0.85);
    expect(left[2]).to.equal(0);
  });

  for (const material of [waveMaterial, rainbowMaterial]) {
    it(`keep ${material.name} moving on screen, and idle off it`, async () => {
      const text = await styled('<m>Moving</m>', { m: { material } }, 'style="position: relative"');
      const first = await shown(text);
      await until(async () => largestDifference((await shown(text)).data, first.data) > 60);
      const draws = countDraws();
      const isIdle = async () => {
        const before = draws.count;
        await frames(5);
        return draws.count === before;
      };
      text.style.top = `${innerHeight + 20}px`;
      await until(isIdle);
      text.style.top = '';
      await until(async () => !(await isIdle()));
      text.remove();
      await until(isIdle);
    });
  }

  chromiumOnly('BiDi cannot emulate media').it('stand still under reduced motion', async () => {
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    await emulateMedia({ reducedMotion: 'reduce' });
    const text = await styled('<m>Still</m>', { m: { material: rainbowMaterial } });
    await frames(3);
    const draws = countDraws();
    await frames(5);
    expect(draws.count).to.equal(0);
    expect(await has(text, ([red, green]) => red > green + 100)).to.eql([true]);
    await emulateMedia({ reducedMotion: 'no-preference' });
    await until(() => draws.count > 3);
  });
});

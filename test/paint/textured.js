// The tests of materials' textures that must pass alike in the page and in a panel.
import { expect } from 'chai';
import {
  MaterialModifier,
  settled,
  Style,
  TagRule,
  TextDirty,
  TextMaterial,
} from '../../elements/index.ts';
import { afterTest, frames, imageUrl, record, replace } from '../support/page.js';
import { until } from './elements.js';

export const [RED, LIME, BLUE, BLACK, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];
const HALF_BROWN = 'rgb(200 100 50 / 50%)';
/** The quarters of `quarters()` over white. */
export const QUARTERS = [RED, LIME, [64, 128, 192], [227, 177, 152]];

export const MARKUP = '<uni-text markup width="120" height="120" font-size="100"></uni-text>';

/** A canvas with a colour in each quarter, in reading order. */
export function quarters(colors = ['red', 'lime', 'rgb(64 128 192)', HALF_BROWN], side = 16) {
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  paint(canvas, colors);
  return canvas;
}

export function paint(canvas, colors) {
  const context = canvas.getContext('2d');
  const half = canvas.width / 2;
  context.clearRect(0, 0, canvas.width, canvas.height);
  for (let at = 0; at < 4; at++) {
    context.fillStyle = colors[at % colors.length];
    context.fillRect((at % 2) * half, (at >> 1) * half, half, half);
  }
}

export const imageOf = (src) => Object.assign(new Image(), { src });

/** Fills the box of a glyph's ink with an expression. */
export const filling = (expression, uniforms, declarations = '') =>
  new TextMaterial({
    name: 'fill',
    uniforms,
    fragment: `${declarations}\nvec4 shade(Glyph glyph) { return ${expression}; }`,
  });
export const picture = (map) => filling('texture(map, glyph.uv)', { map });

export function expectColors(actual, expected, tolerance = 2) {
  const gaps = actual.flatMap((color, at) => color.map((v, c) => Math.abs(v - expected[at][c])));
  const both = `${JSON.stringify(actual)} against ${JSON.stringify(expected)}`;
  expect(Math.max(...gaps), both).to.be.at.most(tolerance);
}

/** The textures that are made from now on, and not yet deleted, that a source was uploaded to. */
export function trackUploads() {
  const uploads = { count: 0, live: new Set() };
  const { prototype } = WebGL2RenderingContext;
  replace(prototype, 'texImage2D', (original) => {
    return function (...values) {
      if (values.length === 6) {
        uploads.count++;
        uploads.live.add(this.getParameter(this.TEXTURE_BINDING_2D));
        uploads.gl = this;
      }
      original.apply(this, values);
    };
  });
  replace(prototype, 'deleteTexture', (original) => {
    return function (texture) {
      uploads.live.delete(texture);
      original.call(this, texture);
    };
  });
  return uploads;
}

/** The test server by its other name, which makes it another origin. */
const foreignImageUrl = () =>
  `http://${location.hostname === 'localhost' ? '127.0.0.1' : 'localhost'}:${location.port}/test/paint/swatch.svg`;

/** `open()` shows `MARKUP`, and gives its `element` and a way to `read` its pixels. */
export function shadedBy(open) {
  return async (material) => {
    const { element, read, ...rest } = await open();
    const errors = record(element, 'gf-error');
    element.text = 'H';
    await settled();
    const plain = await read();
    const box = inkBoxOf(plain);
    const modifier = new MaterialModifier({ material });
    element.addStyle(new Style(new TagRule('m'), modifier));
    element.text = '<m>H</m>';
    const pixels = async () => (await settled(), read());
    const colors = async (
      points = [0.25, 0.75].flatMap((v) => [0.25, 0.75].map((u) => [u, v])),
    ) => {
      const { data, width } = await pixels();
      return points.map(([u, v]) => {
        const at =
          4 * (Math.floor(box.y + v * box.height) * width + Math.floor(box.x + u * box.width));
        return [...data.subarray(at, at + 3)];
      });
    };
    const isPlain = async () =>
      (await pixels()).data.every((value, at) => Math.abs(value - plain.data[at]) <= 1);
    const expectFailure = async (cause) => {
      expect(await isPlain(), 'the text is plain').to.equal(true);
      await settled();
      expect(errors.map(({ message }) => message)).to.have.length(1);
      expect(errors[0].message)
        .to.match(/^<uni-text>: The material "fill"/)
        .and.match(cause);
    };
    const { uniforms } = modifier;
    return { ...rest, element, modifier, uniforms, errors, colors, isPlain, expectFailure };
  };
}

function inkBoxOf({ data, width }) {
  const inked = [...Array(data.length / 4).keys()].filter((pixel) => data[4 * pixel] < 128);
  expect(inked.length).to.be.above(1000);
  const [xs, ys] = [inked.map((at) => at % width), inked.map((at) => Math.floor(at / width))];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) + 1 - x, height: Math.max(...ys) + 1 - y };
}

export function describeTextures(shade) {
  describe('a texture uniform', () => {
    const sources = {
      'a canvas': () => quarters(),
      'an image': () => imageOf(quarters().toDataURL()),
      'an ImageBitmap': () => createImageBitmap(quarters(), { premultiplyAlpha: 'premultiply' }),
      'a straight ImageBitmap': () => createImageBitmap(quarters(), { premultiplyAlpha: 'none' }),
      ImageData: () => quarters().getContext('2d').getImageData(0, 0, 16, 16),
      'an OffscreenCanvas'() {
        const canvas = new OffscreenCanvas(16, 16);
        canvas.getContext('2d').drawImage(quarters(), 0, 0);
        return canvas;
      },
    };
    const material = picture(quarters());
    /** With one material for many tests, its program is compiled once. */
    const showing = async (map) => {
      const text = await shade(material);
      text.uniforms.map = map;
      return text;
    };

    for (const [name, create] of Object.entries(sources)) {
      it(`shows ${name} upright, in sRGB, with straight alpha`, async () => {
        const { colors, errors } = await showing(await create());
        expectColors(await colors(), QUARTERS);
        expect(errors).to.eql([]);
      });
    }

    it('wraps and filters as it is told', async () => {
      const source = quarters(['red', 'blue'], 2);
      const { colors, uniforms } = await shade(
        filling('texture(map, vec2(floor(glyph.uv.x * 2.0) * 1.3 + 0.45, 0.5))', { map: source }),
      );
      const sampled = async (options) => {
        uniforms.map = { source, ...options };
        return (await colors()).slice(0, 2);
      };
      // At 0.45 and 1.75, between texels whose centres are at 0.25 and 0.75.
      expectColors(await sampled({}), [[153, 0, 102], BLUE]);
      expectColors(await sampled({ filter: 'nearest', wrap: 'repeat' }), [RED, BLUE]);
      expectColors(await sampled({ filter: 'nearest', wrap: 'mirror' }), [RED, RED]);
    });

    it('repeats, and averages what is shrunk if it has mipmaps', async () => {
      const source = quarters(['red', 'blue'], 2);
      const { colors, uniforms } = await shade(
        filling('textureLod(map, vec2(1.25), 1.0)', { map: { source, wrap: 'repeat' } }),
      );
      expectColors(await colors([[0.5, 0.5]]), [RED]);
      uniforms.map = { source, filter: 'mipmap' };
      expectColors(await colors([[0.5, 0.5]]), [[128, 0, 128]]);
    });

    const many = (count) => {
      const names = Array.from({ length: count }, (_, at) => `t${at}`);
      const colorOf = (at) => `rgb(${at + 1} ${2 * at} 20)`;
      return filling(
        `vec4((${names.map((name) => `texture(${name}, glyph.uv)`).join(' + ')}).rgb, 1.0)`,
        Object.fromEntries(names.map((name, at) => [name, quarters([colorOf(at)])])),
      );
    };

    it('can be one of twelve', async () => {
      expectColors(await (await shade(many(12))).colors([[0.5, 0.5]]), [[78, 132, 240]]);
    });

    it('can be read by the vertex stage, and declared by the GLSL', async () => {
      const vertex = `uniform sampler2D map;
        vec2 displace(Glyph glyph) { return vec2(0.0, 200.0 * texture(map, vec2(0.5)).r); }`;
      const { colors, uniforms } = await shade(
        new TextMaterial({ vertex, uniforms: { map: quarters(['black']) } }),
      );
      expectColors(await colors([[0.05, 0.5]]), [BLACK]);
      uniforms.map = quarters(['red']);
      expectColors(await colors([[0.05, 0.5]]), [WHITE]);
    });

    it('uploads a canvas again when it is assigned again, and only then', async () => {
      const map = quarters(['red']);
      const { colors, uniforms } = await shade(
        filling('texture(map, glyph.uv) * gain', { map, gain: 1 }),
      );
      expectColors(await colors([[0.5, 0.5]]), [RED]);
      const uploads = trackUploads();
      map.width = map.height = 32;
      paint(map, ['blue']);
      uniforms.gain = 2;
      expectColors(await colors([[0.5, 0.5]]), [RED]);
      uniforms.map = map;
      expectColors(await colors([[0.5, 0.5]]), [BLUE]);
      expect(uploads.count).to.equal(1);
    });

    it('follows an image as it loads, and as it gets another src', async () => {
      const image = new Image();
      const { colors, errors } = await showing(image);
      image.src = `/test/paint/swatch.svg?${Math.random()}`;
      expect(image.complete).to.equal(false);
      await until(() => image.complete);
      await frames(1);
      expectColors(await colors([[0.5, 0.5]]), [LIME]);
      image.src = imageUrl(4, 4, 'blue');
      await new Promise((resolve) => image.addEventListener('load', resolve));
      expectColors(await colors([[0.5, 0.5]]), [BLUE]);
      expect(errors).to.eql([]);
    });

    it('has settled() wait for an image', async () => {
      const { colors } = await showing(imageOf(`/test/paint/swatch.svg?${Math.random()}`));
      expectColors(await colors([[0.5, 0.5]]), [LIME]);
    });

    it('is plain until a video has a frame, and then keeps up with it', async () => {
      const canvas = quarters(['red'], 64);
      const stream = new MediaStream();
      const video = Object.assign(document.createElement('video'), { muted: true });
      video.srcObject = stream;
      const { colors, errors, isPlain } = await showing(video);
      expect(await isPlain()).to.equal(true);
      video.srcObject = canvas.captureStream();
      afterTest(() => video.pause());
      void video.play();
      for (const fill of [
        ['red', 'lime', 'blue', 'black'],
        ['blue', 'red', 'black', 'lime'],
      ]) {
        const wanted = fill.map(
          (name) => ({ red: RED, lime: LIME, blue: BLUE, black: BLACK })[name],
        );
        await until(async () => {
          paint(canvas, fill);
          const strong = (await colors()).map((color) => color.map((v) => (v > 127 ? 255 : 0)));
          return String(strong) === String(wanted);
        });
      }
      expect(errors).to.eql([]);
    });

    it('outlives an ImageBitmap that is closed once it is drawn', async () => {
      const source = await createImageBitmap(quarters());
      const { colors, uniforms } = await showing(source);
      await colors();
      source.close();
      uniforms.map = { source, filter: 'nearest' };
      expectColors(await colors(), QUARTERS);
    });

    it('is freed when it is replaced, and when its text loses the material', async () => {
      const uploads = trackUploads();
      const { colors, uniforms, element, isPlain } = await showing(quarters());
      await colors();
      uniforms.map = quarters();
      await colors();
      expect([uploads.count, uploads.live.size]).to.eql([2, 1]);
      element.text = 'H';
      expect(await isPlain()).to.equal(true);
      expect(uploads.live.size).to.equal(0);
    });

    it('comes back with a lost context', async () => {
      const uploads = trackUploads();
      const { colors } = await showing(quarters());
      await colors();
      const { canvas } = uploads.gl;
      const control = uploads.gl.getExtension('WEBGL_lose_context');
      const event = (type) =>
        new Promise((resolve) =>
          canvas.addEventListener(type, () => setTimeout(resolve), { once: true }),
        );
      control.loseContext();
      await event('webglcontextlost');
      control.restoreContext();
      await event('webglcontextrestored');
      expectColors(await colors(), QUARTERS);
    });

    describe('gives gf-error and plain text, until it is mended, for', () => {
      const foreignImage = async () => {
        const image = imageOf(foreignImageUrl());
        await image.decode();
        return image;
      };
      const faults = {
        null: [() => null, /"map" has no value/],
        'options with no source': [() => ({ wrap: 'repeat' }), /"map" has no source/],
        'a URL': [() => ({ source: 'a.png' }), /must be an image.*not String/],
        'another element': [() => document.createElement('div'), /not HTMLDivElement/],
        'an unknown wrap': [() => ({ source: quarters(), wrap: 'tile' }), /wrap "tile".*"repeat"/],
        'an unknown setting': [() => ({ source: quarters(), flipY: true }), /setting "flipY"/],
        'an image with no src': [() => new Image(), /image with no src/],
        'a broken image': [() => imageOf('data:image/png,broken'), /did not load.*png,broken/],
        'a lazy image outside the page': [
          () => Object.assign(new Image(), { loading: 'lazy', src: '/test/paint/swatch.svg?lazy' }),
          /lazy image/,
        ],
        'an image from another origin': [foreignImage, /another origin/],
        'a tainted canvas': [
          async () => {
            const canvas = quarters();
            canvas.getContext('2d').drawImage(await foreignImage(), 0, 0);
            return canvas;
          },
          /another origin/,
        ],
        'an empty canvas': [() => quarters(['red'], 0), /canvas with no pixels/],
        'a picture too large for the GPU': [() => new ImageData(70000, 1), /70000 × 1 pixels/],
        'a closed ImageBitmap': [
          async () => {
            const bitmap = await createImageBitmap(quarters());
            bitmap.close();
            return bitmap;
          },
          /closed ImageBitmap/,
        ],
        'a video with no source': [() => document.createElement('video'), /video with no source/],
        'a broken video': [
          async () => {
            const video = document.createElement('video');
            video.src = 'data:video/webm,broken';
            await new Promise((resolve) => (video.onerror = resolve));
            return video;
          },
          /video that did not load/,
        ],
      };
      for (const [name, [create, cause]] of Object.entries(faults)) {
        it(name, async () => {
          const { expectFailure, uniforms, colors } = await showing(await create());
          await expectFailure(cause);
          uniforms.map = quarters();
          expectColors(await colors(), QUARTERS);
        });
      }

      it('a canvas that is tainted later', async () => {
        const map = quarters();
        const { expectFailure, uniforms, colors } = await showing(map);
        await colors();
        map.getContext('2d').drawImage(await foreignImage(), 0, 0);
        uniforms.map = map;
        await expectFailure(/another origin/);
      });

      it('one modifier, and spares another with the same material', async () => {
        const { element, colors, errors } = await showing(quarters());
        const broken = new MaterialModifier({ material });
        broken.uniforms.map = null;
        element.addStyle(new Style(new TagRule('n'), broken));
        element.text = '<m>H</m><n>.</n>';
        expectColors(await colors(), QUARTERS);
        expect(errors).to.have.length(1);
      });
    });

    it('cannot be one of thirteen', async () => {
      await (await shade(many(13))).expectFailure(/13 textures, and the most is 12/);
    });
  });

  describe('a material gives gf-error and plain text for', () => {
    const flat = 'texture(u, glyph.uv)';
    const faults = {
      'a sampler with no value': ['sampler2D u', flat, {}, /"u" is a sampler2D with no value/],
      'a number for a sampler': ['sampler2D u', flat, { u: 1 }, /as sampler2D.*is a float/],
      'a texture for a vector': ['vec4 u', 'u', { u: quarters() }, /as vec4.*is a texture/],
      'a number for a vector': ['vec4 u', 'u', { u: 1 }, /as vec4.*is a float/],
      'a cube sampler': ['samplerCube u', 'texture(u, vec3(1))', {}, /"u" is a samplerCube/],
      'an array of samplers': [
        'sampler2D u[2]',
        'texture(u[1], glyph.uv)',
        {},
        /array of samplers/,
      ],
      'a uniform block': ['Block { vec4 u; }', 'u', {}, /uniform block/],
      'GLSL that does not compile': ['sampler2D u', 'oops', { u: quarters() }, /compile[^]*oops/],
      'stages that do not link': ['float v; in vec4 u', 'u', {}, /did not compile:\n[^]*\w/],
    };
    for (const [name, [declaration, expression, uniforms, cause]] of Object.entries(faults)) {
      it(name, async () => {
        replace(console, 'error', () => () => {});
        const text = await shade(filling(expression, uniforms, `uniform ${declaration};`));
        await text.expectFailure(cause);
      });
    }

    it('an error of WebGL’s as it draws', async () => {
      const { modifier, expectFailure } = await shade(undefined);
      for (const name of ['drawArraysInstanced', 'drawElementsInstanced']) {
        replace(WebGL2RenderingContext.prototype, name, (original) => {
          return function (mode, ...rest) {
            const program = this.getParameter(this.CURRENT_PROGRAM);
            original.call(this, this.getUniformLocation(program, 'cursed') ? 99 : mode, ...rest);
          };
        });
      }
      modifier.material = filling('vec4(cursed)', { cursed: 1 });
      await expectFailure(/WebGL gave/);
    });
  });

  describe('a material', () => {
    it('takes integers, arrays and other matrices that its GLSL declares', async () => {
      const { colors, errors } = await shade(
        filling(
          'vec4(float(count) / 4.0, list[2], (turn * vec2(1, 0)).y + unset, 1.0)',
          { count: 1, list: [0, 0, 0.5], turn: [0, 1, 0, 0] },
          'uniform int count; uniform float list[3], unset; uniform mat2 turn;',
        ),
      );
      expectColors(await colors([[0.5, 0.5]]), [[64, 128, 255]]);
      expect(errors).to.eql([]);
    });

    it('has rebuiltFlags say Paint after any change, and more if the text changed too', async () => {
      const material = filling('texture(map, glyph.uv) * gain', { map: quarters(), gain: 1 });
      const { element, modifier, colors } = await shade(material);
      const changes = [
        () => (modifier.uniforms.gain = 0.5),
        () => (modifier.uniforms.map = quarters()),
        () => (modifier.sortIndex = 1),
        () => (modifier.material = undefined),
        () => (modifier.material = material),
      ];
      await colors();
      for (const [index, change] of changes.entries()) {
        change();
        element.text = `<m>${index}</m>`;
        await colors();
        expect(element.rebuiltFlags, `${change} and the text`).to.equal(TextDirty.All);
        change();
        await colors();
        expect(element.rebuiltFlags, String(change)).to.equal(TextDirty.Paint);
      }
    });
  });
}

import { expect } from 'chai';
import {
  Color,
  CubeTexture,
  DataTexture,
  NearestFilter,
  RedIntegerFormat,
  RepeatWrapping,
  Scene,
  SRGBColorSpace,
  Texture,
  TextureLoader,
  UnsignedIntType,
  WebGLRenderTarget,
} from 'three';
import { settled } from '../../elements/index.ts';
import {
  BLUE,
  describeTextures,
  expectColors,
  filling,
  LIME,
  MARKUP,
  paint,
  picture,
  QUARTERS,
  quarters,
  RED,
  shadedBy,
  trackUploads,
} from '../paint/textured.js';
import { afterTest, record } from '../support/page.js';
import { sharedRenderer, show } from './stage.js';

const shade = shadedBy(async () => {
  const shown = await show(MARKUP);
  // What fails as it is drawn is plain from the next render on.
  const read = async () => (shown.stage.render(), await settled(), shown.stage.render());
  return { ...shown, read };
});

const updated = (texture, settings) => Object.assign(texture, { needsUpdate: true }, settings);
const stateOf = (texture) => ({ ...texture, sourceVersion: texture.source.version });
const MIDDLE = [[0.5, 0.5]];

describe('in a panel', () => {
  describeTextures(shade);

  describe('a three.js Texture', () => {
    const bytes = () =>
      Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 255, 64, 128, 192, 255, 200, 100, 50, 128);
    const textures = {
      'of a canvas': () => updated(new Texture(quarters())),
      'in sRGB, premultiplied': () =>
        updated(new Texture(quarters()), { colorSpace: SRGBColorSpace, premultiplyAlpha: true }),
      'of data': () => updated(new DataTexture(bytes(), 2, 2)),
      'of flipped sRGB data': () =>
        updated(new DataTexture(bytes(), 2, 2), { colorSpace: SRGBColorSpace, flipY: true }),
    };
    for (const [name, create] of Object.entries(textures)) {
      it(`${name} looks as its picture would, and is neither altered nor disposed`, async () => {
        const texture = create();
        const disposals = [];
        texture.addEventListener('dispose', (event) => disposals.push(event));
        const before = stateOf(texture);
        const { colors, uniforms, panel, errors } = await shade(picture(texture));
        expectColors(await colors(), QUARTERS);
        uniforms.map = { source: texture, wrap: 'mirror', filter: 'nearest' };
        expectColors(await colors(), QUARTERS);
        expect(errors).to.eql([]);
        panel.dispose();
        expect([stateOf(texture), disposals]).to.eql([before, []]);
      });
    }

    it('keeps its own wrap and filter, and follows needsUpdate', async () => {
      const canvas = quarters(['red', 'blue'], 2);
      const map = updated(new Texture(canvas), { wrapS: RepeatWrapping, magFilter: NearestFilter });
      const { colors } = await shade(filling('texture(map, vec2(1.45, 0.5))', { map }));
      expectColors(await colors(MIDDLE), [RED]);
      paint(canvas, ['lime']);
      map.needsUpdate = true;
      expectColors(await colors(MIDDLE), [LIME]);
    });

    it('is plain while it loads, and drawn by the first render after that', async () => {
      const map = new Texture();
      const { stage, isPlain, errors } = await shade(picture(map));
      expect(await isPlain()).to.equal(true);
      const { image } = await new TextureLoader().loadAsync(quarters(['blue']).toDataURL());
      updated(map, { image });
      expectColors([stage.colorAt(35, 50)], [BLUE]);
      expect(errors).to.eql([]);
    });

    it('of a render target is read as it is', async () => {
      const [target, renderer] = [new WebGLRenderTarget(4, 4), sharedRenderer()];
      afterTest(() => target.dispose());
      const { colors, stage, uniforms, expectFailure } = await shade(picture(target.texture));
      renderer.setRenderTarget(target);
      renderer.render(Object.assign(new Scene(), { background: new Color('blue') }), stage.camera);
      renderer.setRenderTarget(null);
      expectColors(await colors(MIDDLE), [BLUE]);
      uniforms.map = { source: target.texture, wrap: 'repeat' };
      await expectFailure(/wrap and filter in three.js/);
    });

    const faults = {
      'a cube': [() => new CubeTexture(), /cube, array or 3D/],
      'never marked for upload': [() => new DataTexture(bytes(), 2, 2), /needsUpdate/],
      'of integers': [
        () => updated(new DataTexture(Uint32Array.of(1), 1, 1, RedIntegerFormat, UnsignedIntType)),
        /"map" may be of a format.*error 0x502/,
      ],
    };
    for (const [name, [create, cause]] of Object.entries(faults)) {
      it(`that is ${name} gives gf-error and plain text`, async () => {
        const { expectFailure, uniforms, colors } = await shade(picture(create()));
        await expectFailure(cause);
        uniforms.map = quarters();
        expectColors(await colors(), QUARTERS);
      });
    }
  });

  it('a disposed panel frees its textures, though the page still shows their source', async () => {
    const uploads = trackUploads();
    const { colors, panel, element } = await shade(picture(quarters()));
    await colors();
    const [texture] = uploads.live;
    const gl = sharedRenderer().getContext();
    expect(gl.isTexture(texture)).to.equal(true);
    const errors = record(element, 'gf-error');
    panel.dispose();
    await settled();
    expect([gl.isTexture(texture), errors]).to.eql([false, []]);
  });
});

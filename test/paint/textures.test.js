import { expect } from 'chai';
import { Texture } from 'three';
import { settled } from '../../elements/index.ts';
import { mount, screenshot } from '../support/page.js';
import { describeTextures, MARKUP, picture, quarters, shadedBy, trackUploads } from './textured.js';

const shade = shadedBy(async () => {
  const element = await mount(MARKUP);
  return { element, read: () => screenshot(element) };
});

describe('in the page', () => {
  describeTextures(shade);

  it('a three.js Texture gives gf-error and plain text', async () => {
    const { expectFailure } = await shade(picture(new Texture(quarters())));
    await expectFailure(/"map" is a three.js Texture, which only text in a Panel/);
  });

  it('texts share one upload of a source, until the last of them leaves', async () => {
    const uploads = trackUploads();
    const material = picture(quarters());
    const texts = [await shade(material), await shade(material)];
    await texts[1].colors();
    expect(uploads.count).to.equal(1);
    for (const [index, { element }] of texts.entries()) {
      element.remove();
      await settled();
      expect(uploads.live.size).to.equal(1 - index);
    }
  });
});

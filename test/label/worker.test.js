// A label in a worker draws what it does in the page.
import { expect } from 'chai';
import { URLS } from '../font/urls.js';
import { imageUrl, totalInk } from '../support/page.js';
import { RED } from '../three/stage.js';
import { countOf, expectSame, pictureOf } from './support.js';

const CASES = {
  'the default font': { text: 'Hello, Привет', fontSize: 30 },
  'shaped scripts': { text: 'हिन्दी مرحبا', fonts: [URLS.devanagari, URLS.arabic] },
  'colour emoji': { text: '🎉👩‍🚀', fonts: URLS.emoji },
  'a font of the system': { text: 'אבג' },
  'markup and effects': {
    text: '<u>A</u> <color=oklch(0.6 0.2 150)>b</color> <gradient=red, blue>cde</gradient>',
    markup: true,
    outline: '2 gold',
    shadow: true,
  },
};

describe('a label in a worker', () => {
  let worker;
  const answer = () =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    });
  const ask = (message) => (worker.postMessage(message), answer());

  before(() => {
    worker = new Worker('/test/label/worker.js', { type: 'module' });
    return answer();
  });
  after(() => worker.terminate());

  for (const [name, options] of Object.entries(CASES)) {
    it(`draws ${name}`, async () => {
      const { image, errors } = await ask({ options });
      expect(errors).to.eql([]);
      expectSame(image, await pictureOf(options));
    });
  }

  it('draws an inline picture', async () => {
    const { image } = await ask({
      options: { text: '<obj=picture>', markup: true },
      picture: imageUrl(4, 4, 'red'),
    });
    expect(countOf(image, RED)).to.be.closeTo(40 * 40, 160);
  });

  it('draws a material that moves', async () => {
    const { image, errors } = await ask({ options: { text: 'Wave' }, waves: true });
    expect(errors).to.eql([]);
    expect(totalInk(image) / totalInk(await pictureOf({ text: 'Wave' }))).to.be.closeTo(1, 0.05);
  });

  it('tells of a bad font and a bad value, and draws the text', async () => {
    const { image, errors } = await ask({
      options: { text: 'Sound', fonts: '/nowhere.woff2', anchor: 'up' },
    });
    expect(errors.join('\n'))
      .to.match(/nowhere\.woff2/)
      .and.match(/anchor must be/);
    expectSame(image, await pictureOf({ text: 'Sound' }));
  });
});

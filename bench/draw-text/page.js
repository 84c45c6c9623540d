import * as text from '/dist/browser/text.js';
import { timeCases } from './cases.js';

export async function run(url) {
  document.fonts.add(await new FontFace('peer', `url(${url})`).load());
  const context = new OffscreenCanvas(1000, 720).getContext('2d', { willReadFrequently: true });
  return timeCases(text, context, await text.loadFont(url), 'peer');
}

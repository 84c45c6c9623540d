// Puts the same CSS and children in a <div> and in a <uni-text>, and compares what the screen shows.
import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { URLS } from '../font/urls.js';
import { insert, screenshot } from '../support/page.js';
import { Stage } from '../three/stage.js';

/** The WOFF2 file beside it has no COLR table. */
const NABLA = '/node_modules/@fontsource/nabla/files/nabla-latin-400-normal.woff';

const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  @font-face { font-family: Sample; src: url(${URLS.inter}) }
  @font-face { font-family: Other; src: url(${URLS.noto}) }
  @font-face { font-family: Colored; src: url(${NABLA}) }
  @font-palette-values --blue { font-family: Colored; base-palette: 2 }
  @font-palette-values --own { font-family: Colored; base-palette: 1; override-colors: 1 lime, 2 lime, 3 lime, 4 #00f8, 99 red }
`);
document.adoptedStyleSheets.push(sheet);
await Promise.all(['Sample', 'Other', 'Colored'].map((name) => document.fonts.load(`9px ${name}`)));

const FRAME =
  'width: 380px; height: 120px; font: 40px/50px Sample; color: black; background: white; text-rendering: geometricPrecision';

/** A frame with one element in it. `around` is the CSS of the frame. */
export function sample(tag, { css = '', html = 'Typing jog', around = '' }) {
  const style = `padding: 10px; ${css}`;
  const frame = `<div style="${FRAME}; ${around}"><${tag} style="${style}">${html}</${tag}></div>`;
  return insert(frame).firstElementChild;
}

/** `place` is `page` or `panel`. */
export async function pictureOf(tag, options, place = 'page') {
  const frame = sample(tag, options);
  await settled();
  const stage = place === 'panel' && new Stage(380, 120);
  const panel = stage && stage.add(frame);
  await settled();
  if (!stage && tag !== 'div') expect(frame.firstChild.matches(':state(drawn)')).to.equal(true);
  const picture = stage ? stage.render() : await screenshot(frame);
  if (panel) panel.dispose();
  frame.remove();
  return picture;
}

/**
 * How many pixels of two pictures are far apart, once each is the mean of a square of four. The
 * antialiasing of an edge never is, but every pixel along a thin line that is one pixel off is.
 */
export function farPixels(a, b) {
  const row = 4 * a.width;
  let count = 0;
  for (let at = 0; at < a.data.length - row - 4; at += 4) {
    const gapIn = (channel) =>
      [0, 4, row, row + 4].reduce((sum, step) => {
        return sum + a.data[at + step + channel] - b.data[at + step + channel];
      }, 0) / 4;
    if ([0, 1, 2].some((channel) => Math.abs(gapIn(channel)) > 80)) count++;
  }
  return count;
}

/** The shortest line here that is one pixel off makes over 130 far pixels. */
export async function expectLikeADiv(tag, options, place) {
  const expected = await pictureOf('div', options);
  expect(farPixels(await pictureOf(tag, options, place), expected)).to.be.below(30);
}

// Pictures made in Node, by Skia's canvas and by resvg.
import { createCanvas } from '@napi-rs/canvas';
import { Resvg } from '@resvg/resvg-js';
import { loadFont, layoutText } from '../../../src/text.ts';
import { boxFont, bytesOfFont } from '../../font/built-fonts.js';

export function contextWith(width, height, paint) {
  const context = createCanvas(width, height).getContext('2d');
  paint(context);
  return context;
}

/** A context that shows an SVG with the origin of its user space at (x, y). */
export function rasterized(svg, width, height, x = 0, y = 0) {
  const image = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  const { pixels } = image;
  const [left, top] = viewBoxOf(svg);
  return contextWith(width, height, (context) => {
    const data = context.createImageData(image.width, image.height);
    // resvg's pixels are premultiplied.
    pixels.forEach(
      (value, i) => (data.data[i] = i % 4 === 3 ? value : (255 * value) / pixels[i | 3]),
    );
    context.putImageData(data, x + left, y + top);
  });
}

export const viewBoxOf = (svg) => /viewBox="(.*?)"/.exec(svg)[1].split(' ').map(Number);

const boxes = await loadFont(bytesOfFont(boxFont('AB•')));

/** Each letter is 50 px wide and 100 high, with ink from 10 to 40 across and from 10 to 80 down. */
export const layBoxes = (text, options) =>
  layoutText(text, { fonts: [boxes], fontSize: 100, markup: true, ...options });

/** The warnings that a function gives. */
export function warningsOf(run) {
  const [warnings, { warn }] = [[], console];
  console.warn = (message) => warnings.push(message);
  try {
    run();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

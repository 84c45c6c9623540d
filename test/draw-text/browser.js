// Pictures made by the browser.
import { pixelsOf } from './cases.js';

export function painted(width, height, paint) {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  paint(context);
  return pixelsOf(context);
}

/** An SVG as an `<img>` shows it, with the origin of its user space at (x, y). */
export async function svgPixels(svg, width, height, x = 0, y = 0) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const [left, top] = /viewBox="(.*?)"/.exec(svg)[1].split(' ').map(Number);
  return painted(width, height, (context) => context.drawImage(image, x + left, y + top));
}

// Paths, colours and fonts as SVG's attributes, in the forms that every renderer reads.
import type { Matrix } from '../../common/matrix.js';
import { pointCountOf } from '../../font/faces/outline.js';
import type { Path } from '../figures/paths.js';
import type { Color } from '../list/color.js';
import { numberText, type Attributes } from './xml.js';

export function pathData({ commands, coordinates, bounds }: Path): string {
  // A glyph's path is in font units, and a bar's is in pixels.
  const precision = Math.min(bounds.width, bounds.height) > 100 ? 10 : 1000;
  let data = '';
  let at = 0;
  for (const command of commands) {
    const points = coordinates.subarray(at, (at += 2 * pointCountOf(command)));
    data += command === 0 && data ? 'ZM' : 'MLQC'.charAt(command);
    data += Array.from(points, (value) => Math.round(value * precision) / precision).join(' ');
  }
  return `${data}Z`;
}

export const transformOf = (matrix: Matrix): string =>
  `matrix(${matrix.map(numberText).join(' ')})`;

export function hexOf([red, green, blue]: Color): string {
  const digits = (channel: number) =>
    Math.round(channel * 255)
      .toString(16)
      .padStart(2, '0');
  return `#${digits(red)}${digits(green)}${digits(blue)}`;
}

export const opacityOf = ([, , , alpha]: Color): number | undefined =>
  alpha < 1 ? alpha : undefined;

export const fillOf = (color: Color): Attributes => ({
  fill: hexOf(color),
  'fill-opacity': opacityOf(color),
});

/** A canvas's `font` is taken apart, since in a `style` it could set any other property too. */
export function fontOf(css: string): Attributes {
  const [, traits = '', size, family] = /^(.*?)([\d.]+)px(?:\/\S+)? (.+)$/s.exec(css) ?? [];
  return {
    'font-family': family,
    'font-size': size,
    'font-style': /italic|oblique/.exec(traits)?.[0],
    'font-weight': /\b(bold|\d+)\b/.exec(traits)?.[0],
  };
}

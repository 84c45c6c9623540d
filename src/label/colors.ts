import { BoundedCache } from '../common/bounded-cache.js';
import { clamp } from '../common/numbers.js';
import { readColor } from '../paint/figures/css-colors.js';
import type { Color } from '../paint/list/color.js';

/** three's `Color`, as far as a label reads it. */
export interface SceneColor {
  readonly isColor: true;
  readonly r: number;
  readonly g: number;
  readonly b: number;
  /** In sRGB. */
  getHex(): number;
  clone(): SceneColor;
}

/** A CSS colour, three's `Color`, or a number such as `0xff8800`. */
export type LabelColor = string | number | SceneColor;

const known = new BoundedCache<string, Color | undefined>(256);

export const isSceneColor = (value: unknown): value is SceneColor => 'isColor' in Object(value);

/** Undefined for what is no colour. */
export function colorOf(value: unknown): Color | undefined {
  if (typeof value === 'string') return known.get(value) ?? known.set(value, readColor(value));
  const hex = isSceneColor(value) ? value.getHex() : value;
  if (typeof hex !== 'number' || hex !== clamp(Math.floor(hex), 0, 0xffffff)) return undefined;
  return [(hex >> 16) / 255, ((hex >> 8) & 255) / 255, (hex & 255) / 255, 1];
}

/** A colour as markup writes it. What is no colour gives text that no parser takes. */
export function cssOf(value: unknown): string {
  if (typeof value === 'string') return value;
  const channels = colorOf(value)?.map((channel) => Math.round(channel * 255));
  return channels ? `rgb(${channels.slice(0, 3).join()})` : '?';
}

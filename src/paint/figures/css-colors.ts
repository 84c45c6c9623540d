// CSS Color 4 without a browser. The names and the conversions are culori's. Its parser is not used,
// since bundlers would keep that even for those who draw nothing.
import {
  colorsNamed,
  convertA98ToXyz65,
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToRgb,
  convertLchToLab,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertProphotoToXyz50,
  convertRec2020ToXyz65,
  convertXyz50ToRgb,
  convertXyz65ToRgb,
} from 'culori/fn';
import { clamp } from '../../common/numbers.js';
import { parseColor, type Color } from '../list/color.js';

interface Space {
  /** What 100% is in each channel. A hue has 0. */
  readonly ranges: readonly [number, number, number];
  readonly toRgb: (a: number, b: number, c: number) => { r: number; g: number; b: number };
}

const FUNCTIONS: Record<string, Space> = {
  rgb: { ranges: [255, 255, 255], toRgb: (r, g, b) => ({ r: r / 255, g: g / 255, b: b / 255 }) },
  hsl: {
    ranges: [0, 100, 100],
    toRgb: (h, s, l) => convertHslToRgb({ h, s: share(s), l: share(l) }),
  },
  hwb: {
    ranges: [0, 100, 100],
    toRgb: (h, w, b) => convertHwbToRgb({ h, w: w / 100, b: b / 100 }),
  },
  lab: {
    ranges: [100, 125, 125],
    toRgb: (l, a, b) => convertLabToRgb({ l: clamp(l, 0, 100), a, b }),
  },
  lch: {
    ranges: [100, 150, 0],
    toRgb: (l, c, h) => convertLabToRgb(polar(clamp(l, 0, 100), c, h)),
  },
  oklab: {
    ranges: [1, 0.4, 0.4],
    toRgb: (l, a, b) => convertOklabToRgb({ l: clamp(l, 0, 1), a, b }),
  },
  oklch: {
    ranges: [1, 0.4, 0],
    toRgb: (l, c, h) => convertOklabToRgb(polar(clamp(l, 0, 1), c, h)),
  },
};

/** Those of `color()`. */
const SPACES: Record<string, Space['toRgb']> = {
  srgb: (r, g, b) => ({ r, g, b }),
  'srgb-linear': (r, g, b) => convertLrgbToRgb({ r, g, b }),
  'display-p3': (r, g, b) => convertXyz65ToRgb(convertP3ToXyz65({ r, g, b })),
  'a98-rgb': (r, g, b) => convertXyz65ToRgb(convertA98ToXyz65({ r, g, b })),
  'prophoto-rgb': (r, g, b) => convertXyz50ToRgb(convertProphotoToXyz50({ r, g, b })),
  rec2020: (r, g, b) => convertXyz65ToRgb(convertRec2020ToXyz65({ r, g, b })),
  xyz: (x, y, z) => convertXyz65ToRgb({ x, y, z }),
  'xyz-d65': (x, y, z) => convertXyz65ToRgb({ x, y, z }),
  'xyz-d50': (x, y, z) => convertXyz50ToRgb({ x, y, z }),
};

const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 57.29577951308232, turn: 360 };
const NOT_A_COLOR: Color = [0, 0, 0, 0];

const share = (percent: number) => clamp(percent / 100, 0, 1);
const polar = (l: number, c: number, h: number) => convertLchToLab({ l, c: Math.max(c, 0), h });
const entryOf = <Value>(table: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** Undefined if it is no colour. What lies outside sRGB is clipped, as a canvas does. */
export function readColor(css: string): Color | undefined {
  const text = css.trim().toLowerCase();
  const named = entryOf<number>(colorsNamed, text)?.toString(16).padStart(6, '0');
  const digits = text === 'transparent' ? '0000' : (named ?? /^#([\da-f]+)$/.exec(text)?.[1]);
  return (digits ? readHex(digits) : readFunction(text)) ?? askBrowser(text);
}

function readHex(digits: string): Color | undefined {
  if (![3, 4, 6, 8].includes(digits.length)) return undefined;
  const long = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  const channel = (index: number) => parseInt(long.slice(2 * index, 2 * index + 2), 16) / 255;
  return [channel(0), channel(1), channel(2), channel(3)];
}

function readFunction(text: string): Color | undefined {
  const [, name = '', list = ''] = /^([a-z]+)\(([^()]*)\)$/.exec(text) ?? [];
  const parts = list.trim().split(/[\s,/]+/);
  const toRgb = name === 'color' && entryOf(SPACES, parts.shift()!);
  const space = toRgb
    ? { ranges: [1, 1, 1], toRgb }
    : entryOf(FUNCTIONS, name.replace(/^(rgb|hsl)a$/, '$1'));
  if (!space || parts.length < 3 || parts.length > 4) return undefined;
  const values = parts.map((part, index) => readChannel(part, space.ranges[index] ?? 1));
  const [first = 0, second = 0, third = 0, alpha = 1] = values;
  if (!values.every(Number.isFinite)) return undefined;
  const { r, g, b } = space.toRgb(first, second, third);
  const unit = (channel: number) => clamp(channel, 0, 1) || 0;
  return [unit(r), unit(g), unit(b), unit(alpha)];
}

function readChannel(part: string, range: number): number {
  if (part === 'none') return 0;
  const [, amount, unit] =
    /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%|[a-z]*)$/.exec(part) ?? [];
  if (!unit) return Number(amount);
  const factor = range ? unit === '%' && range / 100 : entryOf(DEGREES, unit);
  return factor ? Number(amount) * factor : NaN;
}

/** A browser knows more: `color-mix()`, relative colours and those of the system. */
function askBrowser(text: string): Color | undefined {
  if (!('OffscreenCanvas' in globalThis)) return undefined;
  const color = parseColor(text, NOT_A_COLOR);
  return color === NOT_A_COLOR ? undefined : color;
}

/** In the one form that the display list reads without a browser, and that every renderer takes. */
export function colorText([red, green, blue, alpha]: Color): string {
  const channels = [red, green, blue].map((channel) => Math.round(channel * 255));
  return `rgba(${channels.join(', ')}, ${alpha.toFixed(4)})`;
}

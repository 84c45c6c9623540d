// One row for each property of a label: how it is checked, and what a change makes stale.
import { BoundedCache } from '../common/bounded-cache.js';
import { show } from '../common/messages.js';
import { MaterialModifier } from '../markup/modifiers/material.js';
import { EFFECTS } from '../markup/styles/effects.js';
import { StylePreset, type StyleEntry } from '../markup/styles/style.js';
import { TextMaterial } from '../materials/material.js';
import { Surface } from '../surface/surface.js';
import { validateOptions } from '../text-style/validate.js';
import { parseAnchor } from './anchors.js';
import { colorOf } from './colors.js';
import { effectText, type EffectName } from './effect-values.js';
import type { LabelOwnProperties, LabelProperties, LabelStyleProperties } from './properties.js';

/** The stages of a label, as flags. `Frame` is where its text lies in its own coordinates. */
export const Stage = { Style: 1, Layout: 2, Frame: 4, Paint: 8 } as const;

interface Setting {
  readonly stales: number;
  /** Throws for a value that it cannot take. */
  readonly check: (value: unknown, name: string) => void;
  /** Whether it is, or may be, a length in the label's units. */
  readonly isLength?: boolean;
}

function takes(
  expected: string,
  test: (value: unknown) => unknown,
  stales: number = Stage.Style,
): Setting {
  const check = (value: unknown, name: string): void => {
    if (!test(value)) throw new TypeError(`${name} must be ${expected}, not ${show(value)}.`);
  };
  return { stales, check };
}

const isNumber = (value: unknown): value is number =>
  typeof value === 'number' && !Number.isNaN(value);
const isSize = (value: unknown) => isNumber(value) && value >= 0 && value < Infinity;
const oneOf = (choices: readonly unknown[], stales?: number) =>
  takes(`one of ${choices.map(show).join(', ')}`, (value) => choices.includes(value), stales);

const ENGINE: Setting = {
  stales: Stage.Style,
  check: (value, name) => validateOptions({ [name]: value }),
};
const ENGINE_LENGTH = { ...ENGINE, isLength: true };
const FONT_SIZE = {
  ...takes('a finite number above 0', (value) => isSize(value) && value !== 0),
  isLength: true,
};

const readable = new BoundedCache<string, boolean>(256);

function effect(name: EffectName): Setting {
  const [, , parse, expected] = EFFECTS.find(([each]) => each === name)!;
  return takes(expected, (value) => {
    const text = effectText(name, value);
    const key = `${name} ${text}`;
    return readable.get(key) ?? readable.set(key, text === 'none' || !!parse(text));
  });
}

/** A preset refuses what is no style and no standalone rule. */
function checkStyles(value: unknown): void {
  new StylePreset([value].flat().filter((each) => !(each instanceof StylePreset)) as StyleEntry[]);
}

export const STYLE_SETTINGS: Record<keyof LabelStyleProperties, Setting> = {
  // What is no font fails as it loads.
  fonts: { stales: Stage.Style, check: () => undefined },
  fontWeight: ENGINE,
  fontStyle: ENGINE,
  fontVariations: ENGINE,
  fontFeatures: ENGINE,
  letterSpacing: ENGINE_LENGTH,
  wordSpacing: ENGINE_LENGTH,
  lineHeight: ENGINE,
  lang: ENGINE,
  direction: ENGINE,
  whiteSpace: ENGINE,
  lineBreak: ENGINE,
  wordBreak: ENGINE,
  tabSize: ENGINE,
  hyphens: ENGINE,
  hyphenate: ENGINE,
  textIndent: ENGINE_LENGTH,
  width: ENGINE_LENGTH,
  height: ENGINE_LENGTH,
  maxWidth: {
    ...takes('a number, 0 or more', (value) => isNumber(value) && value >= 0),
    isLength: true,
  },
  textAlign: ENGINE,
  textAlignLast: ENGINE,
  verticalAlign: ENGINE,
  overflowWrap: ENGINE,
  textWrap: oneOf(['wrap', 'balance', 'pretty']),
  maxLines: ENGINE,
  ellipsis: ENGINE,
  leadingDistribution: ENGINE,
  overEdge: ENGINE,
  underEdge: ENGINE,
  autoSize: oneOf([true, false]),
  minFontSize: FONT_SIZE,
  maxFontSize: FONT_SIZE,
  markup: ENGINE,
  styles: { stales: Stage.Style, check: checkStyles },
  useGlobalPreset: ENGINE,
  textMaterial: takes(
    'a TextMaterial or a MaterialModifier',
    (value) => value instanceof TextMaterial || value instanceof MaterialModifier,
  ),
  gradient: effect('gradient'),
  outline: effect('outline'),
  shadow: effect('shadow'),
  glow: effect('glow'),
  renderMode: oneOf(['sdf', 'msdf']),
};

/** Those that make nothing stale are read for each render. */
export const OWN_SETTINGS: Record<keyof LabelOwnProperties, Setting> = {
  text: takes('a string', (value) => typeof value === 'string', Stage.Layout),
  fontSize: takes('a finite number, 0 or more', isSize, Stage.Style | Stage.Frame),
  color: takes('a CSS colour, a Color or a number such as 0xff8800', colorOf, 0),
  opacity: takes('a number from 0 to 1', isNumber, 0),
  anchor: takes('a name such as "top left", or a pair such as [0, 0.5]', parseAnchor, Stage.Frame),
  faceCamera: oneOf([true, false, 'upright'], 0),
  screenSize: oneOf([true, false], 0),
  depthOffset: takes('a finite number', Number.isFinite, 0),
  surface: takes('a Surface', (value) => value instanceof Surface, Stage.Frame | Stage.Paint),
  reveal: takes('a number of graphemes', isNumber, Stage.Paint),
};

export const SETTINGS: Record<keyof LabelProperties, Setting> = {
  ...STYLE_SETTINGS,
  ...OWN_SETTINGS,
};

export const DEFAULTS: LabelOwnProperties = {
  text: '',
  fontSize: 0.1,
  color: 'white',
  opacity: 1,
  anchor: 'center',
  faceCamera: false,
  screenSize: false,
  depthOffset: 0,
  surface: undefined,
  reveal: undefined,
};

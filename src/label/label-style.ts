// All that labels which are styled alike have in common, in the pixels that they are laid out in.
import { Font } from '../font/faces/font.js';
import { bidiLibrary } from '../font/faces/bidi-library.js';
import { defaultFamily } from '../font/families/default-font.js';
import { FontFamily } from '../font/families/family.js';
import type { FontLoad } from '../font/families/font-loads.js';
import { MaterialModifier } from '../markup/modifiers/material.js';
import { globalPreset } from '../markup/presets.js';
import { EFFECTS } from '../markup/styles/effects.js';
import { StylePreset, type StyleEntry } from '../markup/styles/style.js';
import type { ValueParsers } from '../markup/styles/values.js';
import type { TextMaterial } from '../materials/material.js';
import { untilRead } from '../paint/fonts/color-fonts.js';
import { systemFonts } from '../paint/fonts/system-fonts.js';
import type { Appearance, AppearanceRun } from '../text-style/appearance.js';
import { balance, pretty } from '../text/breaking/balance.js';
import { layoutText } from '../text/layout-text.js';
import type { TextOptions } from '../text/options.js';
import type { TextLayout } from '../text/text-layout.js';
import type { LabelStyleProperties } from './properties.js';
import { changeClock, restyledAt, type Changing } from './style-changes.js';
import { EM, scaledParsers } from './units.js';

/** A label's style with its lengths in pixels, its effects as text, and its fonts asked for. */
export interface ResolvedStyle extends Omit<LabelStyleProperties, 'fonts' | 'styles'> {
  styles?: readonly (StyleEntry | StylePreset)[];
  fonts?: readonly (Font | FontFamily | FontLoad)[];
  /** Pixels to a unit, if there may be lengths in the text. */
  scale?: number;
}

/** A font with optical sizes would take `EM` for a headline. */
const READING_SIZE = { opsz: 16 };

const modifiers = new WeakMap<TextMaterial, MaterialModifier>();

/** One for each material, and with the material's own uniforms, so that its labels are one batch. */
function modifierOf(material: TextMaterial | MaterialModifier): MaterialModifier {
  if (material instanceof MaterialModifier) return material;
  if (!modifiers.has(material))
    modifiers.set(material, new MaterialModifier({ material, cloneMaterial: false }));
  return modifiers.get(material)!;
}

const stateOf = (font: Font | FontFamily | FontLoad) =>
  font instanceof Font || font instanceof FontFamily ? font : font.state;

function appearanceOf(settings: ResolvedStyle): Appearance {
  const effects = EFFECTS.flatMap(([name, field, parse]) => {
    const text = settings[name];
    return typeof text === 'string' && text !== 'none' ? [[field, parse(text)] as const] : [];
  });
  const appearance = Object.fromEntries(effects) as Appearance;
  const { gradient } = appearance;
  return gradient
    ? { ...appearance, gradient: { ...gradient, start: 0, end: Infinity } }
    : appearance;
}

export class LabelStyle {
  /** Undefined until the fonts have come or failed. */
  options: TextOptions | undefined;
  /** Set until then. It never rejects. */
  pending: Promise<void> | undefined;
  /** Why some of the fonts are missing. */
  errors: readonly Error[] = [];
  /** Those of a text that no style acts on. */
  readonly appearances: readonly [AppearanceRun];
  /** The material of the whole text. */
  readonly modifier: MaterialModifier | undefined;
  /** For the lengths in its texts' markup. */
  readonly parsers: ValueParsers;
  /** A recent layout with these options, to lay out others like. */
  model: TextLayout | undefined;
  #entries: readonly StyleEntry[] = [];
  #restyledAt = 0;
  #readAt = -1;

  constructor(readonly settings: ResolvedStyle) {
    this.appearances = [{ start: 0, appearance: appearanceOf(settings) }];
    this.modifier = settings.textMaterial && modifierOf(settings.textMaterial);
    this.parsers = scaledParsers(settings.scale ?? 1);
    const loading = this.#takeFonts();
    this.pending = loading && this.#awaitFonts(loading);
  }

  /** The styles that act on its texts. Without markup, those are the ones that find their own ranges. */
  get entries(): readonly StyleEntry[] {
    if (this.#readAt !== changeClock) this.#readStyles();
    return this.#entries;
  }

  /** Whether its texts need their styles applied. */
  get isStyled(): boolean {
    return !!this.settings.markup || !!this.modifier || this.entries.length > 0;
  }

  /** When its texts last had to be styled again, by `changeClock`. */
  get restyledAt(): number {
    if (this.#readAt !== changeClock) this.#readStyles();
    return this.#restyledAt;
  }

  #readStyles(): void {
    const { markup, styles = [], useGlobalPreset = true } = this.settings;
    const given = useGlobalPreset ? [globalPreset, ...styles] : styles;
    const all = given.flatMap((each): StyleEntry[] =>
      each instanceof StylePreset ? [...each] : [each],
    );
    const hadEntries = this.#entries.length > 0;
    this.#entries = all.filter(
      (entry) => !!markup || !!('modifier' in entry ? entry.rule : entry).find,
    );
    const sources = given.flatMap((each): Changing[] =>
      'modifier' in each ? [each.rule, each.modifier] : [each],
    );
    const times = [...sources, ...(this.modifier ? [this.modifier] : [])].map(restyledAt);
    if (hadEntries || this.#entries.length > 0 || this.modifier)
      this.#restyledAt = Math.max(0, ...times);
    this.#readAt = changeClock;
  }

  async #awaitFonts(first: Promise<unknown>): Promise<void> {
    for (let loading: Promise<unknown> | undefined = first; loading; loading = this.#takeFonts())
      await loading;
    this.pending = undefined;
  }

  /** Sets `options`, or else gives what they wait for. */
  #takeFonts(): Promise<unknown> | undefined {
    const states = (this.settings.fonts ?? []).map(stateOf);
    const loading: Promise<unknown>[] = states.filter((state) => state instanceof Promise);
    // With it at hand, a text in any direction shows in the next render.
    if (!(bidiLibrary.loaded ?? bidiLibrary.error)) loading.push(bidiLibrary.load());
    const fonts = states.filter((state) => state instanceof Font || state instanceof FontFamily);
    if (loading.length > 0 && states.length > 0) return Promise.all(loading);

    const options = this.#optionsWith([...fonts, defaultFamily()]);
    const colored = fonts.filter(
      (font): font is Font => font instanceof Font && font.face.hasColor,
    );
    const { fontWeight, fontStyle } = options;
    const first = layoutText('', { fonts: options.fonts, fontWeight, fontStyle });
    const waits = [first.pendingFonts, 'FontFace' in globalThis && untilRead(colored)];
    for (const wait of waits) if (wait) loading.push(wait);
    if (loading.length > 0) return Promise.all(loading);
    this.errors = states.filter((state) => state instanceof Error);
    this.options = options;
    return undefined;
  }

  #optionsWith(fonts: TextOptions['fonts']): TextOptions {
    const { settings } = this;
    const { width, maxWidth, textWrap, fontVariations } = settings;
    return {
      ...settings,
      fonts,
      fontSize: EM,
      fontVariations: { ...READING_SIZE, ...fontVariations },
      width: width ?? maxWidth,
      improveLines: textWrap && { wrap: undefined, balance, pretty }[textWrap],
      systemFonts: 'OffscreenCanvas' in globalThis ? systemFonts : undefined,
      markup: undefined,
      styles: undefined,
    };
  }
}

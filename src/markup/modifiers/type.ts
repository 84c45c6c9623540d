// The modifiers that bear on shaping and on the height of lines.
import { clamp } from '../../common/numbers.js';
import { transformCase } from '../../text-style/letter-case.js';
import { Modifier, type RangeStyler, type TextEdit, type TextRange } from '../styles/modifier.js';
import { ValueModifier } from './value-modifier.js';

/** The most that spacing and line height can be, in ems. */
const MAX_EMS = 8;
const MAX_AXES = 16;
const MAX_FAMILIES = 8;

/** `<b>`, or `<weight=600>` for a weight from 1 to 1000. */
export class BoldModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler): void {
    const bold = Math.max(styler.inherited.fontWeight, 700);
    const weight = /^(bold)?$/i.test(value) ? bold : /^normal$/i.test(value) ? 400 : +value;
    if (!(weight >= 1 && weight <= 1000)) return styler.reject('a weight from 1 to 1000', value);
    styler.setStyle({ fontWeight: Math.round(weight) });
  }
}

/** `<i>`. */
export class ItalicModifier extends Modifier {
  apply(_range: TextRange, styler: RangeStyler): void {
    styler.setStyle({ fontStyle: 'italic' });
  }
}

/** `<size=24>`, or relative to the text around it: `150%`, `1.5em`, `+4`, `-2`. */
export class SizeModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler): void {
    const { fontSize } = styler.inherited;
    const size = styler.parse.length(value, fontSize);
    if (size === undefined) return styler.reject('a size', value);
    styler.setStyle({
      fontSize: Math.max(/^[+-]/.test(value) ? fontSize + size : size, 1),
    });
  }
}

/** `<font=Noto Sans>`: a family that the author has registered. Also `<font face color>`. */
export class FontModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler, { attributes }: TextRange): void {
    const color = styler.parse.color(attributes.color ?? '');
    if (color) styler.setAppearance({ color, gradient: undefined });
    const names = (attributes.face ?? value).split(',', MAX_FAMILIES);
    const fonts = names.flatMap((name) => styler.findFonts(name.replace(/["']/g, '').trim()) ?? []);
    if (color && !names[0]) return;
    if (!fonts.length) return styler.reject('a registered font', names.join());
    styler.setStyle({ fonts: [...new Set([...fonts, ...styler.inherited.fonts])] });
  }
}

/** `<var wght=650 wdth=80>`, or `<var=wght 650, GRAD 20>`, which keeps the case of the tags. */
export class VariationModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler, { attributes }: TextRange): void {
    // Only the five registered axes have tags in lower case.
    const named = Object.entries(attributes).map(
      ([tag, amount]) =>
        `${/wght|wdth|opsz|slnt|ital/.test(tag) ? tag : tag.toUpperCase()}=${amount}`,
    );
    const settings = `${value} ${named.join()}`.matchAll(
      /\b([a-z]\w{3})["' =:]{1,4}(-?\d{1,5}(\.\d+)?)/gi,
    );
    const axes = [...settings].map(([, tag, amount]) => [tag!, Number(amount)] as const);
    const fontVariations = Object.fromEntries(axes);
    const count = Object.keys({ ...styler.inherited.fontVariations, ...fontVariations }).length;
    if (!axes.length || count > MAX_AXES)
      return styler.reject('a list of axes, such as "wdth 80"', value);
    styler.setStyle({ fontVariations });
  }
}

/** `<letter-spacing=2>`, or `0.1em`. */
export class LetterSpacingModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler): void {
    const { fontSize } = styler.inherited;
    const spacing = styler.parse.length(value, fontSize);
    if (spacing === undefined) return styler.reject('a length', value);
    const letterSpacing = clamp(spacing, -fontSize / 2, MAX_EMS * fontSize);
    styler.setStyle({ letterSpacing });
  }
}

/** `<line-height=1.5>`, `150%`, `24px` or `normal`. A bare number above 8 is pixels. */
export class LineHeightModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler): void {
    if (value === 'normal') return styler.setStyle({ lineHeight: value, strut: false });
    const { fontSize } = styler.inherited;
    const height = styler.parse.length(value, fontSize) ?? -1;
    if (height < 0) return styler.reject('a line height', value);
    styler.setStyle({
      lineHeight: +value <= MAX_EMS ? +value : `${Math.min(height, MAX_EMS * fontSize)}px`,
      strut: false,
    });
  }
}

/** What each mode of `CaseModifier` may be called. */
const CASES = Object.entries({
  uppercase: /^(upper(case)?|allcaps)$/i,
  lowercase: /^lower(case)?$/i,
  capitalize: /^(capitalize|title)$/i,
  smallCaps: /^small-?caps$/i,
  none: /^none$/i,
});

/** `<case=upper>`, `lower`, `capitalize`, `small-caps` or `none`. The tag's name may say which. */
export class CaseModifier extends ValueModifier {
  #modeOf({ parameter, name }: TextRange): string | undefined {
    return CASES.find(([, names]) => names.test(parameter || this.value || name))?.[0];
  }

  override edit(range: TextRange): TextEdit | undefined {
    const mode = this.#modeOf(range);
    if (!mode) return undefined;
    return { transform: (text, before, lang) => transformCase(text, mode, lang, before) };
  }

  protected use(value: string, styler: RangeStyler, range: TextRange): void {
    const mode = this.#modeOf(range);
    if (mode === 'smallCaps') styler.setStyle({ fontFeatures: { smcp: true } });
    if (!mode) styler.reject('upper, lower, capitalize, small-caps or none', value);
  }
}

/** Sizes and shifts are those that Chromium gives `<sub>` and `<sup>`. */
function setScript(styler: RangeStyler, rise: (fontSize: number) => number): void {
  const { fontSize, baselineShift } = styler.inherited;
  styler.setStyle({ fontSize: fontSize / 1.2, baselineShift: baselineShift + rise(fontSize) });
}

/** `<sub>`. */
export class SubscriptModifier extends Modifier {
  apply(_range: TextRange, styler: RangeStyler): void {
    setScript(styler, (fontSize) => -fontSize / 5 - 1);
  }
}

/** `<sup>`. */
export class SuperscriptModifier extends Modifier {
  apply(_range: TextRange, styler: RangeStyler): void {
    setScript(styler, (fontSize) => fontSize / 3 + 1);
  }
}

// The modifiers that bear only on drawing.
import type { RangeStyler, TextRange } from '../styles/modifier.js';
import { ValueModifier } from './value-modifier.js';

/** `<color=#f00>`: any CSS colour. It takes the place of a gradient around it. */
export class ColorModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler): void {
    const color = styler.parse.color(value);
    if (color) styler.setAppearance({ color, gradient: undefined });
    else styler.reject('a colour', value);
  }
}

/** `<gradient=red, blue>`, stretched over the range. */
export class GradientModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler, { start, end }: TextRange): void {
    const gradient = styler.parse.gradient(value);
    if (!gradient) return styler.reject('a gradient', value);
    styler.setAppearance({ gradient: { ...gradient, start, end } });
  }
}

/** `<outline=2 black>`: a width and a colour, or `none`. */
export class OutlineModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler): void {
    const outline = styler.parse.outline(value);
    if (outline || value === 'none') styler.setAppearance({ outline });
    else styler.reject('an outline', value);
  }
}

/** `<shadow=2 2 4 black>`: as CSS's `text-shadow`. */
export class ShadowModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler): void {
    const shadows = styler.parse.shadows(value);
    if (shadows || value === 'none') styler.setAppearance({ shadows });
    else styler.reject('a shadow', value);
  }
}

/** `<glow=8 gold>`: a radius and a colour, or `none`. */
export class GlowModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler): void {
    const glow = styler.parse.glow(value);
    if (glow || value === 'none') styler.setAppearance({ glow });
    else styler.reject('a glow', value);
  }
}

function decorate(line: 'underline' | 'strikethrough', value: string, styler: RangeStyler) {
  const color = styler.parse.color(value);
  styler.setAppearance({ [line]: value === 'none' ? undefined : { color } });
  if (!color && value && value !== 'none') styler.reject('a colour', value);
}

/** `<u>`, or `<u=red>` for a line in another colour. */
export class UnderlineModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler): void {
    decorate('underline', value, styler);
  }
}

/** `<s>`, or `<s=red>` for a line in another colour. */
export class StrikethroughModifier extends ValueModifier {
  protected use(value: string, styler: RangeStyler): void {
    decorate('strikethrough', value, styler);
  }
}

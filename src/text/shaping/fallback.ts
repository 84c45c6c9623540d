import type { Font } from '../../font/faces/font.js';
import type { SystemFont, SystemFonts } from '../../font/families/system-font.js';
import type { ComputedStyle } from './styles.js';

/** A system font is handed no more of a grapheme than this, however many marks are piled on it. */
export const MAX_SYSTEM_TEXT = 64;

const ASKS_FOR_COLOR = /\ufe0f|\p{Extended_Pictographic}(\u200d|\p{Emoji_Modifier})/u;
const ASKS_FOR_TEXT = /\ufe0e/;

/** Chooses the font of each grapheme that the first font of its style lacks. */
export class Fallback {
  /** The graphemes that nothing could draw. */
  missing: Set<string> | undefined;
  readonly #systemFonts: SystemFonts | undefined;
  #choices: Map<ComputedStyle, Map<string | number, Font | SystemFont | null>> | undefined;

  constructor(systemFonts: SystemFonts | undefined) {
    this.#systemFonts = systemFonts;
  }

  /** `grapheme` may be given as a code point. Undefined if the style has no font yet. */
  fontFor(grapheme: string | number, style: ComputedStyle): Font | SystemFont | undefined {
    this.#choices ??= new Map();
    let choices = this.#choices.get(style);
    if (!choices) this.#choices.set(style, (choices = new Map<string, null>()));
    let font = choices.get(grapheme);
    if (font === undefined) {
      const text = typeof grapheme === 'number' ? String.fromCodePoint(grapheme) : grapheme;
      choices.set(grapheme, (font = this.#choose(text, style) ?? null));
    }
    return font ?? undefined;
  }

  /** As `FontStack.fontsForParts`, with the length of the letter. */
  partsOf(grapheme: string, { stack }: ComputedStyle): [Font, Font, number] | undefined {
    const fonts = stack.isSplit
      ? stack.fontsForParts(grapheme.slice(0, MAX_SYSTEM_TEXT))
      : undefined;
    if (!fonts) return undefined;
    let length = 1;
    while (/^.$/u.test(grapheme.slice(0, length + 1).normalize())) length++;
    return [...fonts, length];
  }

  #choose(grapheme: string, style: ComputedStyle): Font | SystemFont | undefined {
    const { stack } = style;
    const sample = grapheme.slice(0, MAX_SYSTEM_TEXT);
    const system = () => {
      const font = this.#systemFonts?.(style);
      return font?.measure(sample) === undefined ? undefined : font;
    };
    // UTS #51: an emoji sequence or a variation selector says which kind of font it wants.
    const variant = /^\p{Emoji}$/u.test(sample) ? style.fontTraits.fontVariantEmoji : undefined;
    const isEmoji = variant === 'emoji' || (variant === 'unicode' && /\p{EPres}/u.test(sample));
    const preferred =
      ASKS_FOR_TEXT.test(sample) || (variant && !isEmoji)
        ? stack.fontFor(sample, false)
        : isEmoji || ASKS_FOR_COLOR.test(sample)
          ? (stack.fontFor(sample, true) ?? system())
          : undefined;
    const font = preferred ?? stack.fontFor(sample) ?? system();
    if (font) return font;
    (this.missing ??= new Set()).add(sample);
    // The base letter is still worth showing, with boxes for its marks.
    return stack.fontFor(String.fromCodePoint(grapheme.codePointAt(0)!)) ?? stack.primary;
  }
}

// Has each modifier act on its ranges, and gathers what they set.
import { clamp } from '../common/numbers.js';
import { registeredFamily } from '../font/families/registry.js';
import type { FontList } from '../font/families/stack.js';
import type { Appearance } from '../text-style/appearance.js';
import { Cascade, overlayStyle, type Layer } from '../text-style/cascade.js';
import type { SpanStyle, TextSpan, TextStyle } from '../text-style/options.js';
import { validateOptions } from '../text-style/validate.js';
import type { FoundRange } from './found-range.js';
import type { Problems } from './problems.js';
import type {
  InheritedStyle,
  InteractiveRange,
  RangeStyler,
  TextRange,
} from './styles/modifier.js';
import { VALUE_PARSERS, type ValueParsers } from './styles/values.js';
import { safeUrl } from './urls.js';

export interface ApplyOptions {
  /** The style of the text as a whole. */
  readonly base?: TextStyle | undefined;
  /** Asked before the families given to `registerFontFamily`. */
  readonly findFonts?: ((name: string) => FontList | undefined) | undefined;
  /** For a text whose lengths are not written in the pixels that it is laid out in. */
  readonly parsers?: ValueParsers | undefined;
}

/** What the ranges of a text have been given, each list from the bottom up. */
export interface Applied {
  readonly spans: TextSpan[];
  readonly appearances: Layer<Appearance>[];
  readonly interactive: InteractiveRange[];
}

/** A range may be this large in pixels, or this many times the size of the whole text. */
const MAX_FONT_SIZE = 512;
const MAX_FONT_GROWTH = 4;
const MAX_SHOWN_PARAMETER = 40;

const DEFAULTS = { fonts: [], fontSize: 16, fontWeight: 400, baselineShift: 0, indent: 0 };

/** Adds to `applied`, which starts with what lies under all styles. `ranges` has outer ones first. */
export function applyModifiers(
  text: string,
  ranges: readonly FoundRange[],
  applied: Applied,
  options: ApplyOptions,
  problems: Problems,
): void {
  const base = overlayStyle<InheritedStyle>(DEFAULTS, options.base ?? {});
  const under = applied.spans.map((span) => ({ start: span.start, end: span.end, value: span }));
  const own = ranges.map(({ start, end }) => ({ start, end, value: undefined }));
  const cascade = new Cascade<SpanStyle>([...under, ...own], overlayStyle);
  let linkEnd = 0;
  ranges.forEach((range, index) => {
    const { start, end, modifier, prefixLength } = range;
    if (!modifier || start === end) return;
    const around = cascade.at(start);
    const apply = (range: TextRange) =>
      problems.attempt('modifier', modifier, () => {
        const styler = new Styler(range, base, around, options);
        modifier.apply(range, styler);
        return styler;
      });
    let styler = apply(range);
    if (styler?.warning && range.isShared) {
      const { name, attributes, parent } = range;
      const unaided = apply({ start, end, name, parameter: '', attributes, modifier, parent });
      if (!unaided?.warning) styler = unaided;
    }
    if (!styler) return;
    if (styler.warning) problems.warn(styler.warning);

    const { style, appearance, interactive } = styler;
    if (style) {
      cascade.set(under.length + index, style);
      applied.spans.push({ ...style, start, end });
    }
    if (prefixLength && style?.indent !== undefined) {
      applied.spans.push(...markerSpans(text, start, prefixLength));
    }
    // A URL that is the text of a link does not become a second link.
    if (interactive?.href && !range.order && start < linkEnd) return;
    if (interactive?.href) linkEnd = Math.max(linkEnd, end);
    if (appearance) applied.appearances.push({ start, end, value: appearance });
    if (interactive) applied.interactive.push(interactive);
  });
}

/** A prefix hangs in its range's indent. Its letters must not decide the paragraph's direction. */
function markerSpans(text: string, start: number, length: number): TextSpan[] {
  const spans: TextSpan[] = [{ start, end: start + length, hanging: length }];
  const letters = /^[a-z]*/i.exec(text.slice(start, start + length))![0].length;
  if (letters) spans.push({ start, end: start + letters, direction: 'ltr' });
  return spans;
}

/** Holds what a modifier sets on one range, so that one that throws leaves nothing half done. */
class Styler implements RangeStyler {
  readonly parse: ValueParsers;
  style: SpanStyle | undefined;
  appearance: Appearance | undefined;
  interactive: InteractiveRange | undefined;
  warning: string | undefined;
  #inherited: InheritedStyle | undefined;

  constructor(
    private readonly range: TextRange,
    private readonly base: InheritedStyle,
    private readonly around: SpanStyle | undefined,
    private readonly options: ApplyOptions,
  ) {
    this.parse = options.parsers ?? VALUE_PARSERS;
  }

  get inherited(): InheritedStyle {
    return (this.#inherited ??= this.around ? overlayStyle(this.base, this.around) : this.base);
  }

  setStyle(style: SpanStyle): void {
    if (typeof style.fontSize === 'number') {
      const most = Math.max(MAX_FONT_SIZE, MAX_FONT_GROWTH * this.base.fontSize);
      style = { ...style, fontSize: clamp(style.fontSize, 0, most) };
    }
    validateOptions(style);
    this.style = overlayStyle(this.style ?? {}, style);
  }

  setAppearance(appearance: Appearance): void {
    this.appearance = overlayAppearance(this.appearance ?? {}, appearance);
  }

  setInteractive({ type, data, href }: { type?: string; data?: string; href?: string } = {}) {
    const { range } = this;
    const url = href === undefined ? undefined : safeUrl(href);
    if (href !== undefined && url === undefined) return false;
    this.interactive = {
      start: range.start,
      end: range.end,
      type: type ?? (url ? 'link' : range.name),
      data: data ?? url ?? range.parameter,
      href: url,
      range,
    };
    return true;
  }

  findFonts(name: string): FontList | undefined {
    const isNamed = (font: FontList[number]) =>
      ('familyName' in font ? font.familyName : font.name).toLowerCase() === name.toLowerCase();
    const family = registeredFamily(name);
    const fonts = this.options.findFonts?.(name) ?? (family ? [family] : []);
    const found = fonts.length ? fonts : this.base.fonts.filter(isNamed);
    return found.length ? found : undefined;
  }

  reject(expected: string, value = this.range.parameter): void {
    const { name } = this.range;
    const shown = JSON.stringify(value.slice(0, MAX_SHOWN_PARAMETER));
    this.warning = `${shown}${name && ` in <${name}>`} is not ${expected}. Ignoring it.`;
  }
}

/** Materials add up, but each modifier's is used once. */
export function overlayAppearance(under: Appearance, over: Appearance): Appearance {
  const { materials } = over;
  if (!materials || !under.materials) return { ...under, ...over };
  const kept = under.materials.filter((use) => materials.every((m) => m.modifier !== use.modifier));
  return { ...under, ...over, materials: [...kept, ...materials] };
}

// The style of a text as a whole: the page's CSS for its element, and its effect attributes.
import { BoundedCache } from '../../../common/bounded-cache.js';
import type { FieldMode } from '../../../field/glyph-fields.js';
import { EFFECTS } from '../../../markup/styles/effects.js';
import type { Appearance } from '../../../text-style/appearance.js';
import type {
  LineHeight,
  ParagraphOptions,
  TextStyle,
  WhiteSpace,
} from '../../../text-style/options.js';
import type { ElementBox } from '../../boxes/element-box.js';
import { nearestBox } from '../../boxes/nearest-box.js';
import { forgetWarning, readKeyword, warnOfValue } from '../../browser/bad-values.js';
import type { TextHostElement } from '../state/properties.js';
import { collapsingOf, paragraphOf } from './read-css.js';
import { spanStyleOf } from './read-font.js';
import { appearanceOf } from './read-paint.js';

/** What the page's CSS says. Texts that are styled alike share one. */
export interface BaseCss {
  readonly style: TextStyle;
  readonly paragraph: ParagraphOptions;
  /** Equal keys give equal `style` and `paragraph`. */
  readonly shapingKey: string;
  readonly fontFamily: string;
  readonly collapsing: WhiteSpace;
  readonly transform: string;
  readonly color: string;
  readonly appearance: Appearance;
}

const known = new BoundedCache<string, BaseCss>(256);

/** `key` is the element's `hostKeyOf`. */
export function readBaseCss(css: CSSStyleDeclaration, host: Element, key: string): BaseCss {
  key += host.firstElementChild ? '+' : '';
  const found = known.get(key);
  if (found) return found;
  const [style, paragraph] = [spanStyleOf(css, host), paragraphOf(css, host)];
  return known.set(key, {
    style,
    paragraph,
    shapingKey: JSON.stringify([style, paragraph]),
    fontFamily: css.fontFamily,
    collapsing: collapsingOf(css),
    transform: css.textTransform,
    color: css.color,
    appearance: appearanceOf(css, host),
  });
}

/** A resolved `line-height` is in pixels even if it is a number, which a larger span multiplies. */
export function specifiedLineHeight(box: ElementBox, style: TextStyle): LineHeight | undefined {
  const pixels = parseFloat(`${style.lineHeight}`);
  if (Number.isNaN(pixels)) return style.lineHeight;
  // The rule slows every restyle, so only a text that needs it has it.
  const { slot } = box.children.leaf!;
  box.sheets.adopt();
  slot.classList.toggle('probed', true);
  const doubled = getComputedStyle(slot, '::before').lineHeight;
  return parseFloat(doubled) > 1.5 * pixels ? pixels / style.fontSize! : style.lineHeight;
}

/** Lays the effect attributes over an appearance. With none, it is the same object. */
export function withEffects(appearance: Appearance, host: TextHostElement): Appearance {
  for (const [name, field, parse, expected] of EFFECTS) {
    const value = host[name];
    if (value == null || value === false) continue;
    // A framework may bind `true` for a bare attribute, or a number for a width.
    const text = value === true ? '' : typeof value === 'number' ? `${value}` : value;
    const effect = typeof text === 'string' && text !== 'none' ? parse(text) : undefined;
    if (effect || text === 'none') {
      forgetWarning(host, name);
      appearance = { ...appearance, [field]: effect };
    } else {
      warnOfValue(host, name, value, expected, 'Ignoring it');
    }
  }
  return appearance;
}

/** That of the element, or of the nearest around it that has one. */
export function renderModeOf(host: Element): FieldMode {
  const element = nearestBox(host, (box) => box.element.renderMode != null)?.element;
  return (
    (element && readKeyword(element, 'renderMode', element.renderMode, ['sdf', 'msdf'])) ?? 'sdf'
  );
}

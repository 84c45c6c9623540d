// All that is read from the page for a text as a whole. A change of the text alone keeps it.
import { sameItems } from '../../../common/lists.js';
import type { FieldMode } from '../../../field/glyph-fields.js';
import type { Appearance } from '../../../text-style/appearance.js';
import type { TextOptions } from '../../../text/options.js';
import type { ElementFonts } from '../../fonts/element-fonts.js';
import { fontsVersion } from '../../fonts/page-fonts.js';
import { systemFonts } from '../../fonts/system-fonts.js';
import type { TextState } from '../state/text-state.js';
import { readBaseCss, renderModeOf, withEffects, type BaseCss } from './base-css.js';
import { linesLeaveInk } from './child-styles.js';
import { fingerprint } from './fingerprint.js';
import { hostKeyOf } from './read-css.js';

/** Each of its keys is the very list of the look before, if it would have the same items. */
export interface ElementStyle {
  readonly hostKey: string;
  readonly fontsVersion: number;
  readonly base: BaseCss;
  /** For a text with no spans. */
  readonly options: TextOptions;
  readonly appearance: Appearance;
  readonly renderMode: FieldMode;
  readonly leavesInk: boolean;
  /** What bears on applying styles, on shaping, and only on drawing. */
  readonly stylingKey: readonly unknown[];
  readonly shapingKey: readonly unknown[];
  readonly drawingKey: readonly unknown[];
}

const keep = (key: readonly unknown[], before: readonly unknown[] | undefined) =>
  before && sameItems(key, before) ? before : key;

export function readElementStyle(
  { element, box }: TextState,
  source: ElementFonts,
  before?: ElementStyle,
): ElementStyle {
  const hostKey = hostKeyOf(box.computed, element);
  const base = readBaseCss(box.computed, element, hostKey);
  const appearance = withEffects(base.appearance, element);
  const hasLines = !!(appearance.underline ?? appearance.strikethrough);
  const leavesInk = hasLines && linesLeaveInk(box.computed);
  const renderMode = renderModeOf(element);
  const hyphenate = typeof element.hyphenate === 'function' ? element.hyphenate : undefined;
  source.read();
  const fonts = source.listFor(base.fontFamily);
  const version = fontsVersion();
  const shapingKey = keep([base.shapingKey, hyphenate, ...fonts], before?.shapingKey);
  const stylingKey = fingerprint(appearance, [shapingKey, base.transform, version]);
  return {
    hostKey,
    fontsVersion: version,
    base,
    options: { ...base.paragraph, ...base.style, fonts, hyphenate, systemFonts },
    appearance,
    renderMode,
    leavesInk,
    shapingKey,
    stylingKey: keep(stylingKey, before?.stylingKey),
    drawingKey: keep([base.color, renderMode, leavesInk], before?.drawingKey),
  };
}

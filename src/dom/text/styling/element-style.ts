// All that is read from the page for a text as a whole. A change of the text alone keeps it.
import { sameItems } from '../../../common/lists.js';
import type { FieldMode } from '../../../field/glyph-fields.js';
import { systemFonts } from '../../../paint/fonts/system-fonts.js';
import type { Appearance } from '../../../text-style/appearance.js';
import type { TextOptions } from '../../../text/options.js';
import type { ElementFonts } from '../../fonts/element-fonts.js';
import { fontsVersion } from '../../fonts/page-fonts.js';
import type { TextState } from '../state/text-state.js';
import { readBaseCss, renderModeOf, withEffects, type BaseCss } from './base-css.js';
import { fingerprint } from './fingerprint.js';
import { hostKeyOf } from './read-css.js';
import { hostLeavesInk } from './read-paint.js';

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

type KeyName = 'stylingKey' | 'shapingKey' | 'drawingKey';

/** The style last read with each CSS. Texts that are styled alike share all of it that they can. */
const latest = new WeakMap<BaseCss, ElementStyle>();

export function readElementStyle(
  { element, box }: TextState,
  source: ElementFonts,
  before: ElementStyle | undefined,
  keepsCss: boolean,
): ElementStyle {
  const kept = keepsCss ? before : undefined;
  const hostKey = kept?.hostKey ?? hostKeyOf(box.computed, element);
  const base = kept?.base ?? readBaseCss(box.computed, element, hostKey);
  const appearance = withEffects(base.appearance, element);
  const leavesInk = hostLeavesInk(box.computed, appearance);
  const renderMode = renderModeOf(element);
  const hyphenate = typeof element.hyphenate === 'function' ? element.hyphenate : undefined;
  source.read();
  const fonts = source.listOrWarn(base.fontFamily);
  const version = fontsVersion();
  const peer = latest.get(base);
  const keep = (name: KeyName, key: readonly unknown[]) =>
    [before?.[name], peer?.[name]].find((known) => known && sameItems(key, known)) ?? key;
  const shapingKey = keep('shapingKey', [base.shapingKey, hyphenate, ...fonts]);
  const stylingKey = keep(
    'stylingKey',
    fingerprint(appearance, [shapingKey, base.transform, version]),
  );
  const drawingKey = keep('drawingKey', [base.color, renderMode, leavesInk]);
  if (peer?.stylingKey === stylingKey && peer.drawingKey === drawingKey) return peer;
  const style: ElementStyle = {
    hostKey,
    fontsVersion: version,
    base,
    options: { ...base.paragraph, ...base.style, fonts, hyphenate, systemFonts },
    appearance,
    renderMode,
    leavesInk,
    shapingKey,
    stylingKey,
    drawingKey,
  };
  // A function of the user's could keep a removed element alive.
  if (!hyphenate) latest.set(base, style);
  return style;
}

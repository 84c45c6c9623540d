/**
 * Registers every element.
 *
 * ```html
 * <script type="module" src="dist/browser/glyphframe.js"></script>
 * <flex-root gap="12" padding="16" align-items="center">
 *   <uni-text flex="1" font-size="20">Hello <b>world</b></uni-text>
 *   <button>Reply</button>
 * </flex-root>
 * ```
 *
 * @module
 */
import '../src/dom/update/with-snap.js';

export { FlexRoot } from './flex-root/define.js';
export { FlexItem } from './flex-item/define.js';
export { UniText } from './uni-text/define.js';
export { TextBox } from './text-box/define.js';
export { PinnedLayout } from './pinned-layout/define.js';
export { UiCockpit } from './ui-cockpit/define.js';
export { TextElement } from './shared/text-element.js';
export { LayoutElement } from './shared/layout-element.js';
export { createFlexItem, createFlexRoot, setFlexText } from './helpers.js';
export type { ElementSettings } from './shared/settings.js';

export * from '../src/markup/index.js';
export { MaterialModifier } from '../src/markup/modifiers/material.js';
export type {
  GlyphData,
  GlyphDataWriter,
  MaterialGlyph,
  MaterialModifierOptions,
  MaterialRenderOrder,
} from '../src/markup/modifiers/material.js';
export * from '../src/materials/index.js';

export { elementOf, registerAdapter } from '../src/dom/measuring/adapters.js';
export {
  GlyphframeErrorEvent,
  LayoutEvent,
  RenderedEvent,
  type BoxChange,
} from '../src/dom/browser/events.js';
export type { SizeMode } from '../src/dom/attributes/host-rule.js';
export { flush, settled } from '../src/dom/update/page.js';
export type {
  HighlightRequest,
  HighlightStyle,
  TextHighlighter,
} from '../src/dom/text/state/highlighter.js';
export {
  HoverChangeEvent,
  RangeClickEvent,
  RangeHoverEvent,
  TextClickEvent,
} from '../src/dom/text/state/events.js';
export {
  addPageTextHook,
  type PageTextHooks,
  type TextHooks,
} from '../src/dom/text/state/hooks.js';
export { TextDirty, TextOverride, type TextResolver } from '../src/dom/text/state/dirty-flags.js';
export type {
  CharInfo,
  CursorInfo,
  LineInfo,
  TextPosition,
} from '../src/dom/text-box/box-queries.js';
export type { DrawBatch } from '../src/paint/list/ink.js';
export type { TextMesh } from '../src/text/mesh.js';
export type { Contour, ContourLength } from '../src/text/boxes/points.js';
export { between, derived, pointOf, tracked, xAndY, type PinOptions } from '../src/pin/pin.js';
export type {
  UpdateAlgorithm,
  UpdateControls,
  UpdateMode,
  UpdateReason,
} from '../src/layout/update-algorithms.js';

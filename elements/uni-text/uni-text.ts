import type { PropertyDeclarations } from '@lit/reactive-element';
import { typesetterLoader } from '../../src/dom/text/element-text.js';
import { LINE_SETTINGS } from '../../src/dom/text/state/properties.js';
import type {
  LeadingDistribution,
  OverEdge,
  UnderEdge,
  VerticalAlign,
} from '../../src/text-style/options.js';
import { declare, TextElement } from '../shared/text-element.js';

const engine = typesetterLoader(
  async () =>
    (await import('../../src/dom/text/typesetting/uni-text-typesetter.js')).UniTextTypesetter,
);

/**
 * Text that is shaped by HarfBuzz and drawn from distance fields. The real text stays in the DOM.
 *
 * @tag uni-text
 * @slot - The text, with inline elements such as `<b>`, `<a>` and `<img>`.
 * @cssstate drawn - Our drawing shows, and not the browser's text.
 * @cssstate revealing - `reveal` hides some of the text.
 */
export class UniText extends TextElement {
  /** @internal */
  static override properties: PropertyDeclarations = declare(LINE_SETTINGS);

  /**
   * Where the text stands in a box that is higher than it: top, middle or bottom.
   * @attr vertical-align
   */
  declare verticalAlign: VerticalAlign | undefined;

  /**
   * Where the room that `line-height` adds goes: half, above or below.
   * @attr leading-distribution
   */
  declare leadingDistribution: LeadingDistribution | undefined;

  /**
   * What the top of the text is trimmed to: leading, text, cap or ex.
   * @attr over-edge
   */
  declare overEdge: OverEdge | undefined;

  /**
   * What the bottom of the text is trimmed to: leading, text or alphabetic.
   * @attr under-edge
   */
  declare underEdge: UnderEdge | undefined;

  /**
   * Cuts the text after this many lines, with an ellipsis.
   * @attr max-lines
   */
  declare maxLines: number | undefined;

  /**
   * What marks a cut. The default is `…`.
   * @attr
   */
  declare ellipsis: string | undefined;

  /**
   * Takes the largest font size, between the minimum and the maximum, that fits the box.
   * @attr auto-size
   */
  declare autoSize: boolean | undefined;

  /**
   * The smallest size for `auto-size`. The default is 8.
   * @attr min-font-size
   */
  declare minFontSize: number | undefined;

  /**
   * The largest size for `auto-size`. The default is the font size.
   * @attr max-font-size
   */
  declare maxFontSize: number | undefined;

  constructor() {
    super(engine);
  }
}

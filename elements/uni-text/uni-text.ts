import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { boxStyles } from '../../src/dom/styles.js';
import { TextContent } from '../../src/dom/text/text-content.js';
import { LayoutElement, optionalText } from '../shared/layout-element.js';
import { textStyles } from './styles.js';

/**
 * Text that is shaped by HarfBuzz and drawn from distance fields. The real text stays in the DOM.
 *
 * @tag uni-text
 * @slot - The text, with inline elements such as `<b>` and `<br>`.
 * @event {RenderedEvent} gf-rendered - The text was drawn.
 * @cssstate drawn - Our drawing shows, and not the browser's text.
 */
export class UniText extends LayoutElement {
  /** @internal */
  static override styles: CSSResultGroup = [boxStyles, textStyles];

  /** @internal */
  static override properties: PropertyDeclarations = {
    text: { converter: optionalText },
  };

  /**
   * Plain text to show in place of the children. Its spaces and newlines are kept.
   * @attr
   */
  declare text: string | undefined;

  constructor() {
    super('leaf');
    this.box.content = new TextContent(this, this.box, this.attachInternals().states);
  }
}

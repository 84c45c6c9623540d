import type { Rect } from '../../../common/rects.js';
import type { Glyph } from '../../../font/families/glyph.js';
import type { Affinity, Caret, TextHit, TextRect } from '../../../text/queries/queries.js';
import type { TextLayout } from '../../../text/text-layout.js';
import type { ElementBox } from '../../boxes/element-box.js';
import { fromScreen } from '../../browser/screen-point.js';

/** Laid-out text in its element. Points are measured from the top left of the border box. */
export class PlacedText {
  /** The top left of the content box. */
  readonly x: number;
  readonly y: number;

  constructor(
    readonly layout: TextLayout,
    private readonly box: ElementBox,
    /** The content box, relative to the padding box. */
    readonly content: Rect,
  ) {
    const corner = box.placement.pointFor(0, 0);
    this.x = content.x - corner.x;
    this.y = content.y - corner.y;
  }

  #moved<Item extends { x: number; y: number }>(item: Item): Item {
    return { ...item, x: item.x + this.x, y: item.y + this.y };
  }

  glyphs(): Glyph[] {
    return Array.from(this.layout.glyphs(), (glyph) => this.#moved(glyph));
  }

  hitTest(x: number, y: number, maxDistance?: number): TextHit | undefined {
    return this.layout.hitTest(x - this.x, y - this.y, maxDistance);
  }

  hitTestScreen(clientX: number, clientY: number, maxDistance?: number): TextHit | undefined {
    this.box.host?.lateBoxes.writeFor(this.box.element);
    this.box.sheets.adopt();
    const { x, y } = fromScreen(this.box.shadow, clientX, clientY);
    return this.layout.hitTest(x - this.content.x, y - this.content.y, maxDistance);
  }

  rangeRects(start: number, end: number): TextRect[] {
    return this.layout.rangeRects(start, end).map((rect) => this.#moved(rect));
  }

  caretAt(offset: number, affinity?: Affinity): Caret {
    return this.#moved(this.layout.caretAt(offset, affinity));
  }
}

import type { Rect } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import { near, px } from '../browser/css.js';
import { isPicture, naturalSize } from '../browser/pictures.js';
import {
  HtmlMeasurer,
  type Measurement,
  type MeasurerListener,
  type PendingMeasurers,
} from './html-measurer.js';

/** The width of a replaced element that has a shape but no size, as in CSS. */
const DEFAULT_PICTURE_WIDTH = 300;

/** The content of a leaf element. It flows as in a block, and a picture alone is fitted to the box. */
export class LeafMeasurer extends HtmlMeasurer {
  /** The only content, if that is one element. */
  only: Element | undefined;

  constructor(
    readonly node: LayoutNode,
    pending: PendingMeasurers,
    listener: MeasurerListener,
  ) {
    super(pending, listener);
  }

  assign(nodes: readonly (Element | Text)[]): void {
    const content = nodes.filter((node) => node instanceof Element || node.data.trim());
    this.only = content.length === 1 && content[0] instanceof Element ? content[0] : undefined;
    const picture = isPicture(this.only);
    for (const name of ['alone', 'picture']) this.slot.classList.toggle(name, picture);
    this.slot.assign(...(picture ? content : nodes));
  }

  readStyle(): void {
    // The content's CSS is all within the flow, where measuring takes it into account.
  }

  protected override adjusted(answer: Measurement): Measurement {
    const shape = answer.width === 0 ? naturalSize(this.only) : undefined;
    if (!shape || shape.fixed) return answer;
    return {
      width: DEFAULT_PICTURE_WIDTH,
      height: (DEFAULT_PICTURE_WIDTH * shape.height) / shape.width,
    };
  }

  override finish(): void {
    super.finish();
    this.setAspectRatio(this.#ratio());
  }

  /** The leaf stands in for its picture, unless the page has given the picture a size of its own. */
  #ratio(): number | undefined {
    const natural = naturalSize(this.only);
    const narrowest = this.answerAt('min-content');
    if (!natural || !narrowest) return undefined;
    const width = natural.fixed ? natural.width : DEFAULT_PICTURE_WIDTH;
    // An image's natural size is rounded, and its measured size is not.
    const untouched =
      Math.abs(narrowest.width - width) < 1 &&
      Math.abs(narrowest.height - (width * natural.height) / natural.width) < 1;
    return untouched ? natural.width / natural.height : undefined;
  }

  /** Gives the content a size. `measured` is false when another adapter answers for it. */
  place(size: Rect, scale: { x: number; y: number }, measured: boolean): void {
    const widest = measured ? this.answerAt('max-content') : undefined;
    const asMeasured = widest && near(size.width, widest.width) && near(size.height, widest.height);
    const fitted =
      isPicture(this.only) &&
      (!measured || (this.aspectRatio && !(asMeasured && naturalSize(this.only)?.fixed)));
    const free = measured && !fitted;
    const width = size.width / (Math.abs(scale.x) || 1);
    const height = size.height / (Math.abs(scale.y) || 1);
    // The position holds at the top of a tree. Elsewhere the measurer is in the flow, inside the padding.
    const style =
      `left:${px(size.x)};top:${px(size.y)};` +
      this.side('width', width, free ? widest?.width : undefined) +
      this.side('height', height, free ? this.answerAt(width)?.height : undefined) +
      this.scaled(scale);
    this.holdAt({ classes: fitted ? 'fit' : '', style }, measured ? { width, height } : undefined);
  }
}

// What layout asks of the content of a leaf, and how that answers.
import type { Size } from '../common/rects.js';

export type AvailableSpace = number | 'min-content' | 'max-content';

export interface Scale {
  x: number;
  y: number;
  z: number;
}

/** A question about content. All lengths are content-box pixels. */
export interface MeasureRequest {
  /** Set when that axis is already settled. */
  width?: number | undefined;
  height?: number | undefined;
  availableWidth: AvailableSpace;
  availableHeight: AvailableSpace;
  /** The node's own fixed limits. Layout applies these, and those in percent, to any answer. */
  minWidth: number;
  maxWidth: number;
  minHeight: number;
  maxHeight: number;
  /** Whether the baselines of this answer will be used. If not, they can be left out. */
  needsBaseline: boolean;
}

export interface MeasureResult extends Size {
  /** From the top of the content to its first baseline. */
  baseline?: number | undefined;
  /** Defaults to `baseline`. */
  lastBaseline?: number | undefined;
}

/** Sizes the content of a node that has no children. */
export interface ContentAdapter {
  /** Answers are kept until `contentSizeChanged()`. */
  measure(request: MeasureRequest): MeasureResult;
  /** Width over height. With one, the node is sized as an `<img>` is. */
  readonly aspectRatio?: number | undefined;
  /** The axis along which lines of content run. Defaults to horizontal. */
  readonly inlineAxis?: 'horizontal' | 'vertical' | undefined;
  /** Told the final content size when it or the content changes. The answer is `node.scale`. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- answering is optional
  resize?(size: Size): number | Partial<Scale> | void;
}

import type { Rect } from '../../../common/rects.js';
import type { FlowOptions } from '../../../text-style/options.js';
import type { TextLayout } from '../../../text/text-layout.js';
import type { StyledSource } from '../styling/styled-source.js';

/** The lines that an element is to show. */
export interface ShownLines {
  /** It may be another element's. */
  readonly styled: StyledSource;
  /** Any slice of the text's lines. */
  readonly layout: TextLayout;
  /** The content box, relative to the padding box. */
  readonly area: Rect;
  /** A CSS colour that multiplies all others. */
  readonly tint?: string | undefined;
  /** What the lines were set by, if the browser is to wrap its text alike. */
  readonly flow?: FlowOptions | undefined;
  /** Whether the real text is always a copy of these lines, and never the element's children. */
  readonly lined?: boolean | undefined;
  /** The offset from which the text is in no box. Screen readers still get it. */
  readonly rest?: number | undefined;
}

import { firstIndex } from '../../common/first-index.js';
import { spaceWidthOf } from '../shaping/advances.js';
import type { ShapedText } from '../shaping/shaped-text.js';

/** Measures from the start of a line, with its indent and tabs. It is fastest when offsets only go up. */
export class Ruler {
  readonly #shaped: ShapedText;
  readonly #pen: readonly number[];
  readonly #tabs: readonly number[];
  #start = 0;
  #indent = 0;
  /** Subtracted from the pen: its place at the start, less the width of the tabs passed. */
  #origin = 0;
  #nextTab = 0;
  #lastTab = -1;

  constructor(shaped: ShapedText) {
    this.#shaped = shaped;
    this.#pen = shaped.linePen;
    this.#tabs = shaped.tabs;
  }

  startAt(offset: number, indent = this.#shaped.indentAt(offset)): this {
    const tabs = this.#tabs;
    this.#start = offset;
    this.#origin = this.#pen[offset]! - (this.#shaped.trims?.atStart.get(offset) ?? 0);
    this.#origin -= (this.#indent = indent) - this.#shaped.emptyBoxesAt(offset);
    this.#nextTab = tabs.length && firstIndex(tabs.length, (i) => tabs[i]! >= offset);
    this.#lastTab = -1;
    return this;
  }

  /** The width of the line up to an offset, before any `fontScale`. */
  to(offset: number): number {
    if (this.#tabs.length) this.#passTabs(offset);
    return this.#pen[offset]! - this.#origin;
  }

  /** The same for a whole line. The edges of boxes count even among the white space that hangs. */
  toContentEnd(contentEnd: number, end: number): number {
    const edges = this.#shaped.boxes?.edges;
    return (
      this.to(contentEnd) +
      (edges ? edges[end]! - edges[contentEnd]! + this.#shaped.emptyBoxesAt(end) : 0)
    );
  }

  /** CSS Text 3 §4.1.2: a tab reaches the next stop that is at least half a space away. */
  #passTabs(offset: number): void {
    if (offset <= this.#lastTab) this.startAt(this.#start, this.#indent);
    const shaped = this.#shaped;
    while ((this.#tabs[this.#nextTab] ?? Infinity) < offset) {
      const tab = (this.#lastTab = this.#tabs[this.#nextTab++]!);
      const space = spaceWidthOf(shaped.style);
      const { tabSize = 8 } = shaped.wrappings.at(tab);
      const interval = typeof tabSize === 'number' ? space * tabSize : parseFloat(tabSize);
      if (interval <= 0) continue;
      const passed = (this.#pen[tab]! - this.#origin) % interval;
      const distance = passed < 0 ? -passed : interval - passed;
      this.#origin -= distance < space / 2 ? distance + interval : distance;
    }
  }
}

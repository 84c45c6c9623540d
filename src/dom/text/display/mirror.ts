// Real DOM text for what the light DOM does not hold: the clean text of markup, or a box's slice of
// it. Screen readers, selection, find-in-page, links and print all work on this.
import { firstIndex } from '../../../common/first-index.js';
import type { InteractiveRange } from '../../../markup/styles/modifier.js';
import { HYPHEN } from '../../../text/analysis/marks.js';
import type { TextLayout } from '../../../text/text-layout.js';
import { px } from '../../browser/css.js';
import { createPart } from '../../browser/flat-tree.js';
import type { ImageObject } from '../styling/inline-boxes.js';
import type { StyledSource } from '../styling/styled-source.js';
import { controlFor, elementFor, runsOf, spanFor, type Run } from './mirror-runs.js';
import { plainText } from './plain-text.js';
import type { ShownLines } from './shown-lines.js';

export class Mirror {
  readonly element = createPart('div', 'mirror');
  readonly nodes: Text[] = [];
  /** The offset at which each of `nodes` starts. */
  readonly starts: number[] = [];
  readonly controls = new Map<Element, InteractiveRange>();
  readonly #styled: StyledSource;
  readonly #runs: readonly Run[];
  #isLined = false;
  /** The control that the last run went into, which a next run of its range joins. */
  #open: HTMLElement | undefined;

  private constructor(styled: StyledSource) {
    this.#styled = styled;
    this.#runs = runsOf(styled.markup);
  }

  get text(): string {
    return this.#styled.text;
  }

  /** The whole text, for the browser to wrap. */
  static flowing(styled: StyledSource): Mirror {
    const mirror = new Mirror(styled);
    mirror.#add(0, styled.text.length, 0);
    return mirror;
  }

  /**
   * The lines of a layout, each where we have it. It is one inline flow, so a link that wraps is one
   * link, and a copy has no newlines but the text's own. The text from `rest` on is added unseen.
   */
  static lined({ styled, layout, area, rest }: ShownLines): Mirror {
    const mirror = new Mirror(styled);
    mirror.#isLined = true;
    mirror.element.classList.add('lined');
    const { direction = 'ltr' } = layout.lines[0] ?? {};
    mirror.element.style.direction = direction;
    const { textIndent, indentRule } = styled.options;
    const mayIndent =
      !!(textIndent || indentRule) || styled.markup.spans.some(({ indent, box }) => indent ?? box);
    layout.lines.forEach((line, index) => {
      // An indent is part of its line's box.
      const rects = mayIndent ? layout.rangeRects(line.start, line.end) : [];
      const [left, right] = [rects[0] ?? line, rects.at(-1) ?? line];
      const inset = direction === 'ltr' ? left.x : area.width - right.x - right.width;
      mirror.#addLine(layout, index, inset);
    });
    if (rest !== undefined && rest < styled.text.length) {
      mirror.element.appendChild(createPart('span', 'rest')).textContent = plainText(styled, rest);
    }
    return mirror;
  }

  #addLine(layout: TextLayout, index: number, inset: number): void {
    const { text } = this.#styled;
    const line = layout.lines[index]!;
    const above = layout.lines[index - 1];
    const { scale } = layout;
    const bottom = line.y + line.height;
    const wraps = above && text[above.end - 1] !== '\n';
    const strut = createPart('span', wraps ? 'strut wrap' : 'strut');
    const lengths = {
      inset,
      height: bottom - (above ? above.y + above.height : line.y),
      drop: line.baseline - bottom,
    };
    for (const [name, value] of Object.entries(lengths)) {
      strut.style.setProperty(`--${name}`, px(value / scale));
    }
    const parent = this.#parentOf(this.#runs[this.#runAt(line.start)]!, false);
    parent.append(strut);
    if (line.direction !== layout.lines[0]!.direction)
      parent.append(createPart('span', line.direction));
    this.#add(line.start, line.end, layout.gapOn(index) / scale);
    if (layout.shaped.marks[line.end]! & HYPHEN && line.end < text.length) {
      (this.#open ?? this.element).append(createPart('span', 'hyphen'));
    }
  }

  #runAt(offset: number): number {
    return firstIndex(this.#runs.length - 1, (index) => this.#runs[index]!.end > offset);
  }

  /** `gap` is what justification adds to each space. */
  #add(from: number, to: number, gap: number): void {
    const { text, options } = this.#styled;
    for (let index = this.#runAt(from), start = from; start < to; index++) {
      const run = this.#runs[index]!;
      const end = Math.min(run.end, to);
      const span = this.#parentOf(run, true).appendChild(spanFor(run));
      if (gap && !run.style.hanging)
        span.style.wordSpacing = px(gap + (run.style.wordSpacing ?? options.wordSpacing ?? 0));
      if (start > from && start === run.start && run.lead)
        span.style.marginInlineStart = px(run.lead);
      if (run.style.object && text[start] === '\ufffc') {
        span.append(this.#objectFor(run.style.object));
        start++;
      }
      if (start < end) {
        this.nodes.push(span.appendChild(new Text(text.slice(start, end))));
        this.starts.push(start);
      }
      start = end;
    }
  }

  #parentOf({ range, appearance }: Run, opens: boolean): HTMLElement {
    if (this.#open && this.controls.get(this.#open) === range) return this.#open;
    this.#open =
      range && opens ? this.element.appendChild(controlFor(range, appearance)) : undefined;
    if (this.#open) this.controls.set(this.#open, range!);
    return this.#open ?? this.element;
  }

  #objectFor(object: Partial<ImageObject> & Pick<ImageObject, 'width' | 'height'>): HTMLElement {
    const { width, height, baseline = height } = object;
    const [top, right, bottom, left] = object.margin ?? [0, 0, 0, 0];
    const element = elementFor(object);
    const drop = height - bottom - baseline;
    Object.assign(element.style, {
      width: px(width - left - right),
      height: px(height - top - bottom),
      marginInline: `${px(left)} ${px(right)}`,
      ...(this.#isLined ? { top: px(drop) } : { verticalAlign: px(-drop) }),
    });
    return element;
  }
}

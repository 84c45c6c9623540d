// Turns `reveal`, a count of graphemes, into the part of an element's lines that shows.
import { revealedAt } from '../../../text-style/appearance.js';
import type { Reveal } from '../../../text-style/css-terms.js';
import { boundariesOf, revealOf } from '../../../text/reveal.js';
import type { TextLayout } from '../../../text/text-layout.js';
import { forgetWarning, warnOfValue } from '../../browser/bad-values.js';
import { dispatchQueuedEvents } from '../../browser/event-queue.js';
import type { TextHostElement } from '../state/properties.js';
import type { TextState } from '../state/text-state.js';
import type { StyledSource } from '../styling/styled-source.js';
import { warnOfUnsupported } from '../styling/unsupported-css.js';
import type { RealText } from './real-text.js';
import { clipPathUpTo } from './reveal-clip.js';

/** The style sheets clip the browser's text to it, while that is what shows. */
const CLIP = '--gf-revealed';

const forcedColors = matchMedia('(forced-colors: active)');

function countOf(host: TextHostElement): number {
  const { reveal } = host;
  if (reveal == null || (typeof reveal === 'number' && !Number.isNaN(reveal))) {
    forgetWarning(host, 'reveal');
    // An easing that overshoots, or a delay, may go below 0.
    return Math.max(reveal ?? Infinity, 0);
  }
  warnOfValue(host, 'reveal', reveal, 'a number of graphemes', 'Showing all of the text');
  return Infinity;
}

/** It stays the same for as long as the count moves in another box, which then alone is drawn. */
function withinLines(reveal: Reveal, { lines }: TextLayout): Reveal | undefined {
  const [start = 0, end = 0] = [lines[0]?.start, lines.at(-1)?.end];
  if (reveal.end <= start) return { start, end: start, opacity: 0 };
  // An ellipsis stands at the end, for the first character that it hides.
  return reveal.start > end ? undefined : reveal;
}

export class Revealer {
  #clipped: HTMLElement | undefined;
  /** The offset up to which the browser's text is yet to be clipped. */
  #pendingEnd: number | undefined;

  constructor(
    private readonly state: TextState,
    private readonly real: RealText,
  ) {}

  /** Gives what shows of a layout, or undefined for all. With no layout, the browser has the text. */
  update(styled: StyledSource | undefined, layout: TextLayout | undefined): Reveal | undefined {
    const { element, states, box } = this.state;
    this.#clipped?.style.removeProperty(CLIP);
    this.#clipped = this.#pendingEnd = undefined;
    if (!styled) return void states.delete('revealing');
    if (styled.host !== element && element.reveal != null) {
      const instead = 'Set it on the first box, whose count runs on through the chain';
      warnOfUnsupported(element, 'reveal on a box that continues another', instead);
    }
    // The boxes of a chain share one markup.
    const [count, offsets] = [countOf(styled.host), boundariesOf(styled.text, styled.markup)];
    const isPartial = count < offsets.length - 1;
    states[isPartial ? 'add' : 'delete']('revealing');
    const reveal =
      isPartial && layout ? withinLines(revealOf(count, offsets, layout), layout) : undefined;
    // A panel draws in its own time, and no update may follow to deliver `gf-rendered`.
    if (box.host) queueMicrotask(dispatchQueuedEvents);
    else if (layout) this.#fadeObjects(styled, layout, reveal);
    if (isPartial && !box.host && (!layout || !states.has('drawn') || forcedColors.matches)) {
      this.#pendingEnd = offsets[Math.floor(count)];
      // Reading the page has to wait until the update has written all of it.
      queueMicrotask(() => this.#clip());
    }
    return reveal;
  }

  /** The browser shows the inline objects of a mirror, which has them in the order of the text. */
  #fadeObjects({ markup }: StyledSource, { lines }: TextLayout, reveal: Reveal | undefined): void {
    const objects = markup.objects.filter(({ offset }) => offset >= (lines[0]?.start ?? 0));
    if (objects.length === 0) return;
    this.state.box.shadow.querySelectorAll<HTMLElement>('.object').forEach(({ style }, index) => {
      style.opacity = reveal ? `${revealedAt(reveal, objects[index]!.offset)}` : '';
    });
  }

  #clip(): void {
    const { element, box } = this.state;
    const end = this.#pendingEnd;
    this.#pendingEnd = undefined;
    if (end === undefined || !element.isConnected) return;
    this.#clipped = box.shadow.querySelector<HTMLElement>('.mirror') ?? box.children.leaf!.slot;
    this.#clipped.style.setProperty(CLIP, clipPathUpTo(end, this.real.nodes, this.#clipped));
  }
}

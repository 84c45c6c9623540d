// The blinking caret of a field, and the line under text that an IME is composing.
import type { Edges, Point } from '../../common/rects.js';
import { at, box, Likeness } from '../stand-ins/sketch.js';
import { apply } from '../views/geometry.js';
import type { StandIn } from '../views/stand-ins.js';
import type { View } from '../views/view.js';

/** It shows for this many milliseconds after it has moved, and then blinks at that pace. */
const BLINK = 500;

const points = new WeakMap<View, Point>();

/** The foot of the caret in a field, in flat pixels. */
export function caretPointOf(view: View): Point | undefined {
  const point = points.get(view);
  return point && apply(view.contentMatrix, point.x, point.y);
}

export class Caret {
  /** How many code units before the caret are being composed. */
  composing = 0;
  readonly #likeness = new Likeness();
  readonly #listening = new AbortController();
  #place = '';
  #since = 0;
  #wasOn = false;

  constructor(private readonly view: View) {
    const options = { signal: this.#listening.signal };
    const element = view.element as HTMLElement;
    element.addEventListener(
      'compositionupdate',
      ({ data }) => (this.composing = data.length),
      options,
    );
    element.addEventListener('compositionend', () => (this.composing = 0), options);
  }

  get standIns(): StandIn[] {
    const frame = this.#likeness.find('frame');
    return frame ? [{ element: frame, frame, place: 'after' }] : [];
  }

  /** Whether it is time for it to go on or off. */
  get isDue(): boolean {
    return this.#isOn !== this.#wasOn;
  }

  get #isOn(): boolean {
    return !!this.#place && Math.floor((performance.now() - this.#since) / BLINK) % 2 === 0;
  }

  /** The boxes are in the pixels of the view's content. Returns whether it looks other than it did. */
  show(caret: Edges | undefined, composed: readonly Edges[], css: CSSStyleDeclaration): boolean {
    const place = caret?.join() ?? '';
    if (place !== this.#place) [this.#place, this.#since] = [place, performance.now()];
    this.#wasOn = this.#isOn;
    if (!caret) {
      points.delete(this.view);
      return this.#likeness.show();
    }
    const [x, top, , bottom] = caret;
    points.set(this.view, { x, y: bottom });
    const color = css.caretColor === 'auto' ? css.color : css.caretColor;
    const bar = `${at(Math.floor(x), top, 1, bottom - top)}background:${color};visibility:${this.#wasOn ? 'visible' : 'hidden'}`;
    const lines = composed.map(([left, , right, foot]) =>
      box(`${at(left, foot - 1, right - left, 1)}background:${css.color}`),
    );
    return this.#likeness.show({
      name: 'frame',
      css: at(0, 0, 0, 0),
      children: [box(bar), ...lines],
    });
  }

  dispose(): void {
    points.delete(this.view);
    this.#listening.abort();
    this.#likeness.dispose();
  }
}

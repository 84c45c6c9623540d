// Which part of a text is near the screen, and how large its pixels are there.
import { inflate, rectFrom, unionOf } from '../../../common/rect-math.js';
import type { Rect } from '../../../common/rects.js';
import { fromScreen } from '../../browser/screen-point.js';

/** Text is drawn within this many viewports of the viewport, so it is ready before it shows. */
const NEARBY = 0.75;
/** And it is looked at again by the time that it is within this many. */
export const APPROACH = 0.25;

const MAX_PIXEL_RATIO = 32;

/** The state of the screen during one paint. Lengths are CSS pixels of the layout viewport. */
export interface Screen {
  /** With browser zoom and pinch zoom. */
  readonly pixelRatio: number;
  readonly isPinched: boolean;
  readonly nearby: Rect;
  /** How far anything may scroll before more of a text has to be drawn. */
  readonly scrollMargin: number;
}

export function readScreen(): Screen {
  const { offsetLeft: x = 0, offsetTop: y = 0, scale = 1 } = visualViewport ?? {};
  const [width, height] = [innerWidth / scale, innerHeight / scale];
  return {
    pixelRatio: devicePixelRatio * scale,
    isPinched: scale !== 1,
    nearby: inflate({ x, y, width, height }, NEARBY * width, NEARBY * height),
    scrollMargin: APPROACH * Math.min(width, height),
  };
}

/** Where an element's content box is on the screen. */
export class ScreenPosition {
  /** That of any CSS transforms and zoom around it. Turning it makes this somewhat larger. */
  readonly scale: number;
  readonly #rect: DOMRect;
  readonly #isRendered: boolean;

  /** `probe` covers `box`, which is relative to the padding box of the host of its shadow root. */
  constructor(
    private readonly probe: Element,
    private readonly box: Rect,
    private readonly screen: Screen,
  ) {
    const rect = (this.#rect = probe.getBoundingClientRect());
    const [shown, own] = [Math.hypot(rect.width, rect.height), Math.hypot(box.width, box.height)];
    this.#isRendered = shown > 0 || probe.getClientRects().length > 0;
    // The page rounds boxes to fractions of a pixel.
    this.scale = shown > 0 && own > 1 && Math.abs(shown - own) > 0.1 ? shown / own : 1;
  }

  /** The corner of the content box, if its pixels are the page's. */
  get origin(): { x: number; y: number } {
    return this.scale === 1 ? this.#rect : { x: 0, y: 0 };
  }

  /**
   * Device pixels per CSS pixel. Zoom goes in steps, so that not every change of it draws again.
   * Shrunken text is drawn no coarser than `leastScale`, since it may well be about to grow.
   */
  pixelRatio(leastScale: number): number {
    const scale = Math.max(this.scale, leastScale);
    const ratio = this.screen.pixelRatio * scale;
    if (scale === 1 && !this.screen.isPinched) return ratio;
    const step = Math.min(2 ** Math.floor(Math.log2(ratio)), 1) / 4;
    return Math.min(Math.ceil(ratio / step - 0.02) * step, MAX_PIXEL_RATIO);
  }

  /** How many of the screen's pixels some ink may lie outside the box. */
  spillOf(ink: Rect): number {
    const { width, height } = this.box;
    const [right, bottom] = [ink.x + ink.width - width, ink.y + ink.height - height];
    return Math.max(0, -ink.x, -ink.y, right, bottom) * this.scale;
  }

  /** How far some ink is from being near the screen: 0 if it is near, and Infinity if hidden. */
  distanceOf(ink: Rect): number {
    if (!this.#isRendered) return Infinity;
    const a = inflate(this.#rect, this.spillOf(ink));
    const b = this.screen.nearby;
    const gapX = Math.max(a.x - b.x - b.width, b.x - a.x - a.width);
    return Math.max(gapX, a.y - b.y - b.height, b.y - a.y - a.height, 0);
  }

  /** What is near the screen, from the corner of the content box. */
  nearby(): Rect {
    const { x, y, width, height } = this.screen.nearby;
    const shadow = this.probe.getRootNode() as ShadowRoot;
    const corners = [0, 1, 2, 3].map((corner) => {
      const point = fromScreen(shadow, x + (corner & 1) * width, y + (corner >> 1) * height);
      return { x: point.x - this.box.x, y: point.y - this.box.y, width: 0, height: 0 };
    });
    return unionOf(corners) ?? rectFrom(0, 0, 0, 0);
  }
}

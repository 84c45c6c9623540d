// Takes: a display list.
// Gives: one figure: paths, gradients, masks and blurs, with the colour glyphs read from their fonts.
import { inflate } from '../../common/rect-math.js';
import type { SystemFont } from '../../font/families/system-font.js';
import { WHITE } from '../list/color.js';
import {
  snap,
  snapBar,
  type BitmapGlyph,
  type DisplayItem,
  type DisplayList,
  type OutlineGlyph,
  type Paint,
} from '../list/display-list.js';
import { colorGlyphOf } from './color-glyphs.js';
import { filled, grouped, masked, placed, silhouette } from './figure.js';
import type { Figure, MaybeFigure, Place, Shape } from './figure.js';
import { glyphPath, rectPath } from './paths.js';
import { textRamp } from './ramps.js';

export interface FigureOptions {
  /** Baselines and bars go on whole pixels of this density, as in the page. With 0 they stay as they are. */
  readonly pixelRatio: number;
  readonly warn: (problem: string) => void;
}

/** How many copies of a picture stand in a ring to thicken it. */
const STAMPS = 24;
const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;

export function figureOf(list: DisplayList, options: FigureOptions): MaybeFigure {
  const all = (items: readonly DisplayItem[]) =>
    grouped(runsOf(items).map((run) => new Run(run[0]!.paint, options).add(run).finish()));
  return grouped(
    list.map(({ items, opacity, cutouts }) => {
      const faces = cutouts?.map((item) => ({ ...item, paint: coverOf(item.paint) }));
      return grouped([masked(all(items), faces && all(faces), true)], opacity);
    }),
  );
}

const coverOf = (paint: Paint): Paint => ({
  ...paint,
  color: WHITE,
  gradient: undefined,
  imageColor: undefined,
});

/** Neighbours that are painted alike. They share one blur, and one gradient. */
function runsOf(items: readonly DisplayItem[]): DisplayItem[][] {
  const runs: DisplayItem[][] = [];
  const keyOf = ({ color, gradient, grow, blur }: Paint) =>
    JSON.stringify([color, gradient, grow, blur]);
  items.forEach((item, index) => {
    const before = items[index - 1]?.paint;
    if (before && (before === item.paint || keyOf(before) === keyOf(item.paint)))
      runs.at(-1)!.push(item);
    else runs.push([item]);
  });
  return runs;
}

/** Gathers the items of one paint. */
class Run {
  readonly #shapes: Shape[] = [];
  /** The letters of system fonts. */
  readonly #letters: Figure[] = [];
  /** What has colours of its own. */
  readonly #pictures: Figure[] = [];

  constructor(
    private readonly paint: Paint,
    private readonly options: FigureOptions,
  ) {}

  add(items: readonly DisplayItem[]): this {
    const { pixelRatio } = this.options;
    for (const item of items) {
      const y = pixelRatio ? snap(item.y, pixelRatio) : item.y;
      if (item.kind === 'outline') this.#addGlyph(item, y);
      else if (item.kind === 'bitmap') this.#addSystemGlyph(item, y);
      else {
        const bar = pixelRatio ? snapBar(item, pixelRatio) : item;
        this.#shapes.push({ path: rectPath(bar), x: 0, y: 0, scale: 1 });
      }
    }
    return this;
  }

  finish(): MaybeFigure {
    const { gradient, imageColor, grow, blur } = this.paint;
    let ink = grouped([filled(this.#shapes, this.paint.color, grow), ...this.#letters]);
    const pictures = grouped(this.#pictures);
    if (blur > 0) return silhouette(grouped([ink, pictures]), this.paint.color, blur);
    if (ink && gradient) {
      const bounds = inflate(ink.bounds, ink.bounds.height / 8);
      ink = masked(
        { kind: 'gradient', bounds, path: rectPath(bounds), ramp: textRamp(gradient) },
        ink,
      );
    }
    return grouped([ink, imageColor ? pictures : silhouette(pictures, this.paint.color)]);
  }

  #addGlyph({ font, id, x, fontSize }: OutlineGlyph, y: number): void {
    const { gradient, grow } = this.paint;
    const scale = fontSize / font.unitsPerEm;
    const foreground = gradient?.stops[0]!.color ?? this.paint.color;
    const glyph = colorGlyphOf(font, id, foreground, this.options.warn);
    if (!glyph) {
      const path = glyphPath(font, id);
      if (path) this.#shapes.push({ path, x, y, scale });
    } else if (glyph.paths && grow > 0) {
      for (const path of glyph.paths) this.#shapes.push({ path, x, y, scale });
    } else if (glyph.figure) this.#addPicture(glyph.figure, { x, y, scale });
  }

  #addSystemGlyph({ font, text, x, fontSize }: BitmapGlyph, y: number): void {
    const isEmoji = EMOJI.test(text);
    const grow = isEmoji ? 0 : this.paint.grow;
    // Only a canvas could tell its ink, so this has room for any.
    const width = ((font as SystemFont).measure(text) ?? 1) * fontSize;
    const bounds = inflate(
      { x: 0, y: -fontSize, width, height: 1.25 * fontSize },
      fontSize / 3 + grow,
    );
    const style = { font: font.css(fontSize), lang: font.lang, color: this.paint.color, grow };
    const figure: Figure = { kind: 'text', bounds, text, ...style };
    if (isEmoji) this.#addPicture(figure, { x, y, scale: 1 });
    else this.#letters.push(placed(figure, { x, y, scale: 1 }));
  }

  #addPicture(figure: Figure, place: Place): void {
    const { grow } = this.paint;
    this.#pictures.push(placed(figure, place));
    for (let index = 0; grow > 0 && index < STAMPS; index++) {
      const angle = (2 * Math.PI * index) / STAMPS;
      const [x, y] = [place.x + grow * Math.cos(angle), place.y + grow * Math.sin(angle)];
      this.#pictures.push(placed(figure, { ...place, x, y }));
    }
  }
}

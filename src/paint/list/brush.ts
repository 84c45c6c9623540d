// Turns one shape of the text into all its items: its face, its effects and its materials.
import type { Rect } from '../../common/rects.js';
import type { FieldMode } from '../../field/glyph-fields.js';
import type { Glyph } from '../../font/families/glyph.js';
import type { MaterialModifier } from '../../markup/modifiers/material.js';
import type { MaterialInstance, TextMaterial } from '../../materials/material.js';
import type { Appearance, MaterialUse, TextGradient } from '../../text-style/appearance.js';
import { multiply, opaque, parseColor, WHITE, type Color } from './color.js';
import type { DisplayItem, Gradient, Paint, Shading } from './display-list.js';
import { effectsOf } from './effects.js';
import { Depth, type Layers, type OpenLayer } from './layers.js';

/** What all the brushes of one text share. */
export interface SharedPaint {
  readonly layers: Layers;
  readonly color: Color;
  readonly tint: Color;
  readonly mode: FieldMode;
  place(gradient: TextGradient, current: Color): Gradient | undefined;
  canShade(material: TextMaterial): boolean;
  report(error: unknown): void;
}

interface EffectCopy {
  readonly layer: OpenLayer;
  readonly paint: Paint;
  readonly x: number;
  readonly y: number;
}

const MATERIAL_DEPTHS = {
  under: Depth.UnderMaterial,
  replace: Depth.ReplacingMaterial,
  over: Depth.OverMaterial,
};

/** Every paint starts as this, so that all have one shape and the renderers' loops stay fast. */
export const PLAIN: Paint = {
  color: WHITE,
  gradient: undefined,
  grow: 0,
  blur: 0,
  mode: 'sdf',
  imageColor: undefined,
  hollow: false,
  isStroke: false,
  shading: undefined,
};

/** A system font's emoji, or a colour font's glyph under the private character that it is given. */
const EMOJI = /[\p{Emoji_Presentation}\u{f0000}-\u{fffff}]|\ufe0f/u;

/** One appearance at one font size. */
export class Brush {
  readonly #copies: EffectCopy[] = [];
  readonly #face: Paint;
  readonly #alpha: number;
  readonly #isSeeThrough: boolean = false;

  /** `revealed` multiplies its opacity. A decoration has its own `depth`, and may have its `ownColor`. */
  constructor(
    private readonly shared: SharedPaint,
    readonly appearance: Appearance,
    readonly fontSize: number,
    readonly revealed = 1,
    depth: number = Depth.Face,
    ownColor?: string,
  ) {
    const { layers } = shared;
    const opacity = revealed * (appearance.opacity ?? 1);
    const tint = opacity < 1 ? multiply(shared.tint, [1, 1, 1, opacity]) : shared.tint;
    // Browsers mitre the corners of a stroke.
    const mode = appearance.stroke ? 'msdf' : shared.mode;
    const current = parseColor(appearance.color, shared.color);
    const wanted = ownColor === undefined ? appearance.gradient : undefined;
    const gradient = wanted && shared.place(wanted, current);
    const color = multiply(
      gradient ? WHITE : parseColor(ownColor ?? appearance.fill, current),
      tint,
    );
    this.#alpha = color[3];
    this.#face = faceOf(opaque(color), gradient, mode, opaque(tint));
    this.#copies.push({ layer: layers.at(depth, color[3]), paint: this.#face, x: 0, y: 0 });

    const isTranslucent = color[3] < 1 || !!gradient?.stops.some((stop) => stop.color[3] < 1);
    for (const { depth, x, y, grow, blur, color, isStroke = false } of effectsOf(
      appearance,
      fontSize,
    )) {
      const ink = multiply(parseColor(color, current), tint);
      const hollow = isTranslucent && depth === Depth.Outline;
      const paint = { ...PLAIN, color: opaque(ink), grow, blur, mode, hollow, isStroke };
      this.#copies.push({ layer: layers.at(depth, ink[3]), paint, x, y });
      this.#isSeeThrough ||= hollow;
    }
  }

  /** Adds a glyph, or else a `bar` that belongs to it. */
  add(glyph: Glyph, bar?: Rect): void {
    if (this.appearance.materials && this.#addMaterials(glyph, bar)) return;
    for (const { layer, paint, x, y } of this.#copies) {
      layer.items.push(itemOf(glyph, bar, paint, x, y));
    }
    if (this.#isSeeThrough) this.shared.layers.cutouts.push(itemOf(glyph, bar, this.#face, 0, 0));
  }

  /** Returns whether one of them replaces the plain text. */
  #addMaterials(glyph: Glyph, bar: Rect | undefined): boolean {
    const { shared } = this;
    const isEmoji = !bar && glyph.text !== undefined && EMOJI.test(glyph.text);
    let isReplaced = false;
    for (const use of this.appearance.materials!) {
      const modifier = use.modifier as MaterialModifier;
      const instance = isEmoji ? modifier.emojiInstance : modifier.instance;
      if (!instance || !shared.canShade(instance.material)) continue;
      const tint = multiply(parseColor(use.tint, WHITE), [1, 1, 1, this.#alpha]);
      const paint = {
        ...this.#face,
        color: multiply(this.#face.color, tint),
        imageColor: multiply(this.#face.imageColor!, tint),
        shading: this.#shadingOf(glyph, use, instance),
      };
      const { renderOrder, sortIndex } = modifier;
      const layer = shared.layers.at(MATERIAL_DEPTHS[renderOrder], 1, instance, sortIndex);
      layer.items.push(itemOf(glyph, bar, paint, 0, 0));
      isReplaced ||= renderOrder === 'replace';
    }
    return isReplaced;
  }

  #shadingOf(glyph: Glyph, use: MaterialUse, { material }: MaterialInstance): Shading {
    const modifier = use.modifier as MaterialModifier;
    const { cluster, x, y, advance, fontSize } = glyph;
    const { start, end } = use;
    const index = cluster - start;
    const padding = modifier.paddingFor(material) * fontSize;
    try {
      const data = modifier.dataFor({ cluster, index, start, end, x, y, advance, fontSize });
      return { index, padding, data };
    } catch (error) {
      this.shared.report(error);
      return { index, padding, data: [modifier.constantData0, modifier.constantData1] };
    }
  }
}

/** Written out, since every label needs one and a spread costs several times as much. */
function faceOf(
  color: Color,
  gradient: Paint['gradient'],
  mode: FieldMode,
  imageColor: Color,
): Paint {
  return {
    color,
    gradient,
    grow: 0,
    blur: 0,
    mode,
    imageColor,
    hollow: false,
    isStroke: false,
    shading: undefined,
  };
}

function itemOf(
  glyph: Glyph,
  bar: Rect | undefined,
  paint: Paint,
  byX: number,
  byY: number,
): DisplayItem {
  const { fontSize } = glyph;
  const x = (bar ?? glyph).x + byX;
  const y = (bar ?? glyph).y + byY;
  if (bar) return { kind: 'bar', x, y, fontSize, paint, width: bar.width, height: bar.height };
  return glyph.text === undefined
    ? { kind: 'outline', x, y, fontSize, paint, font: glyph.font, id: glyph.id }
    : { kind: 'bitmap', x, y, fontSize, paint, font: glyph.font, text: glyph.text };
}

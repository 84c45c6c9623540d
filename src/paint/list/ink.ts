// Where a display list draws. Nothing here makes a field or needs a WebGL context.
import { inflate, unionOf } from '../../common/rect-math.js';
import type { Rect } from '../../common/rects.js';
import { MITRE_LIMIT } from '../../field/mitres.js';
import { extentOf } from '../../font/faces/extents.js';
import type { TextMaterial } from '../../materials/material.js';
import { measureInk } from './browser-glyphs.js';
import type { DisplayItem, DisplayList, Layer } from './display-list.js';
import { BLUR_REACH } from './effects.js';

/** Glyphs that are drawn with one shader. */
export interface DrawBatch {
  /** Undefined for plain text and its effects. */
  readonly material: TextMaterial | undefined;
  /** A glyph counts again for its outline, its glow and each shadow. Spaces do not count. */
  readonly glyphCount: number;
  /** The box around all that it may draw. */
  readonly bounds: Rect;
}

function shapeOf(item: DisplayItem): Rect | undefined {
  if (item.kind === 'bar') return item;
  const { x, y, fontSize } = item;
  const isOutline = item.kind === 'outline';
  const box = isOutline ? extentOf(item.font, item.id) : measureInk(item, fontSize);
  const scale = isOutline ? fontSize : 1;
  return (
    box && {
      x: x + box.x * scale,
      y: y + box.y * scale,
      width: box.width * scale,
      height: box.height * scale,
    }
  );
}

/** The box around all that an item may draw, or undefined for a space. */
export function inkOfItem(item: DisplayItem, { material }: Layer): Rect | undefined {
  const { grow, blur, mode, shading } = item.paint;
  const reach =
    grow * (mode === 'msdf' ? MITRE_LIMIT : 1) +
    blur * BLUR_REACH +
    (shading?.padding ?? 0) +
    (material?.material.displacement ?? 0) * item.fontSize;
  const shape = shapeOf(item);
  return shape && reach > 0 ? inflate(shape, reach) : shape;
}

const inksOf = (layer: Layer) => layer.items.map((item) => inkOfItem(item, layer));

export function inkOf(list: DisplayList): Rect | undefined {
  return unionOf(list.map((layer) => unionOf(inksOf(layer))));
}

/** In the order of drawing. */
export function batchesOf(list: DisplayList): DrawBatch[] {
  const groups: Layer[][] = [];
  for (const layer of list) {
    const last = groups.at(-1);
    if (last && last[0]!.material === layer.material) last.push(layer);
    else groups.push([layer]);
  }
  return groups.flatMap((layers) => {
    const items = layers.flatMap(({ items }) => items);
    const glyphCount = items.filter((item) => item.kind !== 'bar' && shapeOf(item)).length;
    const bounds = inkOf(layers);
    return bounds ? { material: layers[0]!.material?.material, glyphCount, bounds } : [];
  });
}

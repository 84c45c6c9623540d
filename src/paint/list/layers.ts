import type { MaterialInstance } from '../../materials/material.js';
import type { DisplayItem, DisplayList, Layer } from './display-list.js';

/** From back to front. Each is drawn for the whole text, so no outline covers another's face. */
export const Depth = {
  Highlight: -2e6,
  UnderMaterial: -1e6,
  FirstShadow: -4,
  Glow: -3,
  Outline: -2,
  StrokeUnderFill: -1,
  Face: 0,
  ReplacingMaterial: 1,
  Stroke: 1.5,
  Strikethrough: 2,
  OverMaterial: 3,
} as const;

export interface OpenLayer extends Layer {
  readonly depth: number;
  readonly sortIndex: number;
  readonly items: DisplayItem[];
  cutouts: DisplayItem[] | undefined;
}

/** Sorts items into the layers of a display list. */
export class Layers {
  /** The translucent faces that have an outline. */
  readonly cutouts: DisplayItem[] = [];
  readonly #layers: OpenLayer[] = [];

  at(depth: number, alpha: number, material?: MaterialInstance, sortIndex = 0): OpenLayer {
    const opacity = Math.round(alpha * 255) / 255;
    for (const layer of this.#layers) {
      const isAlike = layer.depth === depth && layer.opacity === opacity;
      if (isAlike && layer.material === material) return layer;
    }
    const layer = { depth, sortIndex, opacity, material, items: [], cutouts: undefined };
    this.#layers.push(layer);
    return layer;
  }

  finish(): DisplayList {
    const layers = this.#layers.filter(({ items, opacity }) => items.length > 0 && opacity > 0);
    for (const layer of layers) {
      if (layer.depth === Depth.Outline && this.cutouts.length > 0) layer.cutouts = this.cutouts;
    }
    return layers.sort((a, b) => a.depth - b.depth || a.sortIndex - b.sortIndex);
  }
}

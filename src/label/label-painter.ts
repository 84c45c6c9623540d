// Keeps the records of one label: draws them again as the label changes, and finer as a camera nears it.
import { MaterialModifier } from '../markup/modifiers/material.js';
import { TextureWatch } from '../paint/gpu/texture-watch.js';
import { densityFor, STAY } from '../panel/draw/density.js';
import { FINEST } from '../panel/draw/glyphs.js';
import type { Space } from '../panel/views/space.js';
import type { PictureUser } from './inline-pictures.js';
import { listLabel } from './label-list.js';
import { LabelRecords } from './records/label-records.js';
import { freedWith } from './records/label-store.js';
import type { SetText } from './typeset.js';
import { EM } from './units.js';

/** Screen pixels to a pixel of the layout. Glyphs are made for 32 to an em, until they are seen larger. */
const LEAST_DENSITY = 32 / EM;
const MOST_DENSITY = FINEST / EM;

export interface PaintedLabel extends PictureUser {
  readonly reveal: number | undefined;
  readonly opacity: number;
  /** That of its colour. */
  readonly alpha: number;
  /** Has it painted again. */
  repaint(): void;
}

export class LabelPainter {
  readonly records = freedWith(this, new LabelRecords());
  #density = LEAST_DENSITY;
  #neededAt = 0;
  #alpha = 1;
  /** Undefined if it has no outline, and so looks the same either way. */
  #isFaded: boolean | undefined;
  #textures: TextureWatch | undefined;

  /** Whether the records suit the label's colour and opacity. */
  suits({ alpha, opacity }: PaintedLabel): boolean {
    return alpha === this.#alpha && (this.#isFaded ?? opacity < 1) === opacity < 1;
  }

  /** Takes how dense a camera sees the label at a time. Returns whether it has to be painted again. */
  see(needed: number, time: number): boolean {
    const density = this.#density;
    const wanted = densityFor(needed, LEAST_DENSITY, MOST_DENSITY);
    if (wanted === LEAST_DENSITY && density === LEAST_DENSITY) return false;
    if (wanted >= density / 2) this.#neededAt = time;
    if (wanted <= density && time - this.#neededAt < STAY) return false;
    this.#density = wanted;
    return true;
  }

  paint(label: PaintedLabel, set: SetText, space: Space | undefined): void {
    const { alpha, opacity, reveal } = label;
    this.#alpha = alpha;
    this.#isFaded = set.appearances.some(({ appearance }) => appearance.outline)
      ? opacity < 1
      : undefined;
    try {
      const look = { alpha, isFaded: !!this.#isFaded, reveal, unready: this.#unready(label, set) };
      this.records.write(listLabel(set, look, label), this.#density, space);
    } catch (error) {
      this.records.clear();
      label.report(error);
    }
  }

  dispose(): void {
    this.#textures?.follow([]);
    this.records.dispose();
  }

  /** The materials whose textures are loading or at fault. */
  #unready(label: PaintedLabel, { styled, hasMaterials }: SetText): object[] | undefined {
    if (!hasMaterials && !this.#textures) return undefined;
    const modifiers = [...(styled?.modifiers ?? [])].filter(
      (each) => each instanceof MaterialModifier,
    );
    this.#textures ??= new TextureWatch({
      isInScene: () => true,
      report: (error) => label.report(error),
      waitFor: (loading) => label.waitFor(loading),
      changed(isListStale) {
        if (isListStale) label.repaint();
      },
    });
    this.#textures.follow(modifiers);
    return this.#textures.unready();
  }
}

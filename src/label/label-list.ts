// A label's display list.
import { hasColor } from '../font/families/glyph.js';
import { asBitmaps } from '../paint/fonts/color-fonts.js';
import type { Color } from '../paint/list/color.js';
import { addDecorations } from '../paint/list/decorations.js';
import type { DisplayList } from '../paint/list/display-list.js';
import { withoutMaterials } from '../paint/list/rejected-materials.js';
import { listText } from '../paint/list/text-list.js';
import { hasLines } from '../text-style/appearance.js';
import type { Reveal } from '../text-style/css-terms.js';
import { boundariesOf, revealOf } from '../text/reveal.js';
import type { TextLayout } from '../text/text-layout.js';
import { pictureLayers, type PictureUser } from './inline-pictures.js';
import { addedGlyphsOf, type SetText } from './typeset.js';

export interface LabelLook {
  /** That of the label's colour. */
  readonly alpha: number;
  /** Whether the label as a whole is translucent. */
  readonly isFaded: boolean;
  readonly reveal: number | undefined;
  /** The material modifiers whose text is to be plain for now. */
  readonly unready: readonly object[] | undefined;
}

/** It changes no colour, and makes an outline hollow, so that it does not show through the face. */
const FADING: Color = [1, 1, 1, 0.9999];

/** Where each grapheme of a layout starts, and where the last ends. */
export const graphemesOf = ({ shaped }: TextLayout): number[] => boundariesOf(shaped.text, shaped);

function revealIn(layout: TextLayout, count: number | undefined): Reveal | undefined {
  if (count === undefined || count >= graphemesOf(layout).length - 1) return undefined;
  const { start, end, opacity } = revealOf(Math.max(count, 0), graphemesOf(layout), layout);
  const { collapsed } = layout.parts.prepared;
  return { start: collapsed.toSource(start), end: collapsed.toSource(end), opacity };
}

/** What takes the label's colour is listed in -1, which the shader replaces. So a new colour needs no list. */
export function listLabel(set: SetText, look: LabelLook, user: PictureUser): DisplayList {
  const { layout, text, style, styled, appearances: runs } = set;
  const report = (error: unknown): void => user.report(error);
  const painted = {
    layout,
    text,
    appearances: look.unready?.length ? withoutMaterials(runs, look.unready) : runs,
    color: [-1, -1, -1, look.alpha] as const,
    tint: look.isFaded ? FADING : undefined,
    renderMode: style.settings.renderMode,
    addedGlyphs: addedGlyphsOf(set, report),
    reveal: revealIn(layout, look.reveal),
  };
  const list = listText(painted, {
    decorate: runs.some(({ appearance }) => hasLines(appearance)) ? addDecorations : undefined,
    substitute: (glyphs) =>
      glyphs.some(hasColor) ? asBitmaps(glyphs, painted, (work) => user.waitFor(work)) : glyphs,
    report,
  });
  return styled?.objects.length ? [...list, ...pictureLayers(layout, painted.reveal, user)] : list;
}

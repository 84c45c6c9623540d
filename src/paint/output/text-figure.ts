// Takes: a layout, and how its text looks.
// Gives: its figure, by way of the display list, which `drawText` and `textToSvg` then draw.
import { messageOf } from '../../common/messages.js';
import type { Font } from '../../font/faces/font.js';
import type { Glyph } from '../../font/families/glyph.js';
import type { Appearance, AppearanceRun } from '../../text-style/appearance.js';
import { Mesh } from '../../text/mesh.js';
import type { TextLayout } from '../../text/text-layout.js';
import { colorText, readColor } from '../figures/css-colors.js';
import type { MaybeFigure } from '../figures/figure.js';
import { figureOf } from '../figures/list-figure.js';
import { addDecorations } from '../list/decorations.js';
import { USUAL_FONT } from '../list/line-places.js';
import { listText } from '../list/text-list.js';
import { colorOption, effectOptions, warnOnce, type Caller } from './options.js';
import type { TextPaintOptions } from './options.js';
import { styledLayout } from './styled-layout.js';

type Warn = (problem: string) => void;

export function textFigure(
  caller: Caller,
  source: TextLayout,
  options: TextPaintOptions,
  pixelRatio: number,
): MaybeFigure {
  const warn: Warn = (problem) => warnOnce(caller, problem);
  const { layout, appearances: own } = styledLayout(source);
  const color = colorOption(caller, options);
  const effects = effectOptions(caller, options, layout.lines.at(-1)?.end ?? 0);
  const appearances = own.map(({ start, appearance }): AppearanceRun => {
    return { start, appearance: withPlainColors({ ...effects, ...appearance }, warn) };
  });
  const mesh = new Mesh(layout);
  for (const error of source.styled?.beforeMesh(mesh) ?? []) warn(messageOf(error));
  const isDecorated = appearances.some(({ appearance: a }) => a.underline ?? a.strikethrough);

  const list = listText(
    { layout, appearances, color, addedGlyphs: mesh.added },
    {
      decorate(shared, text, glyphs, baseline) {
        if (isDecorated) addDecorations(shared, text, withoutSystemInk(glyphs), baseline);
      },
      canShade({ name }) {
        warn(`The material "${name}" needs WebGL, so its text is plain.`);
        return false;
      },
      report: (error) => warn(messageOf(error)),
    },
  );
  return figureOf(list, { pixelRatio, warn });
}

/** The display list would ask a browser about any other form of colour. */
function withPlainColors(appearance: Appearance, warn: Warn): Appearance {
  const plain = (css: string | undefined): string | undefined => {
    if (css === undefined || /^currentcolor$/i.test(css)) return undefined;
    const color = readColor(css);
    if (!color) warn(`"${css}" is not a colour. Using that of the text.`);
    return color && colorText(color);
  };
  const recolored = <Part extends { readonly color?: string | undefined }>(part: Part): Part => ({
    ...part,
    color: plain(part.color),
  });
  const { color, gradient, outline, shadows, glow, underline, strikethrough } = appearance;
  return {
    color: plain(color),
    gradient: gradient && { ...gradient, stops: gradient.stops.map(recolored) },
    outline: outline && recolored(outline),
    shadows: shadows?.map(recolored),
    glow: glow && recolored(glow),
    underline: underline && recolored(underline),
    strikethrough: strikethrough && recolored(strikethrough),
    materials: appearance.materials,
  };
}

/** Only a page could tell where a system font's glyph has ink, so an underline runs through it. */
function withoutSystemInk(glyphs: Glyph[]): Glyph[] {
  const blank: Pick<Font, 'id' | 'syntheticBold' | 'outline'> & { metrics: object } = {
    id: NaN,
    syntheticBold: true,
    metrics: USUAL_FONT.metrics,
    outline: () => ({ commands: new Uint8Array(), coordinates: new Float32Array() }),
  };
  return glyphs.map((glyph) =>
    glyph.text === undefined ? glyph : { ...glyph, text: undefined, font: blank as Font },
  );
}

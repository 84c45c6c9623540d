// A glyph with colours of its own has no outline for a distance field, so the browser draws it.
import { Font } from '../../font/font.js';
import type { FontList } from '../../font/stack.js';
import type { SystemFont } from '../../font/system-font.js';
import type { Glyph } from '../../text/place-glyphs.js';
import type { TextLayout } from '../../text/text-layout.js';
import { lendFont } from '../fonts/browser-faces.js';
import { systemFonts } from '../fonts/system-fonts.js';

/** The loaded fonts of a list that have colour glyphs. */
export function colorFontsOf(fonts: FontList): Font[] {
  return fonts
    .flatMap((entry) =>
      entry instanceof Font ? entry : entry.faces.flatMap(({ font }) => font ?? []),
    )
    .filter((font) => font.face.hasColor);
}

/** Set while the browser is still reading one of these fonts. It never rejects. */
export function untilLent(fonts: readonly Font[]): Promise<unknown> | undefined {
  const waiting = fonts
    .map((font) => lendFont(font).face)
    .filter(({ status }) => /load(ing)$|^un/.test(status));
  return waiting.length > 0 ? Promise.allSettled(waiting.map(({ loaded }) => loaded)) : undefined;
}

const system = () => systemFonts({ fontWeight: 400, fontStyle: 'normal', lang: '' });

function lentFont(font: Font): SystemFont {
  const { name } = lendFont(font);
  return {
    lang: '',
    css: (fontSize) => `${fontSize}px "${name}", sans-serif`,
    measure: (text) => system().measure(text),
  };
}

/** The glyphs of some lines, with each colour glyph turned into the text that draws it. */
export function* withColorAsText(
  layout: TextLayout,
  text: string,
  startLine: number,
  endLine: number,
): Generator<Glyph> {
  const lent = new Map<Font, SystemFont>();
  let drawn = -1;
  for (const glyph of layout.glyphs(startLine, endLine)) {
    if (glyph.text !== undefined || !glyph.font.face.hasColor) {
      yield glyph;
      continue;
    }
    const { font, id, cluster } = glyph;
    const isColor = font.isColorGlyph(id);
    if (!isColor && font.outline(id).commands.length > 0) {
      yield glyph;
    } else if (cluster !== drawn) {
      drawn = cluster;
      if (!lent.has(font)) lent.set(font, lentFont(font));
      // What has neither, such as an SVG glyph, is left to the system's fonts.
      const grapheme = text.slice(cluster, layout.nextCaretOffset(cluster));
      yield { ...glyph, font: isColor ? lent.get(font)! : system(), text: grapheme };
    }
  }
}

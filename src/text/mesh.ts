import type { Glyph } from '../font/families/glyph.js';
import type { TextMesh } from '../markup/styles/modifier.js';
import { flowText } from './breaking/flow.js';
import { glyphsOf } from './queries/place-glyphs.js';
import { ShapedText } from './shaping/shaped-text.js';
import type { TextLayout } from './text-layout.js';

// A layout has its markup's ranges, and their modifiers are shown the layout. Markup is the lower
// layer, so its half of that circle is declared here.
declare module '../markup/styles/modifier.js' {
  interface TextMesh {
    readonly layout: TextLayout;
  }
}

export type { TextMesh };

/** Gathers the glyphs that hooks add to a placed text. */
export class Mesh implements TextMesh {
  readonly added: Glyph[] = [];

  constructor(readonly layout: TextLayout) {}

  addGlyph(glyph: Glyph): void {
    const { font, id, fontSize, x, y, cluster = 0, advance = 0 } = glyph as Partial<Glyph>;
    if (!font || ![id, fontSize, x, y, cluster].every(Number.isFinite)) {
      throw new TypeError('A glyph needs a font, and a finite id, fontSize, x and y.');
    }
    this.added.push({ ...glyph, cluster, advance });
  }

  addText(text: string, { x, y, offset = 0 }: { x: number; y: number; offset?: number }): void {
    const { shaped, scale: fontScale } = this.layout;
    const style = { ...shaped.styleAt(offset), baselineShift: 0, offset: [0, 0] as const };
    const styles = [{ end: text.length, style }];
    const flow = flowText(new ShapedText(text, { style, styles }, {}, shaped.context), {
      fontScale,
    });
    const top = y - (flow.lines[0]?.baseline ?? 0);
    for (const line of flow.lines) {
      for (const glyph of glyphsOf(flow, line, () => offset)) {
        this.addGlyph({ ...glyph, x: x + glyph.x, y: top + glyph.y });
      }
    }
  }
}

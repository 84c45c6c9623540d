/**
 * Fonts and text layout. Nothing here needs a DOM.
 *
 * ```js
 * import { layoutText, loadFont } from 'glyphframe/text';
 *
 * const font = await loadFont('/NotoSansArabic.ttf');
 * const laid = layoutText('مرحبا بالعالم', { fonts: [font], fontSize: 20, width: 300 });
 * for (const { font, id, x, y } of laid.glyphs()) draw(font.outline(id), x, y);
 * const narrow = laid.reflow({ width: 80 });
 * ```
 *
 * @module
 */
export type { GlyphImage } from './field/atlas.js';
export { generateMsdf } from './field/msdf.js';
export { generateSdf, type FieldOptions } from './field/sdf.js';

export { loadDefaultFont } from './font/families/default-font.js';
export type { FontAxis } from './font/faces/face.js';
export { FontFamily, type FaceDescriptor, type FontStyle } from './font/families/family.js';
export { FontError } from './font/files/font-error.js';
export { Font, type DecorationMetrics, type FontMetrics } from './font/faces/font.js';
export { loadFont, type FontSource, type LoadFontOptions } from './font/faces/load.js';
export { PathCommand, type Outline } from './font/faces/outline.js';
export { registerFontFamily, unregisterFontFamily } from './font/families/registry.js';
export type { FontList } from './font/families/stack.js';
export type { SystemFont, SystemFonts } from './font/families/system-font.js';

export * from './markup/index.js';

export { layoutText, layoutTextWhenReady } from './text/layout-text.js';
export type { PlacedObject } from './text/queries/place-objects.js';
export type * from './text-style/options.js';
export type * from './text/options.js';
export type { TextMesh } from './text/mesh.js';
export type { FontGlyph, Glyph, SystemGlyph } from './font/families/glyph.js';
export type { Affinity, Caret, TextHit, TextRect } from './text/queries/queries.js';
export { TextFitter, type FontSizeRange } from './text/text-fitter.js';
export type { TextLayout, TextLine } from './text/text-layout.js';

export type { BoxOptions } from './text/boxes/box-options.js';
export { BoxShape, type BoxShapeOptions } from './text/boxes/box-shape.js';
export { fillBoxes, type FilledBoxes } from './text/boxes/fill-boxes.js';
export type { FilledBox } from './text/boxes/filled-box.js';
export type { Contour, ContourLength } from './text/boxes/points.js';

export { drawText, type DrawTextOptions, type TextContext } from './paint/output/draw-text.js';
export type { TextPaintOptions } from './paint/output/options.js';
export { textToSvg, type TextToSvgOptions } from './paint/output/text-to-svg.js';

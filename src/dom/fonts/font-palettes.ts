// CSS Fonts 4 §9: `font-palette` and `@font-palette-values`, as a font's CPAL table with that one palette.
import { split } from '../../common/split.js';
import type { Font } from '../../font/faces/font.js';
import { FontFamily } from '../../font/families/family.js';
import { readSfnt, viewOf } from '../../font/files/sfnt.js';
import type { Palette } from '../../paint/fonts/color-fonts.js';
import { parseColor } from '../../paint/list/color.js';
import { applies, familyNames } from './font-face-rules.js';
import { findFamily } from './page-fonts.js';

/** The flags in CPAL's array of palette types. */
const BACKGROUNDS: Partial<Record<string, number>> = { light: 1, dark: 2 };
/** In bytes, with the index of one palette. */
const HEADER_SIZE = 14;

const tables = new WeakMap<Font, Uint8Array | undefined>();
const warned = new Set<string>();

/** Undefined for the font's normal colours, as when it has no such palette. */
export function paletteFor(font: Font, value: string): Palette | undefined {
  const rule = value.startsWith('--') ? findRule(value, font) : undefined;
  if (!rule && value.startsWith('--')) warnOfMissingRule(value, font);
  if (!rule && !BACKGROUNDS[value]) return undefined;
  if (!tables.has(font)) tables.set(font, readSfnt(font.bytes(), 0).tables.get('CPAL')?.slice());
  const original = tables.get(font);
  const table = original && tableWith(original, rule?.basePalette ?? value);
  if (!table) return undefined;
  for (const override of split(rule?.overrideColors ?? '', ',')) {
    const [index, color] = split(override, ' ');
    const [red, green, blue, alpha] = parseColor(color);
    const at = HEADER_SIZE + 4 * Number(index);
    if (at < table.length)
      table.set(
        [blue, green, red, alpha].map((share) => Math.round(share * 255)),
        at,
      );
  }
  return { key: table.join(), table };
}

function warnOfMissingRule(name: string, { familyName }: Font): void {
  const message =
    `font-palette: ${name} has no @font-palette-values rule for "${familyName}" in the document's ` +
    'readable style sheets. Using the normal palette.';
  if (!warned.has(message)) console.warn(message);
  warned.add(message);
}

/** A table of version 0 whose only palette is `base`. Undefined if the original is cut short. */
function tableWith(original: Uint8Array, base: string): Uint8Array | undefined {
  const view = viewOf(original);
  try {
    const count = view.getUint16(2);
    const start = view.getUint32(8) + 4 * view.getUint16(12 + 2 * indexOf(base, view));
    const table = new Uint8Array(HEADER_SIZE + 4 * count);
    const header = viewOf(table);
    header.setUint16(2, count);
    header.setUint16(4, 1);
    header.setUint16(6, count);
    header.setUint32(8, HEADER_SIZE);
    table.set(original.subarray(start, start + 4 * count), HEADER_SIZE);
    return table;
  } catch {
    return undefined;
  }
}

/** That of the palette that a number, `light` or `dark` names, or else 0. */
function indexOf(base: string, cpal: DataView): number {
  const count = cpal.getUint16(4);
  const flag = BACKGROUNDS[base];
  if (!flag) return Number(base) < count ? Number(base) : 0;
  const types = cpal.getUint16(0) > 0 ? cpal.getUint32(12 + 2 * count) : 0;
  for (let index = 0; types && index < count; index++) {
    if (cpal.getUint32(types + 4 * index) & flag) return index;
  }
  return 0;
}

/** The last rule of a name that is for the font's family. */
function findRule(name: string, font: Font): CSSFontPaletteValuesRule | undefined {
  const rules = [...document.styleSheets, ...document.adoptedStyleSheets].flatMap(rulesInSheet);
  return rules.findLast(
    (rule) =>
      rule.name === name && familyNames(rule.fontFamily).some((family) => isOf(font, family)),
  );
}

function isOf(font: Font, name: string): boolean {
  if (font.familyName.toLowerCase() === name) return true;
  const family = findFamily(name);
  return family instanceof FontFamily && family.faces.some((face) => face.font?.base === font);
}

function rulesInSheet(sheet: CSSStyleSheet | null): CSSFontPaletteValuesRule[] {
  if (!sheet || sheet.disabled || !applies(sheet.media)) return [];
  try {
    return rulesIn(sheet);
  } catch {
    // The browser does not show the rules of a sheet from another origin.
    return [];
  }
}

function rulesIn({ cssRules }: CSSStyleSheet | CSSGroupingRule): CSSFontPaletteValuesRule[] {
  return [...cssRules].flatMap((rule) => {
    if (rule instanceof CSSStyleRule) return [];
    if (rule instanceof CSSFontPaletteValuesRule) return rule;
    if (rule instanceof CSSImportRule) return rulesInSheet(rule.styleSheet);
    if (rule instanceof CSSMediaRule && !applies(rule.media)) return [];
    if (rule instanceof CSSSupportsRule && !CSS.supports(rule.conditionText)) return [];
    return rule instanceof CSSGroupingRule ? rulesIn(rule) : [];
  });
}

// Reads `@font-face` rules. `document.fonts` lists their faces, but not where the files are.
import type { FaceSettings } from '../../font/faces/font.js';
import type { FaceDescriptor, Range } from '../../font/families/family.js';

export interface FaceRule extends FaceDescriptor {
  /** In lower case. */
  readonly family: string;
}

export interface PageRules {
  readonly rules: FaceRule[];
  /** The URLs of sheets from other origins, whose rules the browser does not show. */
  readonly closed: string[];
}

const STRING = String.raw`"(?:\\.|[^"\\])*"`;
const unquote = (text: string) =>
  text
    .trim()
    .replace(/^"(.*)"$/s, '$1')
    .replace(/\\(.)/g, '$1');

const NAME = new RegExp(`${STRING}|[^,\\s][^,]*`, 'g');

/** The names in a serialised `font-family`, in lower case. */
export function familyNames(list: string): string[] {
  return (list.match(NAME) ?? []).map((name) => unquote(name).toLowerCase());
}

/** `copies` has what was fetched again of the closed sheets. */
export function readPageRules(copies: ReadonlyMap<string, CSSStyleSheet | undefined>): PageRules {
  const found: PageRules = { rules: [], closed: [] };

  function readSheet(sheet: CSSStyleSheet | null, outerBase: string): void {
    if (!sheet || sheet.disabled || !applies(sheet.media)) return;
    const base = sheet.href ?? outerBase;
    let rules;
    try {
      rules = sheet.cssRules;
    } catch {
      rules = copies.get(base)?.cssRules;
      found.closed.push(base);
    }
    readRules(rules ?? [], base);
  }

  function readRules(rules: Iterable<CSSRule>, base: string): void {
    for (const rule of rules) {
      if (rule instanceof CSSStyleRule) continue;
      if (rule instanceof CSSFontFaceRule) found.rules.push(...describe(rule, base));
      else if (rule instanceof CSSImportRule) readSheet(rule.styleSheet, base);
      else if (rule instanceof CSSGroupingRule && holds(rule)) readRules(rule.cssRules, base);
    }
  }

  for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets]) {
    readSheet(sheet, document.baseURI);
  }
  return found;
}

export const applies = ({ mediaText }: MediaList) => !mediaText || matchMedia(mediaText).matches;

function holds(rule: CSSGroupingRule): boolean {
  if (rule instanceof CSSMediaRule) return applies(rule.media);
  return !(rule instanceof CSSSupportsRule) || CSS.supports(rule.conditionText);
}

/** The percentages that the keywords of `font-stretch` stand for. */
const WIDTHS: Partial<Record<string, number>> = {
  ...{ 'ultra-condensed': 50, 'extra-condensed': 62.5, condensed: 75, 'semi-condensed': 87.5 },
  ...{ normal: 100, 'semi-expanded': 112.5, expanded: 125, 'extra-expanded': 150 },
  'ultra-expanded': 200,
};

function rangeOf(value: string): Range | undefined {
  const ends = value.match(/-?[\d.]+/g)?.map(Number);
  return ends && [Math.min(...ends), Math.max(...ends)];
}

/** Reads a list such as `"tnum", "liga" 0`. */
export function tagsIn(list: string): Record<string, number> {
  const settings = list.matchAll(/"(.{4})"\s*([^,]*)/g);
  return Object.fromEntries(
    Array.from(settings, ([, tag, value]) => [
      tag!,
      value === 'off' ? 0 : value && value !== 'on' ? +value : 1,
    ]),
  );
}

function settingsOf(read: (name: string) => string): FaceSettings | undefined {
  const share = (name: string) => parseFloat(read(name)) / 100;
  const overrides = Object.entries({
    ascent: share('ascent-override'),
    descent: share('descent-override'),
    lineGap: share('line-gap-override'),
  }).filter(([, value]) => value >= 0);
  const size = share('size-adjust');
  const [features, variations] = [read('font-feature-settings'), read('font-variation-settings')];
  if (overrides.length === 0 && !(size >= 0) && !(features + variations).includes('"'))
    return undefined;
  return {
    ...(size >= 0 && { size }),
    metrics: Object.fromEntries(overrides),
    features: tagsIn(features),
    variations: tagsIn(variations),
  };
}

function describe({ style }: CSSFontFaceRule, base: string): FaceRule[] {
  const read = (name: string) => style.getPropertyValue(name);
  const sources = read('src').matchAll(
    new RegExp(`url\\((${STRING})\\)(?:\\s*format\\((.*?)\\))?`, 'g'),
  );
  const source = Array.from(sources)
    .filter(([, , format = '']) => !/embedded|svg/.test(format))
    .flatMap(([, url]) => URL.parse(unquote(url!), base)?.href ?? []);
  if (source.length === 0) return [];
  const weight = rangeOf(read('font-weight').replace('bold', '700').replace('normal', '400'));
  const stretch = rangeOf(read('font-stretch').replace(/[a-z-]+/g, (name) => `${WIDTHS[name]}`));
  const slant = rangeOf(read('font-style'));
  const settings = settingsOf(read);
  const unicodeRange = read('unicode-range');
  const rule: FaceRule = {
    family: unquote(read('font-family')).toLowerCase(),
    source,
    style: /italic|oblique (?!0deg)|oblique$/.test(read('font-style')) ? 'italic' : 'normal',
    ...(weight && { weight }),
    ...(stretch && { stretch }),
    ...(slant && { slant }),
    ...(settings && { settings }),
    ...(unicodeRange && !/^U\+0-10FFFF$/i.test(unicodeRange) && { unicodeRange }),
  };
  return [rule];
}

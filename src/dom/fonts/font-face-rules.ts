// Reads `@font-face` rules. `document.fonts` lists their faces, but not where the files are.
import type { FaceDescriptor } from '../../font/families/family.js';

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

const applies = ({ mediaText }: MediaList) => !mediaText || matchMedia(mediaText).matches;

function holds(rule: CSSGroupingRule): boolean {
  if (rule instanceof CSSMediaRule) return applies(rule.media);
  return !(rule instanceof CSSSupportsRule) || CSS.supports(rule.conditionText);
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
  const weights = read('font-weight')
    .replace('bold', '700')
    .replace('normal', '400')
    .match(/[\d.]+/g);
  const range = weights?.map(Number);
  const unicodeRange = read('unicode-range');
  const rule: FaceRule = {
    family: unquote(read('font-family')).toLowerCase(),
    source,
    style: /italic|oblique (?!0deg)|oblique$/.test(read('font-style')) ? 'italic' : 'normal',
    ...(range && { weight: [Math.min(...range), Math.max(...range)] as const }),
    ...(unicodeRange && !/^U\+0-10FFFF$/i.test(unicodeRange) && { unicodeRange }),
  };
  return [rule];
}

// The style rules of a document or a shadow root as one list, in their order, with nesting undone.
import { readableRules, SheetWatch, sheetsOf, type Scope } from './sheet-watch.js';
import { keyOf, masked, replaceIn, splitList, splitPseudo } from './selectors.js';

export interface FlatRule {
  /** One complex selector, less its pseudo-element. */
  readonly selector: string;
  readonly pseudo: string;
  /** See `keyOf`. */
  readonly key: string;
  readonly style: CSSStyleDeclaration;
  /** The preludes of the at-rules around it, outermost first. */
  readonly wrappers: readonly string[];
  /** What its URLs are relative to, if not the document. */
  readonly base: string | null;
}

interface Context {
  readonly selectors: readonly string[];
  readonly wrappers: readonly string[];
  readonly base: string | null;
}

export interface Rules {
  readonly version: number;
  readonly all: readonly FlatRule[];
  readonly unreadable: readonly CSSStyleSheet[];
  /** The full name of each layer, every time that it is declared. */
  readonly layers: readonly string[];
}

const known = new WeakMap<Scope, Rules>();

/** It is the same object until a sheet is seen to have changed. */
export function rulesOf(scope: Scope): Rules {
  const { version } = SheetWatch.of(scope);
  if (known.get(scope)?.version !== version)
    known.set(scope, { version, ...flatten(sheetsOf(scope)) });
  return known.get(scope)!;
}

/** The names of the layers that something with these wrappers lies in, outermost first. */
export const layerPathOf = (wrappers: readonly string[]): string[] =>
  wrappers.flatMap((each) => /^@layer (.*)/.exec(each)?.[1]!.split('.') ?? []);

/** `copyOf` gives what stands in for a sheet that cannot be read. */
export function flatten(
  sheets: readonly CSSStyleSheet[],
  copyOf?: (sheet: CSSStyleSheet) => CSSStyleSheet | undefined,
): Omit<Rules, 'version'> {
  const all: FlatRule[] = [];
  const unreadable: CSSStyleSheet[] = [];
  const layers: string[] = [];
  let layerCount = 0;
  const layer = (name: string, { wrappers }: Context): string => {
    const prelude = `@layer ${name || `gf-unnamed-${layerCount++}`}`;
    layers.push(layerPathOf([...wrappers, prelude]).join('.'));
    return prelude;
  };

  const readSheet = (sheet: CSSStyleSheet | null, outer: readonly string[]): void => {
    if (!sheet || sheet.disabled) return;
    const rules = readableRules(sheet) ?? copyOf?.(sheet)?.cssRules;
    if (!rules) return void unreadable.push(sheet);
    const { mediaText } = sheet.media;
    const wrappers = mediaText ? [...outer, `@media ${mediaText}`] : outer;
    for (const rule of rules) readRule(rule, { selectors: [], wrappers, base: sheet.href });
  };

  const readRule = (rule: CSSRule, outer: Context): void => {
    if (rule instanceof CSSImportRule) {
      const { layerName, supportsText, media } = rule;
      const conditions = [
        layerName !== null && layer(layerName, outer),
        supportsText && `@supports (${supportsText})`,
        media.mediaText && `@media ${media.mediaText}`,
      ];
      return readSheet(rule.styleSheet, [
        ...outer.wrappers,
        ...(conditions.filter((each) => !!each) as string[]),
      ]);
    }
    if (rule instanceof CSSLayerStatementRule) for (const name of rule.nameList) layer(name, outer);
    const { style, cssRules } = rule as Partial<CSSStyleRule>;
    const isStyle = rule instanceof CSSStyleRule;
    if (!isStyle && style && outer.selectors.length === 0) return;
    if (rule instanceof CSSKeyframesRule) return;
    const context = isStyle
      ? {
          ...outer,
          selectors: splitList(rule.selectorText).map((own) => nested(own, outer.selectors)),
        }
      : cssRules
        ? within(rule, outer)
        : outer;
    for (const whole of style?.length ? context.selectors : []) {
      const [selector, pseudo] = splitPseudo(whole);
      const { wrappers, base } = context;
      all.push({ selector, pseudo, key: keyOf(selector), style: style!, wrappers, base });
    }
    for (const inner of cssRules ?? []) readRule(inner, context);
  };

  const within = (rule: CSSRule, outer: Context): Context => {
    const prelude = rule instanceof CSSLayerBlockRule ? layer(rule.name, outer) : preludeOf(rule);
    if (!prelude.startsWith('@scope')) return { ...outer, wrappers: [...outer.wrappers, prelude] };
    const scoped =
      outer.selectors.length > 0
        ? replaceIn(prelude, /&/g, () => `:is(${outer.selectors.join()})`)
        : prelude;
    return { ...outer, selectors: [], wrappers: [...outer.wrappers, scoped] };
  };

  for (const sheet of sheets) readSheet(sheet, []);
  return { all, unreadable, layers };
}

function preludeOf(rule: CSSRule): string {
  const { cssText } = rule;
  return cssText.slice(0, masked(cssText.slice(0, cssText.indexOf('\n'))).indexOf('{')).trim();
}

/** CSS Nesting §2.1. */
function nested(selector: string, outer: readonly string[]): string {
  if (outer.length === 0) return selector;
  const written = masked(selector).includes('&') ? selector : `& ${selector}`;
  return replaceIn(written, /&/g, (_, index) =>
    index === 0 && outer.length === 1 ? outer[0]! : `:is(${outer.join()})`,
  );
}

/** A rule's declarations, as they would read in a sheet of the document's. */
export function declarationsOf({ style, base }: FlatRule): string {
  const { cssText } = style;
  if (!base || !cssText.includes('url(')) return cssText;
  return cssText.replace(
    /url\("((?!#|data:)[^"]*)"\)/g,
    (_, url: string) => `url("${URL.parse(url, base)?.href ?? url}")`,
  );
}

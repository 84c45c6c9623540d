// Takes: a document or a shadow root.
// Gives: its style rules. This file notices edits to them, of which the browser tells no one.
import { sameItems } from '../../common/lists.js';

export type Scope = Document | ShadowRoot;

/** How many rules are compared for each millisecond that passes. */
const RULES_A_MILLISECOND = 4;

/** The selectors by which a change to one element restyles another, that is not within it. */
const RELATIONAL = /[+~]|:(nth-|first-[co]|last-|only-|empty|has\()/;

const watches = new WeakMap<Scope, SheetWatch>();
const ownSheets = new WeakSet<CSSStyleSheet>();

/** The user's sheets in a tree, in the order of the cascade. */
export const sheetsOf = ({ styleSheets, adoptedStyleSheets }: Scope): CSSStyleSheet[] =>
  [...styleSheets, ...adoptedStyleSheets].filter((sheet) => !ownSheets.has(sheet));

/** Puts a sheet of ours after the user's. It is not watched. */
export function adopt(scope: Scope, sheet: CSSStyleSheet): void {
  const sheets = scope.adoptedStyleSheets;
  ownSheets.add(sheet);
  if (sheets.lastIndexOf(sheet) > sheets.findLastIndex((each) => !ownSheets.has(each))) return;
  scope.adoptedStyleSheets = [...sheets.filter((each) => each !== sheet), sheet];
}

export function disown(scope: Scope, sheet: CSSStyleSheet): void {
  scope.adoptedStyleSheets = scope.adoptedStyleSheets.filter((each) => each !== sheet);
}

/** The sheets of one document or shadow root. All panels there share it. */
export class SheetWatch {
  /** Goes up when a rule or a media query has been seen to change. */
  version = 0;
  /** What is compared at every look: the sheets, their first rules, and the media queries. */
  #outline: unknown[] = [];
  #sheets: CSSStyleSheet[] = [];
  #queries = new Map<string, MediaQueryList>();
  /** Every rule with its text. A few are compared at each look, in turn. */
  #rules: [rule: CSSRule, text: string][] = [];
  #next = 0;
  #time = 0;
  #relational = '';
  #attributes = new Set<string>();
  #hasUnreadable = false;
  #hasGenerated = false;
  #hasStates = false;
  #firsts = new Set<string>();

  private constructor(private readonly scope: Scope) {
    this.#read();
  }

  static of(scope: Scope): SheetWatch {
    if (!watches.has(scope)) watches.set(scope, new SheetWatch(scope));
    return watches.get(scope)!;
  }

  /** Whether a rule goes by an element's place among its siblings, or may. */
  get hasRelational(): boolean {
    return this.#hasUnreadable || this.#relational !== '';
  }

  /** Whether a rule makes a `::before` or an `::after`, or may. */
  get hasGenerated(): boolean {
    return this.#hasUnreadable || this.#hasGenerated;
  }

  /** Whether a rule asks about `:hover` or `:active`, or may. */
  get hasStates(): boolean {
    return this.#hasUnreadable || this.#hasStates;
  }

  /** Which of `::first-letter` and `::first-line` a rule styles. */
  get firsts(): ReadonlySet<string> {
    return this.#firsts;
  }

  poll(): void {
    const time = performance.now();
    const count = Math.min(this.#rules.length, (time - this.#time) * RULES_A_MILLISECOND);
    this.#time = time;
    if (sameItems(this.#readOutline(), this.#outline) && this.#areSame(Math.ceil(count))) return;
    this.#read();
    this.version++;
  }

  /** Whether any selector asks about an attribute. */
  selectsBy(attribute: string): boolean {
    return this.#attributes.has(attribute);
  }

  /** Whether a piece of a selector, such as `.open`, may bear on elements outside of its own. */
  relates(part: string): boolean {
    return (
      (this.#hasUnreadable && !/^(\[style|:has)/.test(part)) || this.#relational.includes(part)
    );
  }

  #areSame(count: number): boolean {
    for (; count > 0; count--) {
      const [rule, text] = this.#rules[this.#next++ % this.#rules.length]!;
      if (ownTextOf(rule) !== text) return false;
    }
    return true;
  }

  #readOutline(): unknown[] {
    const outline: unknown[] = sheetsOf(this.scope);
    for (const sheet of this.#sheets) {
      const rules = readableRules(sheet);
      outline.push(sheet.disabled, sheet.media.mediaText, rules?.length, rules?.[0]);
    }
    for (const query of this.#queries.values()) outline.push(query.matches);
    return outline;
  }

  #read(): void {
    this.#sheets = [];
    this.#rules = [];
    this.#queries = new Map();
    this.#attributes = new Set();
    this.#firsts = new Set();
    this.#relational = '';
    this.#hasUnreadable = this.#hasGenerated = this.#hasStates = false;
    for (const sheet of sheetsOf(this.scope)) this.#readSheet(sheet);
    this.#outline = this.#readOutline();
  }

  #readSheet(sheet: CSSStyleSheet): void {
    const rules = readableRules(sheet);
    this.#readMedia(sheet.media);
    // Asking again would only throw again.
    if (!rules) this.#hasUnreadable = true;
    else this.#sheets.push(sheet);
    for (const rule of rules ?? []) this.#readRule(rule, '');
  }

  /** `outer` has the selectors of the rules that it is nested in. */
  #readRule(rule: CSSRule, outer: string): void {
    this.#rules.push([rule, ownTextOf(rule)]);
    const selectors = rule instanceof CSSStyleRule ? `${outer} ${rule.selectorText}` : outer;
    if (selectors !== outer && RELATIONAL.test(selectors)) this.#relational += selectors;
    for (const [, name] of selectors.matchAll(/\[([\w-]+)/g)) this.#attributes.add(name!);
    this.#hasGenerated ||= !!(rule as Partial<CSSStyleRule>).style?.content;
    this.#hasStates ||= /:hover|:active/.test(
      selectors + ((rule as Partial<CSSScopeRule>).start ?? ''),
    );
    for (const [name] of selectors.matchAll(/::first-(letter|line)/g)) this.#firsts.add(name);
    if (rule instanceof CSSMediaRule) this.#readMedia(rule.media);
    if (rule instanceof CSSImportRule && rule.styleSheet) this.#readSheet(rule.styleSheet);
    for (const inner of innerRules(rule) ?? []) this.#readRule(inner, selectors);
  }

  #readMedia({ mediaText }: MediaList): void {
    if (mediaText && !this.#queries.has(mediaText))
      this.#queries.set(mediaText, matchMedia(mediaText));
  }
}

/** Those of a sheet from another origin cannot be read, nor edited. */
export function readableRules(sheet: CSSStyleSheet): CSSRuleList | undefined {
  try {
    return sheet.cssRules;
  } catch {
    return undefined;
  }
}

const innerRules = (rule: CSSRule) => (rule as Partial<CSSGroupingRule>).cssRules;

/** Leaves out the rules within it, which have their own turns. A layer may hold a whole framework. */
function ownTextOf(rule: CSSRule): string {
  const inner = innerRules(rule);
  if (!inner?.length) return rule.cssText;
  const { selectorText, style, conditionText } = rule as Partial<CSSStyleRule & CSSConditionRule>;
  return [inner.length, selectorText, style?.cssText, conditionText].join();
}

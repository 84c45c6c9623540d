// The CSS for text that we do not honour. Each is named in a warning, once for an element.
import { kebabCase } from '../../browser/css.js';
import { followsWidth } from './child-kinds.js';
import type { Child } from './child-text.js';
import { valueOf } from './paint-sources.js';
import { warnOfUnsupported } from './unsupported-css.js';

type Limits = Record<string, RegExp>;

/** By property, the values that are ignored. */
const IGNORED: Limits = {
  textEmphasisStyle: /^(?!none)./,
  wordBreak: /auto-phrase/,
  textTransform: /full|math/,
  textSpacingTrim: /trim|first/,
  textFit: /^(?!none)./,
  hangingPunctuation: /^(?!none)./,
  fontVariantAlternates: /\(/,
  fontLanguageOverride: /"/,
};
const IGNORED_ON_HOST: Limits = { ...IGNORED, columnCount: /\d/, columnWidth: /\d/ };
const IGNORED_ON_CHILD: Limits = { ...IGNORED, boxDecorationBreak: /clone/, textBoxTrim: /trim/ };

/** With these our text would say something else, so the browser's stays. */
const LEFT: Limits = { writingMode: /vertical|sideways/, webkitTextSecurity: /^(?!none)./ };
const LEFT_ON_HOST: Limits = { ...LEFT, unicodeBidi: /override/ };

export const BROWSER_DRAWS = 'The browser draws this text, with no effects';

/** Returns whether it found any. */
function warnOf(
  host: Element,
  limits: Limits,
  css: CSSStyleDeclaration,
  instead?: string,
): boolean {
  let isFound = false;
  for (const name in limits) {
    const value = valueOf(css, name);
    if (!limits[name]!.test(value)) continue;
    isFound = true;
    warnOfUnsupported(host, `${kebabCase(name).replace(/^webkit/, '-$&')}: ${value}`, instead);
  }
  return isFound;
}

const seen = new Set<string>();

/** Asking is slow, so of the rows of a list that come in one update, only the first is asked. */
function isFirstOfItsKind(element: Element): boolean {
  if (seen.size === 0) queueMicrotask(() => seen.clear());
  let kind = element.id;
  for (let each: Element | null = element; each; each = each.parentElement)
    kind += `<${each.localName} ${each.className} ${each.getAttribute('style')}`;
  return seen.size < seen.add(kind).size;
}

/** Returns whether we can draw an element's text. */
export function checkHostCss(
  host: Element & { hyphenate?: unknown },
  css: CSSStyleDeclaration,
): boolean {
  if (isFirstOfItsKind(host)) warnOfIgnored(host, css);
  return !warnOf(host, LEFT_ON_HOST, css, BROWSER_DRAWS);
}

function warnOfIgnored(host: Element & { hyphenate?: unknown }, css: CSSStyleDeclaration): void {
  warnOf(host, IGNORED_ON_HOST, css);
  if (css.hyphens === 'auto' && !host.hyphenate)
    warnOfUnsupported(
      host,
      'hyphens: auto with no hyphenate function',
      'Only soft hyphens break words',
    );
  const first = getComputedStyle(host, '::first-letter');
  if (first.font !== css.font || first.color !== css.color || first.float !== 'none')
    warnOfUnsupported(host, '::first-letter');
  const line = getComputedStyle(host, '::first-line');
  if (line.font !== css.font || line.color !== css.color) warnOfUnsupported(host, '::first-line');
}

/** What keeps lines from holding a child. */
export function obstacleIn({
  element,
  pseudo,
  css,
}: Omit<Child, 'start' | 'end' | 'parent'>): string {
  if (css.float !== 'none') return `float: ${css.float}`;
  if (!pseudo && css.display.startsWith('inline') && followsWidth(element))
    return 'a width in percent';
  return css.display !== 'inline'
    ? `display: ${css.display}`
    : pseudo
      ? 'an image'
      : 'a shadow root';
}

/** The same for its children. */
export function checkChildCss(host: Element, children: readonly Child[]): boolean {
  let isDrawable = true;
  for (const child of children) {
    const { element, pseudo, css, kind } = child;
    if (kind === 'block') {
      const what = `<${element.localName}>${pseudo ?? ''} with ${obstacleIn(child)}`;
      warnOfUnsupported(host, what, BROWSER_DRAWS);
    } else if (kind === 'text') {
      if (pseudo ?? isFirstOfItsKind(element)) warnOf(host, IGNORED_ON_CHILD, css);
      if (warnOf(host, LEFT, css, BROWSER_DRAWS)) isDrawable = false;
    }
  }
  return isDrawable;
}

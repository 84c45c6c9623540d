// Finds the `::before` and `::after` of a text's element and of its children.
import { LateCode } from '../../browser/late-code.js';
import { kindOf, type ChildKind } from './child-kinds.js';
import { childKeyOf } from './read-css.js';
import { warnOfUnsupported } from './unsupported-css.js';

export interface Pseudo {
  readonly element: Element;
  readonly pseudo: string;
  readonly css: CSSStyleDeclaration;
  readonly kind: ChildKind;
  readonly text: string;
}

/** What resolves a `content`. Until it has come, a pseudo-element has no text. */
export const generatedContent = new LateCode(
  'generated content',
  () => import('../../generated/page-content.js'),
);

/** `hidden` names those that we have taken out of the page, and that still count. */
export function pseudosOf(element: Element, hidden?: ReadonlySet<string>): Pseudo[] {
  const pseudos: Pseudo[] = [];
  for (const pseudo of ['::before', '::after']) {
    const css = getComputedStyle(element, pseudo);
    if (/^(none|normal|)$/.test(css.content)) continue;
    const isOurs = hidden?.has(`own-${pseudo.slice(2)}`);
    if (!isOurs && css.display === 'none') continue;
    const module = generatedContent.get();
    const warn = (property: string, value: string) =>
      warnOfUnsupported(element, `${property}: ${value}`, 'Counting in decimals');
    const text = module ? module.generatedText(element, pseudo, css, warn) : '';
    const own = isOurs ? 'text' : kindOf(css);
    const kind = text === undefined && own === 'text' ? 'block' : own;
    pseudos.push({ element, pseudo, css, kind, text: text ?? '' });
  }
  return pseudos;
}

/** Changes with all that is read of some elements and pseudo-elements. */
export function contentKeyOf(pseudos: readonly Pseudo[], elements: readonly Element[]): string {
  let key = '';
  for (const element of elements) key += `|${childKeyOf(getComputedStyle(element), element)}`;
  for (const { element, css, pseudo, text } of pseudos)
    key += `|${pseudo}${text};${childKeyOf(css, element)}`;
  return key;
}

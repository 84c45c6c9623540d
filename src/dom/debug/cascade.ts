// CSS Cascade 5 §6, for the layout properties of one element.
import { outlineOf } from '../sheets/selectors.js';
import { isLayoutCss, parseCss, physicalName } from './css-properties.js';
import type { RankedRule } from './rule-index.js';

/** Declarations that apply to an element. */
export interface Block {
  readonly style: CSSStyleDeclaration;
  /** Undefined for the `style` attribute. */
  readonly rule?: RankedRule;
  /** How far in its tree lies, among those that can style the element. */
  readonly depth: number;
}

export interface Declaration {
  /** The longhand as it was written, logical or not. */
  readonly name: string;
  /** With its variables filled in. Empty if it is then invalid, or if the browser does not tell. */
  readonly value: string;
  readonly block: Block;
}

/** The first number that differs decides. */
function rankOf({ rule, depth }: Block, isImportant: boolean): number[] {
  const sign = isImportant ? -1 : 1;
  const tree = [Number(isImportant), -sign * depth];
  if (!rule) return [...tree, 1];
  return [...tree, 0, ...rule.layers.map((place) => sign * place), rule.specificity, rule.position];
}

function isBelow(rank: readonly number[], other: readonly number[]): boolean {
  const at = rank.findIndex((value, index) => value !== other[index]);
  return at >= 0 && rank[at]! < other[at]!;
}

/** CSS Variables §3. */
function withVariables(text: string, computed: CSSStyleDeclaration): string {
  const start = text.indexOf('var(');
  if (start < 0) return text;
  const end = start + outlineOf(text.slice(start)).indexOf(')');
  if (end < start) return text;
  const [name = '', ...fallback] = text.slice(start + 'var('.length, end).split(',');
  const value =
    computed.getPropertyValue(name.trim()) || withVariables(fallback.join(), computed) || 'invalid';
  return text.slice(0, start) + value + withVariables(text.slice(end + 1), computed);
}

/** The winning declaration of each layout property that is set, by its physical name. */
export function cascade(
  blocks: readonly Block[],
  computed: CSSStyleDeclaration,
): Map<string, Declaration> {
  const winners = new Map<string, Declaration & { rank: number[] }>();
  for (const block of blocks) {
    const { style } = block;
    const names = [...style].filter(isLayoutCss);
    // A shorthand with a variable gives its longhands no values until that is filled in.
    const hasVariables = names.length > 0 && style.cssText.includes('var(');
    const resolved = hasVariables ? parseCss(withVariables(style.cssText, computed)) : style;
    for (const name of names) {
      const physical = physicalName(name, computed.direction);
      const rank = rankOf(block, !!style.getPropertyPriority(name));
      if (isBelow(rank, winners.get(physical)?.rank ?? rank)) continue;
      winners.set(physical, { name, value: resolved.getPropertyValue(name), block, rank });
    }
  }
  return winners;
}

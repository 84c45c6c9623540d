// Some attributes need the browser's help. They become a `:host` rule, never an inline style.
import { tokenOf } from '../../tree/values.js';
import { kebabCase, withPixels } from '../browser/css.js';
import {
  isLayoutAttribute,
  isTextAttribute,
  LAYOUT_ATTRIBUTES,
  TEXT_ATTRIBUTES,
  type AttributeName,
  type AttributeValues,
} from './attributes.js';

export type SizeMode = 'auto' | 'host' | 'fit-content';

interface HostRole {
  /** Given for the top of a tree. */
  readonly topMode: SizeMode | undefined;
  /** Whether its content flows as in a block, whatever its flex direction. */
  readonly isLeaf: boolean;
  /** Whether `display: contents` can take its box away. */
  readonly mayLoseBox: boolean;
}

/** They keep the order of their table, in which the later wins. */
const layoutAttributes = (pattern: RegExp): string[] =>
  Object.keys(LAYOUT_ATTRIBUTES).filter((name) => pattern.test(name));

const FOR_EVERY_BOX = [
  ...layoutAttributes(/^(border|overflow|direction|fontSize)/),
  ...Object.keys(TEXT_ATTRIBUTES),
] as AttributeName[];

/** The page places the top of a tree, so the page is told what a parent would have been. */
const FOR_TOP_BOX = [
  ...FOR_EVERY_BOX,
  ...layoutAttributes(/^(m(in|ax))?(width|height|(inline|block)Size)$/i),
  ...layoutAttributes(
    /^(boxSizing|aspectRatio|margin|padding|position|inset|top|right|bottom|left)/,
  ),
] as AttributeName[];

/** Most elements have none of these. */
const NEEDS_RULE = new Set<string>([...FOR_EVERY_BOX, 'display']);

function needsRule(values: AttributeValues): boolean {
  for (const name in values) if (NEEDS_RULE.has(name)) return true;
  return false;
}

const MAX_SHEETS = 256;
const sheets = new Map<string, CSSStyleSheet>();

type Declaration = readonly [property: string, value: string, priority?: 'important'];

const PLACES = /^(position|inset|top|right|bottom|left)/;

/** Not every browser has the logical `overflow`, so a physical name is used where one will do. */
function propertyFor(name: AttributeName): string {
  const [ltr, rtl] = (isLayoutAttribute(name) && LAYOUT_ATTRIBUTES[name].physical) || [name, name];
  return kebabCase(ltr === rtl ? ltr : name);
}

function toCss(name: AttributeName, value: unknown): string {
  if (isTextAttribute(name)) return TEXT_ATTRIBUTES[name](value);
  return name === 'aspectRatio' ? String(value) : withPixels(value);
}

function* forSizeMode(mode: SizeMode | undefined): Generator<Declaration> {
  if (mode === 'host') yield ['height', '100%'];
  if (mode !== 'fit-content') return;
  for (const size of ['width', 'height']) yield [size, 'fit-content', 'important'];
}

/** A scroll view starts where its items do, and CSS has no other way to move that corner. */
function* forScrollOrigin(values: AttributeValues): Generator<Declaration> {
  const { flexFlow, flexDirection, flexWrap } = values;
  if (!Object.keys(values).some((name) => name.startsWith('overflow'))) return;
  if (!/reverse/i.test([flexFlow, flexDirection, flexWrap].join())) return;
  yield ['display', 'flex'];
  for (const [name, value] of Object.entries({ flexFlow, flexDirection, flexWrap })) {
    if (value) yield [kebabCase(name), String(value)];
  }
}

function* declarationsFor(
  values: AttributeValues,
  { topMode, isLeaf, mayLoseBox }: HostRole,
): Generator<Declaration> {
  yield* forSizeMode(topMode);
  if (!isLeaf) yield* forScrollOrigin(values);
  const display = tokenOf(values.display);
  if (display === 'none' || (display === 'contents' && mayLoseBox))
    yield ['display', display, 'important'];
  const isStatic = tokenOf(values.position) === 'static';
  for (const name of topMode ? FOR_TOP_BOX : FOR_EVERY_BOX) {
    // The top of a tree is always the containing block of all within it.
    if (values[name] === undefined || (isStatic && PLACES.test(name))) continue;
    const property = propertyFor(name);
    yield [property, toCss(name, values[name]), 'important'];
    // Without a style a border has no width, whatever its colour.
    if (property.startsWith('border')) yield [property.replace('width', 'style'), 'solid'];
  }
}

/** The sheet for an element's valid attributes, shared among elements that need the same one. */
export function hostSheet(values: AttributeValues, role: HostRole): CSSStyleSheet | undefined {
  if (!role.topMode && !needsRule(values)) return undefined;
  const declarations = [...declarationsFor(values, role)];
  if (declarations.length === 0) return undefined;
  const key = JSON.stringify(declarations);
  let sheet = sheets.get(key);
  if (!sheet) {
    if (sheets.size >= MAX_SHEETS) sheets.clear();
    sheets.set(key, (sheet = new CSSStyleSheet()));
    // Values go in one by one and are never spliced into a rule's text.
    const { style } = sheet.cssRules[sheet.insertRule(':host {}')] as CSSStyleRule;
    for (const [property, value, priority] of declarations)
      style.setProperty(property, value, priority);
  }
  return sheet;
}

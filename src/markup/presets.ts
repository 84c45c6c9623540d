import { LinkModifier, MetaModifier } from './modifiers/interactive.js';
import { ListModifier } from './modifiers/list.js';
import { ObjectModifier } from './modifiers/objects.js';
import {
  ColorModifier,
  GlowModifier,
  GradientModifier,
  OutlineModifier,
  ShadowModifier,
  StrikethroughModifier,
  UnderlineModifier,
} from './modifiers/paint.js';
import {
  BoldModifier,
  CaseModifier,
  FontModifier,
  ItalicModifier,
  LetterSpacingModifier,
  LineHeightModifier,
  SizeModifier,
  SubscriptModifier,
  SuperscriptModifier,
  VariationModifier,
} from './modifiers/type.js';
import {
  MarkdownLinkRule,
  MarkdownRule,
  NoParseRule,
  TagRule,
  UrlRule,
  type TagRuleOptions,
} from './rules.js';
import type { Modifier } from './styles/modifier.js';
import type { Rule } from './styles/rule.js';
import { Style, StylePreset } from './styles/style.js';

/** The objects that `<obj=name>` and `<sprite=name>` can show. */
export const inlineObjects = new ObjectModifier();

const tags = (names: string, modifier: Modifier, options?: TagRuleOptions) =>
  new Style(new TagRule(names.split(' '), options), modifier);

/** A new preset of the built-in tags. */
export function tagPreset(): StylePreset {
  return new StylePreset([
    tags('b strong weight font-weight', new BoldModifier()),
    tags('i em', new ItalicModifier()),
    tags('u ins', new UnderlineModifier()),
    tags('s strike strikethrough del', new StrikethroughModifier()),
    tags('color', new ColorModifier()),
    tags('size', new SizeModifier()),
    tags('font', new FontModifier()),
    tags('var', new VariationModifier()),
    tags('gradient', new GradientModifier()),
    tags('outline', new OutlineModifier()),
    tags('shadow', new ShadowModifier()),
    tags('glow', new GlowModifier()),
    tags('letter-spacing cspace', new LetterSpacingModifier()),
    tags('line-height', new LineHeightModifier()),
    tags('case upper uppercase allcaps lower lowercase capitalize smallcaps', new CaseModifier()),
    tags('sub', new SubscriptModifier()),
    tags('sup', new SuperscriptModifier()),
    tags('link a', new LinkModifier()),
    tags('meta', new MetaModifier()),
    tags('obj sprite', inlineObjects, { empty: true }),
    tags('li', new ListModifier(), { block: 'paragraph' }),
    new TagRule(['ul', 'ol'], { block: 'container' }),
    new TagRule('p', { block: 'paragraph' }),
    new TagRule('br', { text: '\n' }),
    new NoParseRule(),
  ]);
}

const backslashRule: Rule = {
  triggers: '\\',
  standalone: true,
  read({ source, index }) {
    const text = source.charAt(index + 1);
    return /[*_~[\]\\]/.test(text) ? { kind: 'whole', name: '', text, end: index + 2 } : undefined;
  },
};

/** A new preset of Markdown's emphasis, strikethrough, links and escapes, and of bare URLs. */
export function markdownPreset(): StylePreset {
  const [bold, italic, link] = [new BoldModifier(), new ItalicModifier(), new LinkModifier()];
  const marker = (text: string, modifier: Modifier) => new Style(new MarkdownRule(text), modifier);
  return new StylePreset([
    marker('**', bold),
    marker('__', bold),
    marker('*', italic),
    marker('_', italic),
    marker('~~', new StrikethroughModifier()),
    new Style(new MarkdownLinkRule(), link),
    new Style(new UrlRule(), link),
    backslashRule,
  ]);
}

/** The styles of every text that does not opt out. It starts with the built-in tags. */
export const globalPreset = tagPreset();

// What users make styles from. This loads with the elements, so it imports neither the parser nor
// the text engine.
export type * from '../text-style/appearance.js';
export type { StyleChange, StyleListener } from './styles/changeable.js';
export { escapeMarkup } from './escape.js';
export { Modifier } from './styles/modifier.js';
export type { InheritedStyle, InteractiveRange, RangeStyler } from './styles/modifier.js';
export type { TextEdit, TextRange } from './styles/modifier.js';
export * from './modifiers/interactive.js';
export * from './modifiers/list.js';
export * from './modifiers/objects.js';
export * from './modifiers/paint.js';
export * from './modifiers/type.js';
export * from './presets.js';
export type * from './styles/rule.js';
export * from './rules.js';
export * from './styles/style.js';
export type { StyledText } from './styled-text.js';
export type { ValueParsers } from './styles/values.js';

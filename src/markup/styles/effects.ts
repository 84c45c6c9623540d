import { parseGlow, parseGradient, parseOutline, parseShadows } from './values.js';

/** The effects of a whole text: the property, its field of `Appearance`, its parser, and what it takes. */
export const EFFECTS = [
  ['gradient', 'gradient', parseGradient, 'two or more colours, or a CSS gradient'],
  ['outline', 'outline', parseOutline, 'a width and a colour'],
  ['shadow', 'shadows', parseShadows, 'two offsets, a blur and a colour'],
  ['glow', 'glow', parseGlow, 'a radius and a colour'],
] as const;

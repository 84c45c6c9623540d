// A label's effects may be objects and lists. Here they become the text that `<uni-text>`'s attributes take.
import { cssOf } from './colors.js';

export type EffectName = 'gradient' | 'outline' | 'shadow' | 'glow';

/** The lengths of each effect in their order, with their defaults. */
const LENGTHS = {
  outline: { width: '0.06em' },
  glow: { radius: '0.3em' },
  shadow: { x: 0, y: 0, blur: 0 },
};

/** What is not an effect gives text that its parser refuses. */
export function effectText(name: EffectName, value: unknown): string {
  if (value === false) return 'none';
  if (value === true) return '';
  if (typeof value === 'string' || typeof value === 'number') return `${value}`;
  if (name === 'gradient') return Array.isArray(value) ? value.map(cssOf).join() : '?';
  if (name === 'shadow' && Array.isArray(value))
    return value.map((each) => effectText(name, each)).join() || 'none';

  const { color, ...given } = Object(value) as Record<string, unknown>;
  if (Object.keys(given).some((field) => !(field in LENGTHS[name]))) return '?';
  const lengths = Object.entries(LENGTHS[name]).map(
    ([field, usual]): unknown => given[field] ?? usual,
  );
  return [...lengths, color === undefined ? '' : cssOf(color)].join(' ');
}

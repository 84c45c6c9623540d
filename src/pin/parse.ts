// Reads the parts of a pin that can be text. Each gives undefined for a bad value.
import type { Point } from '../common/rects.js';
import { FRACTIONS } from './box-model.js';

export const LOGICAL = /(start|end)\s*$/i;

/** A point's name as a fraction of the box. */
export function parsePoint(name: unknown, rtl: boolean): Point | undefined {
  if (typeof name !== 'string') return undefined;
  const physical = (side: string): string => ((side === 'start') === rtl ? 'right' : 'left');
  return FRACTIONS.get(name) ?? FRACTIONS.get(name.trim().toLowerCase().replace(LOGICAL, physical));
}

/** `[#id] [point]` */
export function splitTarget(text: string): { item: string | undefined; point: string | undefined } {
  const [, item, point] = /^(#\S+)?\s*(.+)?$/s.exec(text.trim())!;
  return { item, point };
}

/** A number, with or without `px`. */
export function parsePixels(value: unknown): number | undefined {
  const number =
    typeof value === 'string' ? Number(value.trim().replace(/px$/i, '') || NaN) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

export function parseOffset(value: unknown): Point | undefined {
  let parts: unknown[] = [value];
  if (typeof value === 'string') parts = value.trim().split(/\s*,\s*|\s+/);
  else if (Array.isArray(value)) parts = value;
  else if (typeof value === 'object') parts = [(value as Point).x, (value as Point).y];
  const x = parsePixels(parts[0]);
  const y = parsePixels(parts[1] ?? 0);
  return x === undefined || y === undefined || parts.length > 2 ? undefined : { x, y };
}

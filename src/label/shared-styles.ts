// Finds the one `LabelStyle` for a label's properties.
import { BoundedCache } from '../common/bounded-cache.js';
import { Font } from '../font/faces/font.js';
import { FontFamily } from '../font/families/family.js';
import { fontEntriesOf, requestFont } from '../font/families/font-loads.js';
import { effectText } from './effect-values.js';
import { LabelStyle, type ResolvedStyle } from './label-style.js';
import type { LabelStyleProperties } from './properties.js';
import { STYLE_SETTINGS } from './settings.js';
import { EM, scaleLengths, toPixels } from './units.js';

type Name = keyof LabelStyleProperties;

const styles = new BoundedCache<string, LabelStyle>(256);
const ids = new WeakMap<object, number>();
let idCount = 0;

function baseUrl(): string | undefined {
  const scope = globalThis as { document?: Document; location?: Location };
  return scope.document?.baseURI ?? scope.location?.href;
}

function resolve(name: Name, value: unknown, scale: number): unknown {
  switch (name) {
    case 'fonts':
      return fontEntriesOf(value, baseUrl()).map((entry) =>
        entry instanceof Font || entry instanceof FontFamily ? entry : requestFont(entry),
      );
    case 'styles':
      return [value].flat();
    case 'fontVariations':
    case 'fontFeatures':
      return { ...(value as object) };
    case 'gradient':
      return effectText(name, value);
    case 'outline':
    case 'shadow':
    case 'glow':
      return scaleLengths(effectText(name, value), scale);
    case 'lineHeight':
    case 'tabSize':
      return typeof value === 'string' ? scaleLengths(value, scale) : value;
    default:
      return STYLE_SETTINGS[name].isLength ? toPixels(value as number, scale) : value;
  }
}

function idOf(thing: object): number {
  if (!ids.has(thing)) ids.set(thing, idCount++);
  return ids.get(thing)!;
}

function keyOf(name: Name, value: unknown): string | number {
  if (typeof value === 'number') return value;
  if (Array.isArray(value)) return value.map(idOf).join();
  const isData = Object(value) !== value || name === 'fontVariations' || name === 'fontFeatures';
  return isData ? JSON.stringify(value) : idOf(value as object);
}

/** The properties must have been checked. With no length among them, every font size has the same style. */
export function styleFor(properties: LabelStyleProperties, fontSize: number): LabelStyle {
  const scale = EM / (fontSize || 1);
  const resolved: Partial<Record<keyof ResolvedStyle, unknown>> = {};
  let key = '';
  for (const name of Object.keys(properties) as Name[]) {
    if (properties[name] === undefined) continue;
    resolved[name] = resolve(name, properties[name], scale);
    key += `${name} ${keyOf(name, resolved[name])} `;
  }
  if (properties.markup || properties.styles) key += (resolved.scale = scale).toString();
  return styles.get(key) ?? styles.set(key, new LabelStyle(resolved as ResolvedStyle));
}

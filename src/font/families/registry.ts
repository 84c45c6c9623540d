import { FontFamily } from './family.js';

const families = new Map<string, FontFamily>();

/** Called when a family comes or goes. */
export const registryListeners = new Set<() => void>();

/** Lets `font-family` find a family by its name, ahead of any `@font-face` rule of that name. */
export function registerFontFamily(family: FontFamily): void {
  if (!(family instanceof FontFamily)) {
    throw new TypeError('registerFontFamily takes a FontFamily: new FontFamily(name, faces).');
  }
  families.set(family.name.toLowerCase(), family);
  for (const listener of registryListeners) listener();
}

export function unregisterFontFamily(name: string): void {
  if (families.delete(name.toLowerCase())) for (const listener of registryListeners) listener();
}

export const registeredFamily = (name: string) => families.get(name.toLowerCase());

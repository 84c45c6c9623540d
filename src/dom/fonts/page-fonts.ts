// Finds what the names in `font-family` stand for: registered families, then the page's own rules.
import { sameItems } from '../../common/lists.js';
import { FontFamily } from '../../font/families/family.js';
import { registeredFamily, registryListeners } from '../../font/families/registry.js';
import { SHARED_PREFIX } from '../../paint/fonts/shared-faces.js';
import { pageFamilies } from './browser-faces.js';
import { familyNames, readPageRules, type PageRules } from './font-face-rules.js';

/** A family, a wait for a sheet that may define it, or why the page's family cannot be used. */
export type Lookup = FontFamily | Promise<void> | Error | undefined;

/** Called when a name may have come to stand for something else. */
export const fontListeners = new Set<() => void>();

let version = 0;
let faces: FontFace[] = [];
let faceCount = -1;
let page: PageRules | undefined;
const lookups = new Map<string, Lookup>();
/** By their rules, so that a family outlives a change of other rules with what it has loaded. */
let families = new Map<string, FontFamily>();
let formerFamilies = families;
const copies = new Map<string, CSSStyleSheet | undefined>();
let copying: Promise<void> | undefined;

function forget(): void {
  version++;
  page = undefined;
  lookups.clear();
  if (families.size > 0) formerFamilies = families;
  families = new Map();
}

function compareFaces(): void {
  faceCount = document.fonts.size;
  const current = [...document.fonts].filter(({ family }) => !family.includes(SHARED_PREFIX));
  if (!sameItems(current, faces)) forget();
  faces = current;
}

/** A number that changes when the answers of `findFamily` may have. It is cheap to ask for. */
export function fontsVersion(): number {
  if (document.fonts.size !== faceCount) compareFaces();
  return version;
}

let isCompared = false;

/** A face that takes the place of another leaves their number as it was. */
function compareOnceATask(): void {
  if (isCompared) return;
  isCompared = true;
  queueMicrotask(() => (isCompared = false));
  compareFaces();
}

function recheck(): void {
  const before = version;
  compareFaces();
  if (version !== before) notify();
}

function notify(): void {
  for (const listener of fontListeners) listener();
}

registryListeners.add(() => {
  version++;
  notify();
});
document.fonts.addEventListener('loading', recheck);
document.addEventListener(
  'load',
  ({ target }) => {
    if (target instanceof HTMLLinkElement || target instanceof HTMLStyleElement) recheck();
  },
  true,
);

/** Undefined for a name that is neither, such as that of a system font. */
export function findFamily(name: string): Lookup {
  const registered = registeredFamily(name);
  if (registered) return registered;
  compareOnceATask();
  fontsVersion();
  if (lookups.size > 256) lookups.clear();
  if (!lookups.has(name)) lookups.set(name, lookUp(name));
  return lookups.get(name);
}

function lookUp(name: string): Lookup {
  const own = faces.filter(
    ({ family }) => family.toLowerCase() === name || familyNames(family)[0] === name,
  );
  if (own.length === 0) return undefined;
  page ??= readPageRules(copies);
  const rules = page.rules.filter(({ family }) => family === name);
  const unread = page.closed.filter((url) => !copies.has(url));
  if (rules.length < own.length && (copying || unread.length > 0))
    return (copying ??= copy(unread));
  if (rules.length === 0) {
    return new Error(
      `The files of the font family "${own[0]!.family}" cannot be found: its faces are local(), ` +
        'made by script, or in a style sheet without CORS. Give them to registerFontFamily.',
    );
  }
  const key = JSON.stringify(rules);
  const family = families.get(key) ?? formerFamilies.get(key) ?? new FontFamily(name, rules);
  families.set(key, family);
  pageFamilies.add(family);
  return family;
}

/** Font services allow their sheets to be fetched, though a plain `<link>` does not ask for that. */
async function copy(urls: readonly string[]): Promise<void> {
  await Promise.allSettled(
    urls.map(async (url) => {
      copies.set(url, undefined);
      const response = await fetch(url);
      if (response.ok) copies.set(url, await new CSSStyleSheet().replace(await response.text()));
    }),
  );
  copying = undefined;
  forget();
}

// The fonts that an element's `fonts` attribute names, loaded once for the whole page.
import { loadDefaultFont } from '../../font/default-font.js';
import type { FontFamily } from '../../font/family.js';
import type { Font } from '../../font/font.js';
import { loadFont } from '../../font/load.js';
import { boxOf } from '../box-registry.js';
import { renderedAncestors } from '../flat-tree.js';

/** A font on its way, or what came of it. */
interface Request {
  readonly done: Promise<void>;
  result?: Font | FontFamily | Error;
}

export interface ElementFonts {
  /** Those that loaded, in order, and then the bundled font. */
  readonly fonts: (Font | FontFamily)[];
  readonly errors: Error[];
  /** Set while any is on its way. */
  readonly pending: Promise<void> | undefined;
}

const requests = new Map<string, Request>();
const BUNDLED = '';

function request(url: string): Request {
  const known = requests.get(url);
  if (known) return known;
  const keep = (result: Request['result']): void => void (created.result = result);
  const created: Request = {
    done: (url === BUNDLED ? loadDefaultFont() : loadFont(url)).then(keep, keep),
  };
  requests.set(url, created);
  return created;
}

/** The URLs in a comma-separated list. The comma that every data URL has stays within it. */
function urlsIn(list: string, base: string): string[] {
  const urls = list.match(/data:[^,]*,[^,]*|[^,\s][^,]*/gi) ?? [];
  return urls.map((url) => URL.parse(url.trim(), base)?.href ?? url);
}

/** The nearest `fonts` attribute, on the element or around it. */
function inheritedUrls(start: Element): string[] {
  for (const element of [start, ...renderedAncestors(start)]) {
    const list = boxOf(element)?.element.fonts;
    if (typeof list === 'string') return urlsIn(list, element.baseURI);
  }
  return [];
}

export function fontsFor(element: Element): ElementFonts {
  const all = [...inheritedUrls(element), BUNDLED].map(request);
  const results = all.flatMap(({ result }) => result ?? []);
  return {
    fonts: results.filter((result): result is Font | FontFamily => !(result instanceof Error)),
    errors: results.filter((result) => result instanceof Error),
    pending: all.find(({ result }) => !result)?.done,
  };
}

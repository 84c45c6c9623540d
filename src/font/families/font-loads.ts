// The entries of a `fonts` property, each fetched once for all the texts that name it.
import { BoundedCache } from '../../common/bounded-cache.js';
import type { Font } from '../faces/font.js';
import { loadFont, type FontSource } from '../faces/load.js';

/** A font on its way, or what came of it. */
export interface FontLoad {
  readonly source: unknown;
  state: Font | Promise<void> | Error;
  failedAt: number;
}

/** A URL that failed is tried again for a text that first asks this much later. */
const RETRY_MILLISECONDS = 10_000;

const requests = new BoundedCache<unknown, FontLoad>(64);

export function requestFont(source: unknown): FontLoad {
  const known = requests.get(source);
  if (known && performance.now() - known.failedAt < RETRY_MILLISECONDS) return known;
  const created: FontLoad = {
    source,
    failedAt: Infinity,
    state: loadFont(source as FontSource).then(
      (font) => void (created.state = font),
      (error: unknown) =>
        void Object.assign(created, { state: error, failedAt: performance.now() }),
    ),
  };
  return requests.set(source, created);
}

const urlLists = new BoundedCache<string, unknown[]>(64);

/** A string is a list of URLs. The comma that every data URL has stays within it. */
export function fontEntriesOf(fonts: unknown, base: string | undefined): unknown[] {
  if (typeof fonts !== 'string') return resolved([fonts].flat(), base);
  // A data URL may be long, and would be copied into each key.
  const key = fonts.length < 1000 ? `${base ?? ''} ${fonts}` : undefined;
  const known = key && urlLists.get(key);
  if (known) return known;
  const entries = resolved(fonts.match(/data:[^,]*,[^,]*|[^,\s][^,]*/gi) ?? [], base);
  return key ? urlLists.set(key, entries) : entries;
}

function resolved(entries: readonly unknown[], base: string | undefined): unknown[] {
  return entries.map((entry) =>
    typeof entry === 'string' || entry instanceof URL
      ? (URL.parse(String(entry).trim(), base)?.href ?? entry)
      : entry,
  );
}

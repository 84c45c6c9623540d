// Readable copies of the style sheets from other origins, whose rules the browser keeps from scripts.

/** Undefined for one that is on its way, or that its server does not share. */
const copies = new WeakMap<CSSStyleSheet, CSSStyleSheet | undefined>();

export class SheetCopies {
  /** Goes up when a copy has arrived. */
  version = 0;

  /** `onFetch` is given a promise that never rejects. */
  constructor(private readonly onFetch: (fetching: Promise<void>) => void) {}

  readonly copyOf = (sheet: CSSStyleSheet): CSSStyleSheet | undefined => {
    if (sheet.href && !copies.has(sheet)) {
      copies.set(sheet, undefined);
      this.onFetch(this.#fetch(sheet, sheet.href));
    }
    return copies.get(sheet);
  };

  async #fetch(sheet: CSSStyleSheet, url: string): Promise<void> {
    try {
      const response = await fetch(url, { signal: AbortSignal.timeout(5000) });
      if (!response.ok) throw new Error(response.statusText);
      copies.set(sheet, await new CSSStyleSheet().replace(await response.text()));
      this.version++;
    } catch {
      console.warn(
        `<flex-root debug>: the style sheet ${url} cannot be read, so its rules are not checked. ` +
          'Serve it with CORS, and give its <link> a crossorigin attribute.',
      );
    }
  }
}

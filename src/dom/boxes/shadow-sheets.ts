/**
 * The style sheets that all elements of a kind have. Each shadow root with a sheet costs the browser two
 * kilobytes, and Chromium goes over them all whenever another joins the page. So an element adopts them
 * only once it has something for them to style, which an empty box and a panel's plain text never do.
 */
export class ShadowSheets {
  #waiting: readonly CSSStyleSheet[] | undefined;
  #own: CSSStyleSheet | undefined;

  constructor(private readonly shadow: ShadowRoot) {}

  defer(sheets: readonly CSSStyleSheet[]): void {
    this.#waiting = sheets;
  }

  add(sheet: CSSStyleSheet): void {
    if (this.#waiting) this.#waiting = this.#waiting.concat(sheet);
    else this.shadow.adoptedStyleSheets.push(sheet);
  }

  /** Swaps the sheet that the element's attributes make for another. */
  setOwn(sheet: CSSStyleSheet | undefined): void {
    const before = this.#own;
    if (sheet === before) return;
    const others = this.shadow.adoptedStyleSheets.filter((other) => other !== before);
    this.shadow.adoptedStyleSheets = sheet ? [...others, sheet] : others;
    this.#own = sheet;
  }

  /** They go before any that the element has for itself. */
  adopt(): void {
    const waiting = this.#waiting;
    if (!waiting) return;
    this.#waiting = undefined;
    this.shadow.adoptedStyleSheets = [...waiting, ...this.shadow.adoptedStyleSheets];
  }
}

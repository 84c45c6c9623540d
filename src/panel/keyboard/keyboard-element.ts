// Takes: layouts of keys, as data.
// Gives: `<ui-keyboard>`, which shows one of them as buttons that say what they type in `data-key`.
import { describe } from '../../dom/browser/event-queue.js';
import { LAYOUTS, type KeyboardKey, type KeyboardLayout, type KeyboardLayouts } from './layouts.js';

const STYLES = `
  :host {
    display: flex; flex-direction: column; gap: 4px; padding: 8px; border-radius: 12px;
    background: #20232b; color: #fff; font: 20px system-ui, sans-serif; user-select: none;
  }
  div { display: flex; gap: 4px; justify-content: center }
  button {
    all: unset; flex: none; height: 44px; width: calc(var(--width) * 48px - 4px);
    border-radius: 6px; background: #3c414e; text-align: center; cursor: pointer;
  }
  button[part~='command'] { background: #2e323d; font-size: 0.8em }
  button:hover { background: #565d6f }
  button:active { background: #7680a0 }`;

let sheet: CSSStyleSheet | undefined;

function keysOf(row: KeyboardLayout[number]): KeyboardKey[] {
  return [row]
    .flat()
    .flatMap((entry) =>
      typeof entry === 'string' ? (entry.match(/\S+/g) ?? []).map((key) => ({ key })) : [entry],
    );
}

const isLayouts = (value: unknown): value is KeyboardLayouts =>
  Array.isArray((value as KeyboardLayouts | undefined)?.default) &&
  Object.values(value as object).every((rows) => Array.isArray(rows) && rows.flat().every(Boolean));

export class UiKeyboard extends HTMLElement {
  #layouts = LAYOUTS;
  #layout = 'default';
  #before = 'default';

  constructor() {
    super();
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLES);
    const shadow = this.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [sheet];
    // After the click has been typed, since that reads the button.
    this.addEventListener('click', (event) => {
      const { key, layout } = (event.composedPath()[0] as HTMLElement).dataset;
      if (layout) this.#show(layout);
      else if (key?.length === 1 && this.#layout.endsWith('shift')) this.#show(this.#before);
    });
    // The element is made by its user before this class has loaded.
    const { layouts } = this as { layouts?: KeyboardLayouts };
    Reflect.deleteProperty(this, 'layouts');
    this.layouts = layouts;
  }

  get layouts(): KeyboardLayouts {
    return this.#layouts;
  }

  set layouts(layouts: KeyboardLayouts | undefined) {
    if (layouts !== undefined && !isLayouts(layouts))
      console.warn(
        `${describe(this)}: layouts must be lists of rows by name, with one named "default". Using ours.`,
      );
    this.#layouts = isLayouts(layouts) ? layouts : LAYOUTS;
    this.#show('default');
  }

  /** Shows the layout that suits a field. */
  startFor(field: HTMLElement): void {
    const names = [field.inputMode, field.getAttribute('type') ?? ''];
    this.#show(names.find((name) => Object.hasOwn(this.#layouts, name)) ?? 'default');
  }

  #show(name: string): void {
    const layout = this.#layouts[name];
    if (!layout) return console.warn(`${describe(this)}: there is no layout named "${name}".`);
    [this.#before, this.#layout] = [this.#layout, name];
    const rows = layout.map((row) => {
      const element = document.createElement('div');
      element.part.add('row');
      element.append(...keysOf(row).map(buttonFor));
      return element;
    });
    this.shadowRoot!.replaceChildren(...rows);
  }
}

function buttonFor({
  key,
  layout,
  label = key ?? layout ?? '',
  width = 1,
}: KeyboardKey): HTMLElement {
  const button = document.createElement('button');
  const isCommand = !!layout || /^( |[A-Z][a-z]\w+)$/.test(key ?? '');
  Object.assign(button.dataset, key && { key }, layout && { layout });
  button.part.add('key', ...(isCommand ? ['command'] : []));
  button.style.setProperty('--width', String(width));
  button.tabIndex = -1;
  button.ariaLabel = key?.trim() || label;
  button.textContent = label;
  return button;
}

if (!customElements.get('ui-keyboard')) customElements.define('ui-keyboard', UiKeyboard);

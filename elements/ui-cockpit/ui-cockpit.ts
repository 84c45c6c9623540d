import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { containerOf } from '../../src/dom/boxes/element-box.js';
import { Mark } from '../../src/dom/boxes/marks.js';
import { CockpitCover } from '../../src/dom/pins/cockpit-cover.js';
import { CockpitLayouts } from '../../src/dom/pins/cockpit-layouts.js';
import { asLayout, isLayout } from '../../src/dom/pins/own-layouts.js';
import { page } from '../../src/dom/update/page.js';
import type { Layout } from '../../src/pin/layouts.js';
import type { LayoutStyle } from '../../src/tree/properties.js';
import { PinnedLayout } from '../pinned-layout/pinned-layout.js';
import { optionalText } from '../shared/converters.js';
import { LayoutElement } from '../shared/layout-element.js';
import { configured, type ElementSettings } from '../shared/settings.js';
import { cockpitStyles } from './styles.js';

/**
 * Covers its parent or the viewport, lets the pointer through where it is empty, and holds named
 * layouts, whose pins can refer to each other's children. It is itself a pinned layout.
 *
 * @tag ui-cockpit
 * @slot - Layouts with a `name`, and the cockpit's own pinned children.
 */
export class UiCockpit extends PinnedLayout {
  /** @internal */
  static override styles: CSSResultGroup = [PinnedLayout.styles, cockpitStyles];

  /** @internal */
  static override properties: PropertyDeclarations = {
    viewport: { type: Boolean },
    defaultLayout: { attribute: 'default-layout', converter: optionalText },
  };

  /**
   * Covers the viewport, whatever the parent. A child of `<body>` always does.
   * @attr
   */
  declare viewport: boolean | undefined;

  /**
   * The name of the layout that `layout()` gives. By default that is the cockpit itself.
   * @attr default-layout
   */
  declare defaultLayout: string | undefined;

  readonly #cover = new CockpitCover(this.box, () => !!this.viewport);
  readonly #layouts = new CockpitLayouts(this.box);

  /** @internal */
  override get cockpitLayouts(): CockpitLayouts {
    return this.#layouts;
  }

  /**
   * The layout of that name, which is made if there is none, or with no name the default one. It covers
   * the cockpit unless it has a size and a pin. `settings` are properties to give it.
   */
  layout(name?: string, settings?: ElementSettings<PinnedLayout>): PinnedLayout;
  /** For a layout of another kind, whose type you give. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as querySelector
  layout<Own extends Layout<Element>>(name?: string): Own;
  layout(name = this.defaultLayout, settings = {}): Layout<Element> {
    const found = name ? this.#layouts.named(name) : this;
    if (found instanceof LayoutElement) return asLayout(configured(found, settings));
    if (found) return asLayout(Object.assign(found, settings));
    const made = configured(this.ownerDocument.createElement('pinned-layout'), settings);
    return this.addLayout(name!, made);
  }

  /**
   * Holds a layout of your own under a name, and returns it. An element, such as a `<flex-root>`,
   * becomes a child.
   */
  addLayout<Added extends Layout<Element> | Element>(name: string, layout: Added): Added {
    if (!name || typeof name !== 'string' || !isLayout(layout))
      throw new TypeError('addLayout() takes a name, and a layout with add() and remove().');
    if (this.#layouts.named(name)) throw new Error(`There is already a layout named "${name}".`);
    if (layout instanceof Element) {
      if (layout.parentNode !== this) this.append(layout);
      layout.setAttribute('name', name);
    } else this.#layouts.objects.set(name, layout);
    this.box.mark(Mark.Content);
    return layout;
  }

  /** Lets go of the layout of that name, if there is one. An element leaves with its children. */
  removeLayout(name: string): void {
    const layout = this.#layouts.named(name);
    if (layout instanceof Element) this.removeChild(layout);
    this.#layouts.objects.delete(name);
    if (this.defaultLayout === name) this.defaultLayout = undefined;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#cover.connect();
    page.cockpits.add(this.#layouts);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cover.disconnect();
    page.cockpits.delete(this.#layouts);
  }

  /** @internal */
  protected override defaultStyle(): LayoutStyle | undefined {
    return containerOf(this) && { position: 'absolute', inset: 0 };
  }

  /** @internal */
  protected override noteChange(name: string): void {
    super.noteChange(name);
    if (name === 'viewport' && this.hasUpdated && this.isConnected) this.#cover.fit();
  }
}

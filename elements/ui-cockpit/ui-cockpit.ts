import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { containerOf } from '../../src/dom/boxes/element-box.js';
import { CockpitCover } from '../../src/dom/pins/cockpit-cover.js';
import type { LayoutStyle } from '../../src/tree/properties.js';
import { PinnedLayout } from '../pinned-layout/pinned-layout.js';
import { configured, type ElementSettings } from '../shared/settings.js';
import { cockpitStyles } from './styles.js';

/**
 * Covers its parent or the viewport, lets the pointer through where it is empty, and holds named
 * layouts. It is itself the default layout.
 *
 * @tag ui-cockpit
 * @slot - Named `<pinned-layout>`s, and the children of the default layout.
 */
export class UiCockpit extends PinnedLayout {
  /** @internal */
  static override styles: CSSResultGroup = [PinnedLayout.styles, cockpitStyles];

  /** @internal */
  static override properties: PropertyDeclarations = { viewport: { type: Boolean } };

  /**
   * Covers the viewport, whatever the parent. A child of `<body>` always does.
   * @attr
   */
  declare viewport: boolean | undefined;

  readonly #cover = new CockpitCover(this.box, () => !!this.viewport);

  /**
   * The layout of that name, which is made if there is none, or with no name the default one. It covers
   * the cockpit unless it has a size and a pin. `settings` are properties to give it.
   */
  layout(name?: string, settings: ElementSettings<PinnedLayout> = {}): PinnedLayout {
    if (!name) return configured(this, settings);
    for (const child of this.children)
      if (child instanceof PinnedLayout && child.name === name) return configured(child, settings);
    const layout = configured(this.ownerDocument.createElement('pinned-layout'), settings);
    layout.setAttribute('name', name);
    return this.appendChild(layout);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#cover.connect();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cover.disconnect();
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

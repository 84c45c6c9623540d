import type {
  CSSResult,
  CSSResultGroup,
  PropertyDeclaration,
  PropertyDeclarations,
} from '@lit/reactive-element';
import { ATTRIBUTE_NAMES, type AttributeValues } from '../../src/dom/attributes/attributes.js';
import {
  NO_CONFIG,
  type BoxConfig,
  type BoxKind,
  type FontsValue,
} from '../../src/dom/boxes/box-parts.js';
import { boxOf, containerOf, ElementBox } from '../../src/dom/boxes/element-box.js';
import { Mark } from '../../src/dom/boxes/marks.js';
import { followPointers, forgetPointers } from '../../src/dom/update/pointer-states.js';
import { boxStyles } from '../../src/dom/boxes/styles.js';
import { camelCase, kebabCase } from '../../src/dom/browser/css.js';
import { describe } from '../../src/dom/browser/event-queue.js';
import { takeMutations } from '../../src/dom/browser/mutations.js';
import { page } from '../../src/dom/update/page.js';
import { updateAlgorithms, type UpdateAlgorithm } from '../../src/layout/update-algorithms.js';
import type { PinOffset, PinPoint, PinTarget } from '../../src/pin/pin.js';
import type { ContentAdapter } from '../../src/tree/content-adapter.js';
import type { BoxSizes } from '../../src/tree/geometry.js';
import { BindableElement } from './bindable-element.js';
import { numberOrText, optionalText } from './converters.js';
import { overrideDomMembers } from './dom-members.js';

// The properties are generated from the table of attributes, and so are their types.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
export interface LayoutElement extends AttributeValues {}

/**
 * What every Glyphframe element has: the layout and text attributes, and the calls that ask for layout.
 *
 * @attr {boolean} flex-ignore - Takes the element out of its parent's layout, to cover the parent.
 * @cssstate hover - A pointer is over it, in the page or in a three.js panel.
 * @cssstate active - A pointer is pressing it, in the page or in a three.js panel.
 * @event {LayoutEvent} gf-layout - Fired on a root after its layout, with what moved and why.
 * @event {GlyphframeErrorEvent} gf-error - Something failed and was worked around.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export abstract class LayoutElement extends BindableElement {
  /** @internal */
  static override styles: CSSResultGroup = boxStyles;

  /** @internal */
  static override properties: PropertyDeclarations = {
    ...Object.fromEntries(
      ATTRIBUTE_NAMES.map((name) => [
        name,
        { attribute: kebabCase(name), converter: numberOrText },
      ]),
    ),
    fonts: { converter: optionalText },
    renderMode: { attribute: 'render-mode', converter: optionalText },
    adapter: { attribute: false },
    pin: { converter: optionalText },
    pinTo: { attribute: 'pin-to', converter: optionalText },
    pinOffset: { attribute: 'pin-offset', converter: optionalText },
    pinDepth: { attribute: 'pin-depth', converter: numberOrText },
    pinInside: { attribute: 'pin-inside', type: Boolean },
  };

  /**
   * URLs of font files, most wanted first and separated by commas, for all text inside. The
   * property also takes a list of URLs and loaded fonts.
   * @attr
   */
  declare fonts: FontsValue | undefined;

  /**
   * `sdf` (round corners on effects) or `msdf` (sharp ones), for all text inside.
   * @attr render-mode
   */
  declare renderMode: 'sdf' | 'msdf' | undefined;

  /**
   * In a pinned layout, which of this element's points is pinned: `top-left`, `top`, `center`, …
   * @attr
   */
  declare pin: PinPoint | undefined;

  /**
   * What the point is pinned to: `[#id] point`. The property also takes an element or a function. It
   * defaults to the same point of the container.
   * @attr pin-to
   */
  declare pinTo: PinTarget<Element> | undefined;

  /**
   * Pixels right and down from the pin's target, such as `8 -4`.
   * @attr pin-offset
   */
  declare pinOffset: PinOffset | undefined;

  /**
   * Pixels towards the viewer from the pin's target.
   * @attr pin-depth
   */
  declare pinDepth: number | undefined;

  /**
   * Keeps the pinned element inside its container.
   * @attr pin-inside
   */
  declare pinInside: boolean | undefined;

  /** Sizes the content of a leaf, in place of the built-in measuring. */
  declare adapter: ContentAdapter | undefined;

  /** @internal */
  protected readonly box: ElementBox;

  #internals: ElementInternals | undefined;

  protected constructor(kind: BoxKind) {
    super();
    this.box = new ElementBox(this, kind, page);
  }

  /** The root that updates this element: the nearest `<flex-root>`, or else the top of its tree. */
  get layoutRoot(): LayoutElement {
    const { element } = this.box.scope.box;
    return element instanceof LayoutElement ? element : this;
  }

  /** What decides when that root's changes are applied: its `updateAlgorithm`, or that of its `update-mode`. */
  get rootUpdateAlgorithm(): UpdateAlgorithm {
    return this.layoutRoot.chooseUpdateAlgorithm();
  }

  /** Has the content measured again, after a change that the page cannot observe. */
  contentSizeChanged(): void {
    this.box.contentSizeChanged();
  }

  /** Has a property read again, or with no name every property and the page's CSS. */
  propertyChanged(name?: string): void {
    this.box.mark(Mark.Property, name && camelCase(name));
  }

  /** Applies the waiting changes of this element's root now. A manual root updates only when asked. */
  relayout(): void {
    takeMutations();
    if (this.isConnected) this.box.scope.controls.update();
  }

  /** Lays out this element's whole root afresh, now. `purpose` shows in the `gf-layout` event. */
  forceRelayout(purpose?: string): void {
    if (!this.isConnected) return;
    const { scope } = this.box;
    scope.update(() => scope.box.force(purpose));
  }

  /** The margin, border, padding and content boxes, relative to the parent's border box. */
  boxSizes(): BoxSizes {
    if (this.box.placed) return this.box.node.boxSizes();
    throw new Error(
      `${describe(this)} has not been laid out yet. Put it in the page, then call flush() or await settled().`,
    );
  }

  /** @internal */
  readBoxConfig(): BoxConfig {
    return NO_CONFIG;
  }

  /** @internal */
  chooseUpdateAlgorithm(): UpdateAlgorithm {
    return updateAlgorithms.batched;
  }

  /** @internal The browser gives them out once, and a subclass may want them too. */
  override attachInternals(): ElementInternals {
    return (this.#internals ??= super.attachInternals());
  }

  /** @internal A subclass may have more in its shadow root, and gets its styles at once. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.localName !== 'flex-item' && this.localName !== 'uni-text')
      return super.createRenderRoot();
    const styles = (this.constructor as typeof LayoutElement).elementStyles as CSSResult[];
    this.box.sheets.defer(styles.map(({ styleSheet }) => styleSheet!));
    return this.box.shadow;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // This takes up properties that were set before the upgrade, which would wait for a microtask.
    this.performUpdate();
    this.box.connect();
    if (!boxOf(this.parentNode)) followPointers(this);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.box.disconnect();
    forgetPointers(this);
  }

  /** @internal */
  override requestUpdate(
    name?: PropertyKey,
    oldValue?: unknown,
    options?: PropertyDeclaration,
  ): void {
    super.requestUpdate(name, oldValue, options);
    if (typeof name === 'string' && !Object.is(Reflect.get(this, name), oldValue))
      this.noteChange(name);
  }

  /** @internal */
  protected noteChange(name: string): void {
    this.box.mark(Mark.Property, name);
    if (name.startsWith('pin')) containerOf(this)?.arrangement?.childChanged();
  }
}

overrideDomMembers(LayoutElement.prototype);

import '../../src/layout/all-parts.js';
import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import type { BoxConfig } from '../../src/dom/boxes/box-parts.js';
import { containerOf } from '../../src/dom/boxes/element-box.js';
import { boxStyles } from '../../src/dom/boxes/styles.js';
import { kebabCase } from '../../src/dom/browser/css.js';
import { describe } from '../../src/dom/browser/event-queue.js';
import type { CockpitLayouts } from '../../src/dom/pins/cockpit-layouts.js';
import { SHAPE_NAMES } from '../../src/dom/pins/page-surface.js';
import { PinArrangement } from '../../src/dom/pins/pin-arrangement.js';
import type { PinOptions } from '../../src/pin/pin.js';
import { checkPinOptions, type LayoutSolver } from '../../src/pin/solver.js';
import type { Surface } from '../../src/surface/surface.js';
import type { LayoutStyle } from '../../src/tree/properties.js';
import { FlexRoot } from '../flex-root/flex-root.js';
import { numberOrText, optionalText } from '../shared/converters.js';
import { pinStyles } from './styles.js';

export interface AnimateOption {
  /** Fades the element in or out, unless the user prefers reduced motion. */
  animate?: boolean | undefined;
}

const COVERING = { width: '100%', height: '100%' };

const isCockpit = (element: Element | null): boolean => element?.localName === 'ui-cockpit';

/** A cockpit's named layouts let the pointer through where they are empty, as it does. */
const isNamedLayout = (node: Node): boolean =>
  node instanceof PinnedLayout && !!node.name && isCockpit(node.parentElement);

/**
 * Places each child by a pin, on a plane, a cylinder or a sphere. Children of any kind take `pin`,
 * `pin-to`, `pin-offset`, `pin-depth` and `pin-inside`.
 *
 * @tag pinned-layout
 * @slot - The pinned children: Glyphframe elements, plain HTML and text.
 */
export class PinnedLayout extends FlexRoot {
  /** @internal */
  static override styles: CSSResultGroup = [boxStyles, pinStyles];

  /** @internal */
  static override properties: PropertyDeclarations = {
    ...Object.fromEntries(
      SHAPE_NAMES.map((name) => [name, { attribute: kebabCase(name), converter: numberOrText }]),
    ),
    surface: { converter: optionalText },
    name: { converter: optionalText },
    solver: { attribute: false },
  };

  /**
   * What the children lie on. The property also takes a `Surface`, in pixels.
   * @attr
   * @default plane
   */
  declare surface: 'plane' | 'cylinder' | 'sphere' | Surface | undefined;

  /**
   * The pixels from the viewer to a cylinder or sphere. By default the region spans the box.
   * @attr
   */
  declare radius: number | undefined;

  /**
   * How far a curved region reaches left: 30° on a cylinder and 45° on a sphere, if the box shows it.
   * @attr degrees-left
   */
  declare degreesLeft: number | undefined;

  /**
   * How far a curved region reaches right: 30° on a cylinder and 45° on a sphere, if the box shows it.
   * @attr degrees-right
   */
  declare degreesRight: number | undefined;

  /**
   * How far a sphere's region reaches up: 45°, if the box shows it.
   * @attr degrees-up
   */
  declare degreesUp: number | undefined;

  /**
   * How far a sphere's region reaches down: 45°, if the box shows it.
   * @attr degrees-down
   */
  declare degreesDown: number | undefined;

  /**
   * The height of a cylinder's top edge over the viewer's eye. By default it is what the box shows.
   * @attr top-height
   */
  declare topHeight: number | undefined;

  /**
   * The height of a cylinder's bottom edge, negative below the eye. By default it is what the box shows.
   * @attr bottom-height
   */
  declare bottomHeight: number | undefined;

  /**
   * Makes this one of the named layouts of the `<ui-cockpit>` that it is a child of.
   * @attr
   */
  declare name: string | undefined;

  /** Places the children, in place of the pin solver. Its items are the child nodes. */
  declare solver: LayoutSolver<Element | Text> | undefined;

  readonly #pins: PinArrangement;

  constructor() {
    super();
    const takesPointer = (child: Node): boolean =>
      (isCockpit(this) || isNamedLayout(this)) && !isNamedLayout(child);
    this.#pins = new PinArrangement(this.box, this, takesPointer);
  }

  /** The surface as last laid out, with what was fitted to the box. Undefined on a plane. */
  get currentSurface(): Surface | undefined {
    return this.#pins.surface;
  }

  /** @internal */
  get cockpitLayouts(): CockpitLayouts | undefined {
    if (!isNamedLayout(this)) return undefined;
    return (containerOf(this)?.element as PinnedLayout | undefined)?.cockpitLayouts;
  }

  /**
   * Makes an element a child if it is not one, shows it, and gives it this pin. What the options leave
   * out comes from its attributes. Returns the element.
   */
  add<Added extends Element>(
    element: Added,
    options: PinOptions<Element> & AnimateOption = {},
  ): Added {
    if (!(element instanceof Element)) throw new TypeError('add() takes an element.');
    const { animate, ...pin } = options;
    checkPinOptions(typeof options === 'object' ? pin : options);
    const isNew = element.parentNode !== this;
    this.#pins.setPin(element, pin);
    if (isNew) this.append(element);
    void this.#pins.fade(element, true, animate ? (isNew ? 0 : undefined) : 1);
    return element;
  }

  /* eslint-disable @typescript-eslint/no-misused-promises -- only the new overload gives a promise */
  /** Removes a child, after its animation if it has one. With no argument it removes the layout. */
  override remove(): void;
  override remove(element: Element, options?: AnimateOption): Promise<void>;
  override remove(...args: [Element?, AnimateOption?]): Promise<void> | undefined {
    if (args.length > 0) return this.#removeChild(this.#child(args[0]), args[1]);
    super.remove();
    return undefined;
  }
  /* eslint-enable @typescript-eslint/no-misused-promises */

  /** Fades in a child that was dismissed. */
  show(element: Element): Promise<void> {
    return this.#pins.fade(this.#child(element), true);
  }

  /** Fades a child out, and out of reach. It keeps its place, so what is pinned to it stays. */
  dismiss(element: Element): Promise<void> {
    return this.#pins.fade(this.#child(element), false);
  }

  /** @internal */
  override readBoxConfig(): BoxConfig {
    const defaults = isNamedLayout(this) ? COVERING : this.defaultStyle();
    return { ...super.readBoxConfig(), defaults };
  }

  /** @internal What the node has where no attribute says otherwise. */
  protected defaultStyle(): LayoutStyle | undefined {
    return undefined;
  }

  /** @internal */
  protected override noteChange(name: string): void {
    super.noteChange(name);
    if (name === 'name') containerOf(this)?.arrangement?.childChanged();
  }

  async #removeChild(element: Element, options: AnimateOption | undefined): Promise<void> {
    const { fade } = this.#pins.wrapperOf(element);
    if (options?.animate) {
      await this.dismiss(element);
      // It may have been shown again or moved elsewhere meanwhile.
      if (fade.shown || element.parentNode !== this) return;
    }
    this.#pins.setPin(element, {});
    this.removeChild(element);
    void fade.to(true, 1);
  }

  #child(element: unknown): Element {
    if (element instanceof Element && element.parentNode === this) return element;
    const named = element instanceof Element ? describe(element) : String(element);
    throw new TypeError(`${named} is not a child of ${describe(this)}.`);
  }
}

import type { PinOptions } from '../../pin/pin.js';
import { boxOf } from '../boxes/element-box.js';
import { kebabCase } from '../browser/css.js';
import { createPart } from '../browser/flat-tree.js';
import { Fade } from './fade.js';

export type Child = Element | Text;

/** The property that gives each option of a pin. Plain HTML has the attribute of that name. */
const PROPERTIES = Object.entries({
  pin: 'pin',
  to: 'pinTo',
  offset: 'pinOffset',
  depth: 'pinDepth',
  inside: 'pinInside',
}) as [keyof PinOptions, string][];

function declared(child: Child, property: string): unknown {
  if (child instanceof Text) return undefined;
  if (boxOf(child)) return Reflect.get(child, property);
  const value = child.getAttribute(kebabCase(property)) ?? undefined;
  // Frameworks write a false boolean as "false" on an element that has no such property.
  return property === 'pinInside' ? value !== undefined && value !== 'false' : value;
}

/**
 * A box with no size around one child of a pinned layout. The child lies in it as in a flat layout, and
 * the wrapper carries the transform, the stacking and the fade. The child's own CSS stays free.
 */
export class PinWrapper {
  readonly element = createPart('div', 'wrapper');
  readonly fade = new Fade(this.element);
  /** The same object for as long as nothing in it changes. */
  pin: PinOptions<Child> = {};
  /** What holds the child's slot. */
  content: Element | undefined;
  /** Whether its pin had no point when it was last written. */
  isHidden = false;
  #id = '';
  #style = '';

  constructor(private readonly child: Child) {}

  /** Reads the child's id and pin, with what script gave on top. Returns whether there is news. */
  read(scripted: PinOptions<Child> | undefined): boolean {
    const { child, element, content } = this;
    // The slot of one of our elements goes along to any other container that has held it meanwhile.
    if (content && content.parentNode !== element) element.replaceChildren(content);
    const pin = Object.fromEntries(
      PROPERTIES.map(([option, name]) => [option, scripted?.[option] ?? declared(child, name)]),
    );
    const id = child instanceof Element ? child.id : '';
    const isSame = PROPERTIES.every(([option]) => Object.is(pin[option], this.pin[option]));
    if (isSame && id === this.#id) return false;
    this.pin = pin;
    this.#id = id;
    return true;
  }

  write(style: string): void {
    if (style !== this.#style) this.element.style.cssText = this.#style = style;
  }
}

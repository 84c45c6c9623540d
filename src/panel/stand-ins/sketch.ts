// Takes: a description of some boxes and text, as plain data.
// Gives: those as elements in the workshop, changed no more than each new description needs.
import { childNodesOf } from '../../dom/browser/flat-tree.js';
import { addToWorkshop, removeFromWorkshop } from '../views/stand-ins.js';

export interface Sketch {
  /** The default is `div`. */
  readonly tag?: string;
  readonly css: string;
  readonly attributes?: Readonly<Record<string, string>>;
  /** By which its element can be found. */
  readonly name?: string | undefined;
  readonly children?: readonly (Sketch | string)[];
}

export const box = (css: string, ...children: (Sketch | string)[]): Sketch => ({ css, children });

/** The sketch, if there is one, as a list to spread. */
export const optional = <Item>(item: Item | false | undefined): Item[] => (item ? [item] : []);

/** Declarations that put a box at a place in the one around it. */
export const at = (x: number, y: number, width: number, height: number): string =>
  `position:absolute;box-sizing:border-box;left:${x}px;top:${y}px;width:${width}px;height:${height}px;`;

/** What decides how text is laid out and drawn. */
export const TEXT_CSS = `
  font-family font-size font-weight font-style font-stretch font-variant font-kerning
  font-feature-settings font-variation-settings text-rendering line-height letter-spacing word-spacing
  text-transform text-align text-indent direction white-space-collapse text-wrap-mode text-wrap-style
  word-break overflow-wrap line-break hyphens tab-size color text-shadow visibility
`.match(/\S+/g)!;

/** Declarations that give a box these properties of another style. */
export const copyOf = (css: CSSStyleDeclaration, names: readonly string[]): string =>
  names.map((name) => `${name}:${css.getPropertyValue(name)};`).join('');

const SVG_TAGS = new Set(['svg', 'path']);
const sketches = new WeakMap<Node, Sketch>();

export class Likeness {
  readonly #holder = document.createElement('div');
  readonly #named = new Map<string, HTMLElement>();
  #isChanged = false;

  constructor() {
    // Nothing around it is laid out again when it changes.
    this.#holder.style.cssText = 'position:absolute;inset:0;contain:strict';
  }

  /** Returns whether it is other than it was. */
  show(...children: Sketch[]): boolean {
    this.#isChanged = false;
    this.#named.clear();
    this.#patchChildren(this.#holder, children);
    if (children.length === 0) removeFromWorkshop(this.#holder);
    else if (!this.#holder.isConnected) addToWorkshop(this.#holder);
    return this.#isChanged;
  }

  find(name: string): HTMLElement | undefined {
    return this.#named.get(name);
  }

  dispose(): void {
    removeFromWorkshop(this.#holder);
  }

  #patchChildren(parent: Element, children: NonNullable<Sketch['children']>): void {
    const nodes = childNodesOf(parent) as ChildNode[];
    this.#isChanged ||= nodes.length !== children.length;
    for (const node of nodes.splice(children.length)) node.remove();
    children.forEach((child, index) => {
      const before = nodes[index];
      const node =
        typeof child === 'string' ? this.#textFor(child, before) : this.#elementFor(child, before);
      if (!before) parent.append(node);
      else if (node !== before) before.replaceWith(node);
    });
  }

  #textFor(data: string, before: Node | undefined): Node {
    if (before instanceof Text && before.data === data) return before;
    this.#isChanged = true;
    return before instanceof Text ? Object.assign(before, { data }) : new Text(data);
  }

  #elementFor(sketch: Sketch, before: Node | undefined): Node {
    const { tag = 'div', css, attributes = {}, name, children = [] } = sketch;
    const old = before && sketches.get(before);
    const isKept =
      !!old &&
      old.tag === sketch.tag &&
      old.name === name &&
      JSON.stringify(old.attributes) === JSON.stringify(sketch.attributes);
    const element = isKept ? (before as HTMLElement) : createElement(tag, attributes);
    if (!isKept || old.css !== css) {
      element.style.cssText = css;
      this.#isChanged = true;
    }
    if (name) this.#named.set(name, element);
    sketches.set(element, sketch);
    this.#patchChildren(element, children);
    return element;
  }
}

function createElement(tag: string, attributes: Readonly<Record<string, string>>): HTMLElement {
  const element = SVG_TAGS.has(tag)
    ? (document.createElementNS('http://www.w3.org/2000/svg', tag) as unknown as HTMLElement)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

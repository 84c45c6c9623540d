// Notices what layout does not: CSS that only changes how things look, and scrolling.
import { boxOf } from '../../dom/boxes/element-box.js';
import { renderedAncestors } from '../../dom/browser/flat-tree.js';
import { pinnedViews } from '../../dom/pins/pinned-view.js';
import { Stale, type View } from './view.js';
import type { ViewObserver, ViewTree } from './view-tree.js';

const WATCHED =
  'background border-color border-radius border-style outline outline-offset box-shadow opacity ' +
  'z-index transform translate rotate scale visibility';
const WITHIN = { subtree: true, childList: true, attributes: true, characterData: true };

/** Events after which other selectors match, or a picture is another. */
const RESTYLING = ['focusin', 'focusout', 'input', 'change', 'toggle', 'slotchange'];
const LOADING = ['load', 'error', 'loadeddata', 'emptied', 'resize'];
const ANIMATING = ['transitionrun', 'animationstart'];

let template: HTMLElement | undefined;

/**
 * Two elements that make no box. Both inherit how the host looks, and a change starts a transition
 * on the inner. The outer spares the browser weighing those whenever the host only moves.
 */
function createSentinel(): HTMLElement {
  if (!template) {
    const names = WATCHED.split(' ');
    template = document.createElement('span');
    for (const name of names) template.style.setProperty(name, 'inherit');
    const { style } = template.appendChild(template.cloneNode() as HTMLElement);
    style.display = 'contents';
    style.transition = '1ms step-start allow-discrete';
    style.transitionProperty = names.join();
  }
  const sentinel = template.cloneNode(true) as HTMLElement;
  // Copies share one declaration until it is written to, and Chromium's cache of styles then takes
  // time in the square of their number.
  sentinel.style.display = 'contents';
  return sentinel;
}

/**
 * Sentinels hear of a change whatever its cause, but only with the page's next frame, and a page in
 * an immersive session has none. So the usual causes are also followed, and those show at once.
 */
export class StyleWatch implements ViewObserver {
  readonly #observer = new MutationObserver((records) => this.#mutated(records));
  readonly #listening = new AbortController();
  readonly #sentinels = new Map<View, HTMLElement>();
  /** The views whose subtrees other selectors may now match. */
  readonly #restyled = new Set<View>();
  readonly #animations = new Set<Animation>();
  #mayAnimate = true;
  #parent: Node | null = null;

  constructor(private readonly tree: ViewTree) {
    this.#watch(tree.root.element);
    this.#observer.observe(document.head, WITHIN);
    this.#listen(document.head, ['load'], () => this.restyle(tree.root));
  }

  /** Has the CSS of a view and its descendants read again. */
  restyle(view: View | undefined): void {
    if (view) this.#restyled.add(view);
  }

  /** Marks what has changed since the last call. It comes before layout. */
  collect(): void {
    const { tree } = this;
    this.#mutated(this.#observer.takeRecords());
    if (this.#parent !== tree.root.element.parentNode) this.#watchAncestors();
    this.#followAnimations();
    for (const view of this.#restyled) {
      if (tree.viewOf(view.element) !== view) continue;
      tree.mark(view, Stale.Style | Stale.Within);
      for (const each of view.subtree()) verify(each);
      if (!view.box) verify(ownerOf(view));
    }
    this.#restyled.clear();
    for (const view of tree.layouts) {
      const layout = pinnedViews.get(view.element);
      layout?.track();
      if (layout?.animating) tree.mark(view, Stale.Place);
    }
  }

  /** A scroll event would come a frame late. This follows layout, which can move the offsets. */
  collectScrolling(): void {
    for (const view of this.tree.scrollers) {
      const { scrollLeft, scrollTop } = view.element;
      if (scrollLeft === view.scrollX && scrollTop === view.scrollY) continue;
      Object.assign(view, { scrollX: scrollLeft, scrollY: scrollTop });
      this.tree.mark(view, Stale.Place | Stale.Box);
    }
  }

  added(view: View): void {
    const { box, element } = view;
    if (!box) return element.shadowRoot ? this.#watch(element.shadowRoot) : undefined;
    const sentinel = box.shadow.appendChild(createSentinel());
    sentinel.addEventListener('transitionrun', () => {
      this.tree.mark(view, Stale.Style);
      this.#mayAnimate = true;
    });
    this.#sentinels.set(view, sentinel);
  }

  removed(view: View): void {
    this.#sentinels.get(view)?.remove();
    this.#sentinels.delete(view);
  }

  dispose(): void {
    this.#observer.disconnect();
    this.#listening.abort();
    this.#animations.clear();
    this.#restyled.clear();
  }

  #watch(root: Element | ShadowRoot): void {
    const { tree } = this;
    this.#observer.observe(root, WITHIN);
    this.#listen(root, RESTYLING, (target) => this.#restyleAround(tree.viewAround(target)));
    this.#listen(root, LOADING, (target) => this.#mark(tree.viewAround(target), Stale.Style));
    this.#listen(root, ANIMATING, () => (this.#mayAnimate = true));
  }

  #listen(root: Node, types: readonly string[], listener: (target: Node) => void): void {
    const options = { capture: true, signal: this.#listening.signal };
    for (const type of types)
      root.addEventListener(type, ({ target }) => listener(target as Node), options);
  }

  #watchAncestors(): void {
    const { root } = this.tree;
    this.#parent = root.element.parentNode;
    for (const ancestor of renderedAncestors(root.element))
      this.#observer.observe(ancestor, { attributes: true });
    this.restyle(root);
  }

  /** A state of an element shows in it, and through `:focus-within` and `:has()` above it. */
  #restyleAround(view: View | undefined): void {
    this.restyle(view);
    for (let above = view?.parent; above; above = above.parent) this.#mark(above, Stale.Style);
  }

  #mark(view: View | undefined, flags: number): void {
    if (view) this.tree.mark(view, flags);
  }

  #mutated(records: readonly MutationRecord[]): void {
    const { tree } = this;
    for (const { type, target, attributeName } of records) {
      const view = tree.viewOf(target) ?? tree.viewAround(target);
      if (!view) this.restyle(tree.root);
      else if (type === 'attributes') {
        if (!isOwnAttribute(target, attributeName!)) this.#restyleAround(view);
      } else if (
        !view.ownText ||
        view.children.length + view.texts.length > 0 ||
        view.element.firstElementChild
      )
        tree.mark(view, Stale.Style);
    }
  }

  /** A running animation is read each frame, and once more when it is over. */
  #followAnimations(): void {
    const { tree } = this;
    if (this.#mayAnimate || this.#restyled.size > 0) {
      for (const animation of tree.root.element.getAnimations({ subtree: true }))
        if (animation.playState === 'running') this.#animations.add(animation);
    }
    this.#mayAnimate = false;
    for (const animation of this.#animations) {
      const target = (animation.effect as KeyframeEffect | null)?.target;
      if (target) this.restyle(tree.viewAround(target));
      if (animation.playState !== 'running') this.#animations.delete(animation);
    }
  }
}

/** One of our elements answers for its own attributes. */
function isOwnAttribute(node: Node, name: string): boolean {
  const { observedAttributes } = node.constructor as { observedAttributes?: string[] };
  return !!boxOf(node) && !!observedAttributes?.includes(name);
}

function ownerOf(view: View): View {
  return view.box ? view : ownerOf(view.parent!);
}

/** Does what the page's observers do, if they run. */
function verify({ box }: View): void {
  box?.verify();
  if (box && !box.content?.adapter)
    for (const measurer of box.children.measurers) measurer.verify();
}

// Takes: a modal dialog or an open popover in a panel.
// Gives: it placed against the panel in place of the viewport, and a stand-in for its backdrop.
import { writtenStyle } from '../../dom/attributes/item-style.js';
import { px } from '../../dom/browser/css.js';
import { Override } from '../../dom/browser/override.js';
import { Likeness } from '../stand-ins/sketch.js';
import type { Parts, StandIn } from '../views/stand-ins.js';
import { Stale, type View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';

export { lightDismiss } from './light-dismiss.js';

export const partsOf = (view: View, tree: ViewTree): Parts => new TopLayerParts(view, tree);

class TopLayerParts implements Parts {
  standIns: readonly StandIn[] = [];
  readonly #likeness = new Likeness();
  readonly #override: Override;
  #margins = '';
  #placement = '';

  constructor(
    private readonly view: View,
    private readonly tree: ViewTree,
  ) {
    this.#override = new Override(view.element);
  }

  update(restyled: boolean): boolean {
    const { element } = this.view;
    if (restyled || this.hasChanged()) this.#place();
    const css = getComputedStyle(element, '::backdrop');
    if (
      css.display === 'none'
        ? this.#likeness.show()
        : this.#likeness.show({ name: 'backdrop', css: '' })
    ) {
      const frame = this.#likeness.find('backdrop');
      this.standIns = frame ? [{ element: frame, frame, css, place: 'backdrop' }] : [];
      return true;
    }
    // It follows the size of the panel.
    return restyled;
  }

  hasChanged(): boolean {
    return this.#readMargins().join() !== this.#margins;
  }

  dispose(): void {
    this.#override.clear();
    this.#likeness.dispose();
  }

  /** From each side of the viewport to the panel's element: top, right, bottom, left. */
  #readMargins(): number[] {
    const { top, right, bottom, left } = this.tree.root.element.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const height = document.compatMode === 'BackCompat' ? innerHeight : clientHeight;
    return [top, clientWidth - right, height - bottom, left];
  }

  /** Nothing can be the containing block of the top layer. So its insets and percentages are changed. */
  #place(): void {
    const { view, tree } = this;
    const margins = this.#readMargins();
    this.#margins = margins.join();
    this.#override.clear();
    const written = writtenStyle(view.element, view.css);
    const resolved = (name: string, whole: number): string =>
      (written(name) ?? 'auto').replace(/[\d.]+%/g, (share) =>
        px((parseFloat(share) * whole) / 100),
      );
    const { width, height } = tree.root;
    const style: Record<string, string> = { position: 'fixed' };
    for (const name of ['width', 'minWidth', 'maxWidth', 'height', 'minHeight', 'maxHeight'])
      if (written(name)?.includes('%'))
        style[name] = resolved(name, /width/i.test(name) ? width : height);
    const sides = ['top', 'right', 'bottom', 'left'];
    const insets = sides.map((side, index) => resolved(side, index % 2 ? width : height));
    sides.forEach((side, index) => {
      const isUnplaced = /top|left/.test(side) && insets[(index + 2) % 4] === 'auto';
      if (insets[index] !== 'auto')
        style[side] = `calc(${insets[index]!} + ${px(margins[index]!)})`;
      else if (isUnplaced) style[side] = px(margins[index]!);
    });
    // Its anchor is in the panel already.
    if (!isAnchored(view.css)) this.#override.set(style);
    const placement = JSON.stringify(style);
    if (placement !== this.#placement) tree.mark(view, Stale.Box | Stale.StandIns);
    this.#placement = placement;
  }
}

const isAnchored = (css: CSSStyleDeclaration): boolean =>
  !/^(none|)$/.test(css.getPropertyValue('position-area')) ||
  css.getPropertyValue('position-anchor').startsWith('--');

// Takes: an element that has a `::before`, an `::after` or a list marker.
// Gives: a stand-in for each, laid out in a replica of the lines or the container that it is in.
import { Likeness, type Sketch } from '../stand-ins/sketch.js';
import { isListItem } from '../views/kinds.js';
import type { Parts, StandIn } from '../views/stand-ins.js';
import { Stale, type View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';
import { outsideMarkerOf, markerKeyOf } from './markers.js';
import { contentKeyOf, PSEUDOS, pseudoOf, type Pseudo } from './pseudos.js';
import { placedAlone, replicaOf } from './replica.js';

export const partsOf = (view: View, tree: ViewTree): Parts => new GeneratedContent(view, tree);

class GeneratedContent implements Parts {
  standIns: readonly StandIn[] = [];
  readonly #likeness = new Likeness();
  #contentKey = '';
  #layoutKey = '';

  constructor(
    private readonly view: View,
    private readonly tree: ViewTree,
  ) {}

  update(restyled: boolean): boolean {
    const { view, tree } = this;
    const [contentKey, layoutKey] = [this.#readContentKey(), layoutKeyOf(view)];
    if (!restyled && contentKey === this.#contentKey && layoutKey === this.#layoutKey) return false;
    [this.#contentKey, this.#layoutKey] = [contentKey, layoutKey];

    const pseudos = PSEUDOS.flatMap((name) => pseudoOf(view, name) ?? []).filter(isSeen);
    const alone = pseudos.filter(({ isPlaced }) => isPlaced);
    const hasInside = isListItem(view) && view.css.listStylePosition === 'inside';
    const sketches: Sketch[] = alone.map((pseudo) => placedAlone(view, pseudo));
    if (isListItem(view) && !hasInside) sketches.push(...outsideMarkerOf(view));
    if (hasInside || alone.length < pseudos.length) sketches.push(replicaOf(view, tree));
    const isChanged = this.#likeness.show(...sketches);

    const before = this.standIns.length;
    this.standIns = [
      this.#standInFor('::marker'),
      ...pseudos.map(({ name, css }) => this.#standInFor(name, css)),
    ].flat();
    for (const image of this.standIns.flatMap(({ element }) => [
      ...element.querySelectorAll('img'),
    ]))
      image.onload = () => this.#imageLoaded();
    return isChanged || before !== this.standIns.length;
  }

  isRestyled(): boolean {
    return this.#readContentKey() !== this.#contentKey;
  }

  dispose(): void {
    this.#likeness.dispose();
  }

  #readContentKey(): string {
    const { view } = this;
    return (
      PSEUDOS.map((name) => contentKeyOf(view, name)).join() +
      (isListItem(view) ? markerKeyOf(view) : '')
    );
  }

  #standInFor(name: string, css?: CSSStyleDeclaration): StandIn[] {
    const element = this.#likeness.find(name);
    const frame = this.#likeness.find(`${name} frame`) ?? this.#likeness.find('frame')!;
    const place = name === '::after' ? 'after' : 'before';
    return element ? [{ element, frame, place, ...(css && { css }) }] : [];
  }

  #imageLoaded(): void {
    if (this.view.isShown) this.tree.mark(this.view, Stale.Style | Stale.StandIns);
  }
}

/** Many only clear a float or take room, and a replica of all their siblings would be made for nothing. */
function isSeen({ content, css }: Pseudo): boolean {
  return (
    content.some((piece) => typeof piece !== 'string' || piece.trim()) ||
    css.backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    css.borderWidth !== '0px' ||
    [css.backgroundImage, css.boxShadow, css.outlineStyle].some((value) => value !== 'none')
  );
}

/** Changes when the element's own layout has, and with that perhaps the place of its pseudo-elements. */
function layoutKeyOf({ x, width, height, rounding, fragments, texts, children }: View): string {
  const real = children.filter(({ standIn }) => !standIn);
  const boxes = [real[0], real.at(-1)].map((child) => [
    child?.x,
    child?.y,
    child?.width,
    child?.height,
  ]);
  return [
    x,
    width,
    height,
    Object.values(rounding),
    fragments,
    real.length,
    boxes,
    texts.map(({ data }) => data),
  ].join();
}

import { Object3D, type Mesh } from 'three';

/** An object has one parent, so it can be in one place only. */
const borrowed = new WeakMap<Object3D, BorrowedObject>();

/** An object's stay in a panel. A holder carries the layout, so the object's own transform stays free. */
export class BorrowedObject {
  readonly holder = Object.assign(new Object3D(), { matrixAutoUpdate: false, visible: false });
  readonly #formerParent: Object3D | null;
  readonly #index: number;
  readonly #orders = new Map<Object3D, number>();

  constructor(
    private readonly object: Object3D,
    within: Object3D,
  ) {
    borrowed.get(object)?.giveBack();
    borrowed.set(object, this);
    this.#formerParent = object.parent;
    this.#index = object.parent?.children.indexOf(object) ?? 0;
    within.add(this.holder.add(object));
  }

  /** What is transparent has to be drawn after the panel, or it would cut a hole in it. */
  drawAfter(renderOrder: number): void {
    this.object.traverse((part) => {
      const materials = [(part as Partial<Mesh>).material ?? []].flat();
      if (part.renderOrder > renderOrder || !materials.some(({ transparent }) => transparent))
        return;
      if (!this.#orders.has(part)) this.#orders.set(part, part.renderOrder);
      part.renderOrder = renderOrder + 0.5;
    });
  }

  /** Gives the object back, unless its owner has put it elsewhere meanwhile. */
  giveBack(): void {
    const { object, holder } = this;
    if (borrowed.get(object) !== this) return;
    borrowed.delete(object);
    for (const [part, renderOrder] of this.#orders) part.renderOrder = renderOrder;
    holder.removeFromParent();
    if (object.parent !== holder) return;
    object.removeFromParent();
    const siblings = this.#formerParent?.add(object).children;
    siblings?.splice(this.#index, 0, siblings.pop()!);
    object.updateMatrixWorld(true);
  }
}

import { Object3D } from 'three';
import { registeredAdapter } from '../dom/measuring/adapters.js';
import { HtmlItem } from '../dom/measuring/html-item.js';
import type { View } from '../panel/views/view.js';
import type { ViewObserver } from '../panel/views/sight.js';
import { BorrowedObject } from './borrowed-object.js';
import { fit } from './fit-object.js';
import { ObjectAdapter } from './object-adapter.js';

/** The panel that holds the objects. */
interface Holder {
  readonly pixelSize: number;
  /** How much its own matrix stretches depth, which the objects undo. */
  readonly depthScale: number;
  readonly renderOrder: number;
}

interface Held {
  readonly adapter: ObjectAdapter;
  readonly borrowed: BorrowedObject;
  readonly onResized: () => void;
}

/** The 3D objects of one panel's elements. */
export class HeldObjects implements ViewObserver {
  /** Objects come and go while three walks the panel's children, so they are not among those. */
  readonly group = new Object3D();
  readonly #held = new Map<View, Held>();
  #isResized = false;

  constructor(private readonly panel: Holder) {}

  read(view: View): void {
    const adapter = adapterOf(view);
    if (adapter === this.#held.get(view)?.adapter) return;
    this.removed(view);
    if (!adapter) return;
    const onResized = (adapter.onResized = () => {
      if (view.box) view.box.contentSizeChanged();
      else view.measurer?.onStale();
      this.#isResized = true;
    });
    const borrowed = new BorrowedObject(adapter.object, this.group);
    this.#held.set(view, { adapter, borrowed, onResized });
  }

  removed(view: View): void {
    const held = this.#held.get(view);
    if (!held) return;
    this.#held.delete(view);
    held.borrowed.giveBack();
    if (held.adapter.onResized === held.onResized) held.adapter.onResized = undefined;
  }

  finished(): void {
    this.#review();
    this.place();
  }

  /** Whether an object has asked for another layout since the last call. */
  takeResized(): boolean {
    this.#review();
    const isResized = this.#isResized;
    this.#isResized = false;
    return isResized;
  }

  place(): void {
    const { depthScale, renderOrder } = this.panel;
    for (const [view, { adapter, borrowed }] of this.#held) {
      const { holder } = borrowed;
      if (!holder.parent) continue;
      borrowed.drawAfter(renderOrder);
      holder.visible = view.isShown && fit(adapter, view, depthScale, holder.matrix);
      holder.updateMatrixWorld(true);
    }
  }

  #review(): void {
    const { pixelSize } = this.panel;
    for (const { adapter, borrowed, onResized } of this.#held.values()) {
      // It has none once a newer element has taken the object.
      if (!borrowed.holder.parent) continue;
      // An empty group is most likely a model on its way.
      if (adapter.bounds.isEmpty()) adapter.boundsChanged();
      if (adapter.pixelSize === pixelSize) continue;
      adapter.pixelSize = pixelSize;
      onResized();
    }
  }
}

/** That of one of our leaves, or the one registered for a plain child of a container. */
function adapterOf({ box, measurer, element }: View): ObjectAdapter | undefined {
  const adapter = measurer instanceof HtmlItem ? registeredAdapter(element) : box?.node.adapter;
  return adapter instanceof ObjectAdapter ? adapter : undefined;
}

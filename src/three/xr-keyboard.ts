// A keyboard under the focused field, for an immersive session that has none of its own.
import { Matrix4, Vector3 } from 'three';
import type { FocusedView } from '../panel/input/focus-follower.js';
import { UiKeyboard } from '../panel/keyboard/keyboard-element.js';
import { useAsKeyboard } from '../panel/keyboard/typing.js';
import { apply } from '../panel/views/geometry.js';
import type { ScenePanel } from './rays.js';

/** In pixels: how far below the field its top edge hangs, and how far in front. */
const GAP = 16;
const LIFT = 24;
/** Its bottom edge comes towards the viewer by this angle. */
const TILT = Math.PI / 9;

let ours: HTMLElement | undefined;

export class XrKeyboard {
  readonly #panel: ScenePanel;
  readonly #listening = new AbortController();

  constructor(
    readonly focused: FocusedView,
    private readonly owner: ScenePanel,
  ) {
    const field = focused.view.element as HTMLElement;
    const element = owner.keyboard || (ours ??= document.createElement('ui-keyboard'));
    const panel = (this.#panel = owner.createKeyboard(element));
    if (element instanceof UiKeyboard) element.startFor(field);
    useAsKeyboard(element, field, this.#listening.signal);
    owner.add(panel);
    this.follow();
  }

  /** Keeps it under the field, which may move. */
  follow(): void {
    const panel = this.#panel;
    const { owner } = this;
    const { space, depth, matrix, width, height } = this.focused.view;
    const { pixelSize, depthTest, renderOrder, layers } = owner;
    Object.assign(panel, { pixelSize, depthTest, renderOrder: renderOrder + 1 });
    panel.layers.mask = layers.mask;
    panel.catchUp();

    const { x, y } = apply(matrix, width / 2, height);
    const at = (down: number, out: number) =>
      new Vector3().copy(space.toPanel(x, y + down, depth + out));
    const top = at(GAP, LIFT);
    const [up, out] = [at(GAP - 1, LIFT), at(GAP, LIFT + 1)].map((point) =>
      point.sub(top).normalize(),
    );
    panel.quaternion.setFromRotationMatrix(
      new Matrix4().makeBasis(up!.clone().cross(out!), up!, out!),
    );
    panel.position.copy(top);
    panel.rotateX(-TILT).translateY((-panel.panelModel.views.root.height * pixelSize) / 2);
  }

  dispose(): void {
    this.#listening.abort();
    this.#panel.dispose();
  }
}

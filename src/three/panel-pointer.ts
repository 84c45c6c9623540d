import { Raycaster, type Ray } from 'three';
import { RayPointer } from '../panel/input/ray-pointer.js';
import type { Panel } from './panel.js';
import { rayFor } from './rays.js';
import { is } from './scene-graph.js';

export interface PanelPointerOptions {
  /** What its events say. `touch` behaves as a finger does. The default is `xr`. */
  pointerType?: string;
  /** False sends pointer events with no mouse events after them. The default is true. */
  isPrimary?: boolean;
}

/**
 * Turns any ray into pointer, mouse, click and wheel events on the elements of panels. The mouse,
 * touches and XR controllers have theirs already. Make one for a gaze, a crosshair or a replay.
 */
export class PanelPointer {
  readonly #pointer: RayPointer;

  constructor({ pointerType = 'xr', isPrimary = true }: PanelPointerOptions = {}) {
    this.#pointer = new RayPointer(pointerType, isPrimary);
  }

  /** The one that its events have. */
  get pointerId(): number {
    return this.#pointer.pointerId;
  }

  /** The element that it points at. */
  get element(): Element | undefined {
    return this.#pointer.element;
  }

  /** Whether a press that began on a panel is still held. */
  get pressed(): boolean {
    return this.#pointer.pressed;
  }

  /** Points along a ray in world coordinates, at whichever of the panels it meets first. */
  move(ray: Ray | Raycaster, panels: Panel | Iterable<Panel>): void {
    const given = ray as Partial<Ray & Raycaster> | undefined;
    if (!given?.ray && !given?.direction)
      throw new TypeError('PanelPointer: move() takes a Ray or a Raycaster.');
    const list = Symbol.iterator in Object(panels) ? [...(panels as Iterable<Panel>)] : [panels];
    if (!list.every((panel) => is<Panel>(panel, 'isPanel')))
      throw new TypeError('PanelPointer: move() takes a Panel, or a list of them, after the ray.');
    for (const panel of list) panel.catchUp();
    const raycaster = 'ray' in ray ? ray : new Raycaster(ray.origin, ray.direction);
    this.#pointer.move(list.map((panel) => rayFor(panel, raycaster)));
  }

  /** Presses a button where it points. Returns whether a panel took the press. */
  press(button = 0): boolean {
    return this.#pointer.press(button);
  }

  /** Lets go of a button, which clicks unless the press has scrolled or left its element. */
  release(button = 0): void {
    this.#pointer.release(button);
  }

  /** Turns the wheel by pixels right and down. Returns whether a listener or a scroll view took it. */
  scroll(deltaX: number, deltaY: number): boolean {
    if (!Number.isFinite(deltaX + deltaY))
      throw new RangeError(
        `PanelPointer: scroll() takes two numbers, not ${deltaX} and ${deltaY}.`,
      );
    return this.#pointer.scroll(deltaX, deltaY);
  }

  /** Ends any press with no click, and leaves the panels. The pointer can be moved again. */
  cancel(): void {
    this.#pointer.cancel();
  }
}

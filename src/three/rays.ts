// Turns three's rays into those that a panel's hit tests take.
import type { Intersection, Mesh, Object3D, Raycaster, Sprite } from 'three';
import type { PointerRay } from '../panel/input/pick.js';
import type { PanelModel } from '../panel/panel-model.js';
import { transformFrom } from '../panel/views/transform.js';
import { is, isShown } from './scene-graph.js';

/** A `Panel`, as input sees it. */
export interface ScenePanel extends Object3D {
  readonly panelModel: PanelModel;
  readonly depthTest: boolean;
  readonly occluders: readonly Object3D[];
  readonly keyboard: HTMLElement | false | undefined;
  readonly pixelSize: number;
  createKeyboard(element: HTMLElement): ScenePanel;
  catchUp(): void;
}

/** `pass` is which call of `render` drew the panel. */
export function rayFor(panel: ScenePanel, raycaster: Raycaster, pass = 0): PointerRay {
  const { ray, near, far, camera } = raycaster;
  return {
    panel: panel.panelModel,
    toWorld: transformFrom(panel.matrixWorld.elements),
    origin: ray.origin,
    direction: ray.direction,
    near,
    far,
    camera,
    pass,
    isShown: isShown(panel),
    depthTest: panel.depthTest,
    renderOrder: panel.renderOrder,
    isBlockedWithin: (distance) => isOccluded(panel, raycaster, distance),
  };
}

/** Lines and points are left out: three hits them from a whole unit away, and rays are drawn as lines. */
function isOccluded(panel: ScenePanel, raycaster: Raycaster, within: number): boolean {
  const camera = raycaster.camera as Raycaster['camera'] | null;
  const blocks = (object: Object3D): boolean => {
    if (!object.visible || object === panel) return false;
    const isSolid = is<Mesh>(object, 'isMesh') || (!!camera && is<Sprite>(object, 'isSprite'));
    const found: Intersection[] = [];
    if (isSolid && object.layers.test((camera ?? raycaster).layers))
      object.raycast(raycaster, found);
    return found.some(({ distance }) => distance < within) || object.children.some(blocks);
  };
  return panel.occluders.filter(isShown).some(blocks);
}

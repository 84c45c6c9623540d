import {
  DoubleSide,
  Mesh,
  Object3D,
  type BufferGeometry,
  type Camera,
  type Material,
  type Object3DEventMap,
  type Scene,
  type Side,
  type WebGLRenderer,
} from 'three';
import { LabelDrawing, sharedQuads, type LabelDrawOptions } from './label-drawing.js';
import { LabelMaterial } from './label-material.js';
import type { SceneLabel } from './label-sight.js';

/** What `Mesh`'s constructor is given in place of a material. */
const NO_MATERIAL: Material[] = [];

/** @internal */
export const DRAW_OPTIONS: readonly string[] = ['depthTest', 'depthWrite', 'fog', 'side'];

let hasWarned = false;

/** A mesh that draws labels. It has no children of its own, and makes its materials as they are needed. */
export abstract class LabelMesh<Events extends Object3DEventMap = Object3DEventMap>
  extends Mesh<BufferGeometry, Material | Material[], Events>
  implements LabelDrawOptions
{
  depthTest = true;
  depthWrite = false;
  fog = true;
  side: Side = DoubleSide;
  #drawing: LabelDrawing | undefined;

  // A renderer reads `material` once the matrices are up to date and before it lists its calls, in every
  // render and whatever the scene's settings. So that is where the labels catch up with their changes.
  static {
    Object.defineProperty(this.prototype, 'material', {
      get(this: LabelMesh) {
        const drawing = (this.#drawing ??= new LabelDrawing(this));
        drawing.prepare(this.listLabels());
        return drawing.material;
      },
      set(material: unknown) {
        const isOurs = [material].flat().every((each) => each instanceof LabelMaterial);
        if (isOurs || hasWarned) return;
        hasWarned = true;
        console.warn(
          'Label: its material cannot be replaced. For a shader of your own, set textMaterial.',
        );
      },
    });
  }

  constructor() {
    super(sharedQuads(), NO_MATERIAL);
  }

  override onAfterRender(
    renderer: WebGLRenderer,
    _scene: Scene,
    _camera: Camera,
    _geometry: BufferGeometry,
    material: Material,
  ): void {
    if (material instanceof LabelMaterial) material.check(renderer);
  }

  override copy(source: LabelMesh<Events>, recursive?: boolean): this {
    // `Mesh` would share the other's materials.
    Object3D.prototype.copy.call(this, source, recursive);
    const { depthTest, depthWrite, fog, side } = source;
    Object.assign(this, { depthTest, depthWrite, fog, side });
    return this;
  }

  /** @internal Frees what it has on the GPU. That is made again if it is drawn again. */
  freeDrawing(): void {
    this.#drawing?.dispose();
    this.#drawing = undefined;
  }

  /** @internal The labels that it draws, if they are in sight. */
  protected abstract listLabels(): readonly SceneLabel[];
}

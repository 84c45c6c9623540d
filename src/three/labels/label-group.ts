import { Box3, Sphere, type Object3D } from 'three';
import type { LabelDrawOptions } from './label-drawing.js';
import { DRAW_OPTIONS, LabelMesh } from './label-mesh.js';
import type { SceneLabel } from './label-sight.js';
import { Label } from './label.js';

export interface LabelGroupOptions extends Partial<LabelDrawOptions> {
  /** Whether its labels are drawn from far to near. False draws them as they were added. The default is true. */
  sortObjects?: boolean;
}

/** Another group draws its own. */
function addLabels({ children }: Object3D, labels: SceneLabel[]): SceneLabel[] {
  for (const child of children) {
    if (!child.visible || child instanceof LabelGroup) continue;
    if (child instanceof Label) labels.push(child);
    if (child.children.length > 0) addLabels(child, labels);
  }
  return labels;
}

/**
 * Draws all the labels among its descendants in one call. Each keeps its own transform, colour, visibility
 * and layers. Any other object in it is drawn as usual.
 */
export class LabelGroup extends LabelMesh {
  readonly isLabelGroup = true;
  override readonly type: string = 'LabelGroup';
  /** Whether its labels are drawn from far to near. */
  sortObjects = true;
  /** It has no extent of its own: `Box3.setFromObject` finds its labels. */
  readonly boundingBox = new Box3();
  /** It is never culled as a whole, since it culls each label. */
  readonly boundingSphere = new Sphere(undefined, Infinity);

  constructor(options: LabelGroupOptions = {}) {
    super();
    this.layers.enableAll();
    for (const [name, value] of Object.entries<unknown>({ ...options })) {
      if (name !== 'sortObjects' && !DRAW_OPTIONS.includes(name))
        console.warn(`LabelGroup: there is no option "${name}". Ignoring it.`);
      else if (value !== undefined) Object.assign(this, { [name]: value });
    }
  }

  override raycast(): void {
    // Its labels answer for themselves.
  }

  override copy(source: LabelGroup, recursive?: boolean): this {
    this.sortObjects = source.sortObjects;
    return super.copy(source, recursive);
  }

  /** Frees all that it and its labels have on the GPU, and takes it out of the scene. It can be added again. */
  override dispose(): void {
    this.traverse((object) => object instanceof LabelMesh && object.freeDrawing());
    this.removeFromParent();
    super.dispose();
  }

  /** @internal */
  protected override listLabels(): readonly SceneLabel[] {
    return addLabels(this, []);
  }
}

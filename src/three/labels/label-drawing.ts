// Draws some labels for one object: a call for their plain text, and one for each material of the user's.
import type { Camera, Side, WebGLRenderer } from 'three';
import { DrawList, type ChunkRange } from '../../label/records/draw-list.js';
import { CHUNK } from '../../label/records/chunks.js';
import { freedWith } from '../../label/records/label-store.js';
import { sameItems } from '../../common/lists.js';
import type { MaterialInstance } from '../../materials/material.js';
import { pollSources } from '../../paint/gpu/watched-source.js';
import { QuadGeometry } from '../draw/quad-geometry.js';
import { LabelMaterial } from './label-material.js';
import { addLabelsInSight, type LabelHost, type SceneLabel } from './label-sight.js';

/** How an object's labels are drawn. A label in a group goes by the group's. */
export interface LabelDrawOptions {
  /** False draws the text over whatever is in front of it. The default is true. */
  depthTest: boolean;
  /** True has the glyphs hide what is drawn after them, at the cost of a second call. The default is false. */
  depthWrite: boolean;
  /** Whether the scene's fog acts on the text. The default is true. */
  fog: boolean;
  /** The default is `DoubleSide`. `FrontSide` hides text that would be read from behind. */
  side: Side;
}

type Shading = MaterialInstance | undefined;

const PLAIN: readonly Shading[] = [undefined];

let quads: QuadGeometry | undefined;
let drawingCount = 0;

/** The geometry of every label. */
export function sharedQuads(): QuadGeometry {
  return (quads ??= new QuadGeometry());
}

export class LabelDrawing {
  /** What `Mesh.material` gives: a list only if there are several calls. */
  material!: LabelMaterial | LabelMaterial[];
  readonly #list = freedWith(this, new DrawList());
  #materials: LabelMaterial[] = [];
  #shadings: readonly Shading[] = [];
  #options: LabelDrawOptions | undefined;
  #labels: readonly SceneLabel[] = [];
  #ranges: readonly ChunkRange[] = [];

  constructor(private readonly host: LabelHost & LabelDrawOptions) {
    drawingCount++;
  }

  /** Lays the labels out, and sees to the materials that they need. The rest waits for a camera. */
  prepare(labels: readonly SceneLabel[]): void {
    let ranks: Map<Shading, number> | undefined;
    let hasPlain = false;
    this.#labels = labels;
    for (const { labelModel: model } of labels) {
      model.layOut();
      if (!model.set?.hasMaterials) {
        hasPlain = true;
        if (model.frame?.space) model.paint();
        continue;
      }
      // A texture that has just loaded is then in time for this render.
      if (!ranks) pollSources();
      ranks ??= new Map();
      for (const { material, rank } of model.paint()?.chunks ?? []) ranks.set(material, rank);
    }
    if (hasPlain || ranks?.size === 0) ranks?.set(undefined, 0);
    const ranked = ranks && [...ranks].sort(([, a], [, b]) => a - b);
    this.#useMaterials(ranked?.map(([shading]) => shading) ?? PLAIN);
  }

  dispose(): void {
    for (const material of this.#materials) material.dispose();
    this.#list.dispose();
    if (--drawingCount === 0) sharedQuads().dispose();
  }

  /** A setting is applied only as it changes, so that one made on the material itself stays. */
  #useMaterials(shadings: readonly Shading[]): void {
    const { depthTest, depthWrite, fog, side } = this.host;
    const last = this.#options;
    const isAlike =
      last?.depthTest === depthTest &&
      last.depthWrite === depthWrite &&
      last.fog === fog &&
      last.side === side;
    if (isAlike && sameItems(shadings, this.#shadings)) return;
    this.#options = { depthTest, depthWrite, fog, side };
    this.#shadings = shadings;

    const spare = this.#materials;
    const materialFor = (instance: Shading, isDepth: boolean): LabelMaterial => {
      const at = spare.findIndex((each) => each.instance === instance && each.isDepth === isDepth);
      const [kept] = at < 0 ? [] : spare.splice(at, 1);
      if (kept && isAlike) return kept;
      const material = kept ?? new LabelMaterial(instance, isDepth, this.#beforeDraw);
      return Object.assign(material, { depthTest, side, fog: fog && !isDepth, needsUpdate: true });
    };
    const passes = depthWrite ? [false, true] : [false];
    this.#materials = passes.flatMap((isDepth) =>
      shadings.map((each) => materialFor(each, isDepth)),
    );
    this.material = this.#materials.length === 1 ? this.#materials[0]! : this.#materials;
    for (const material of spare) material.dispose();
    while (sharedQuads().groups.length < this.#materials.length) sharedQuads().addPass();
  }

  readonly #beforeDraw = (
    material: LabelMaterial,
    renderer: WebGLRenderer,
    camera: Camera,
  ): void => {
    if (material === this.#materials[0]) {
      this.#list.start(this.#shadings);
      addLabelsInSight(this.#list, this.host, this.#labels, renderer, camera);
      this.#ranges = this.#list.finish(camera.id);
    }
    const range = this.#ranges[this.#shadings.indexOf(material.instance)] ?? { first: 0, count: 0 };
    material.bind(renderer, this.#list.store, range);
    sharedQuads().setQuadCount(range.count * CHUNK);
  };
}

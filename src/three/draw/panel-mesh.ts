import {
  Box3,
  BufferAttribute,
  InstancedBufferGeometry,
  Mesh,
  Sphere,
  type BufferGeometry,
  type Camera,
  type Material,
  type Scene,
  type WebGLRenderer,
} from 'three';
import type { DrawOrder } from '../../panel/records/draw-order.js';
import { useAtlasTextures } from './atlas-textures.js';
import { BatchMaterial } from './batch-material.js';

/**
 * One quad, drawn once for each instance. Each batch is a group of this one mesh: three sorts by
 * object and keeps ties in order, so no sort function can take a panel apart.
 */
export class PanelMesh extends Mesh<InstancedBufferGeometry, BatchMaterial[]> {
  /** Called before the first batch is drawn with a camera. It must keep the batches alike. */
  beforeBatches: ((renderer: WebGLRenderer, camera: Camera) => void) | undefined;
  readonly #releaseAtlases = useAtlasTextures();

  constructor(private readonly order: DrawOrder) {
    super(new InstancedBufferGeometry(), []);
    const { geometry } = this;
    // The shader places the corners. With any other material, such as an override, they draw nothing.
    geometry.setAttribute('position', new BufferAttribute(new Float32Array(12), 3));
    geometry.setIndex([0, 2, 1, 1, 2, 3]);
    geometry.instanceCount = 0;
    geometry.boundingBox = new Box3();
    geometry.boundingSphere = new Sphere();
  }

  /** Gives each batch of the order a material and a group. */
  takeBatches(): void {
    const spare = [...this.material];
    this.geometry.clearGroups();
    this.material = this.order.batches.map((batch, index) => {
      const at = spare.findIndex((material) => material.suits(batch));
      const material = at < 0 ? new BatchMaterial(batch) : spare.splice(at, 1)[0]!;
      material.batch = batch;
      this.geometry.addGroup(0, 6, index);
      return material;
    });
    for (const material of spare) material.dispose();
  }

  setBounds(bounds: Box3): void {
    this.geometry.boundingBox!.copy(bounds).getBoundingSphere(this.geometry.boundingSphere!);
  }

  override onBeforeRender(
    renderer: WebGLRenderer,
    _scene: Scene,
    camera: Camera,
    _geometry: BufferGeometry,
    material: Material,
  ): void {
    this.geometry.instanceCount = 0;
    if (!(material instanceof BatchMaterial)) return;
    if (material === this.material[0]) this.beforeBatches?.(renderer, camera);
    material.prepare(renderer, this.order);
    this.geometry.instanceCount = material.batch.count;
  }

  override onAfterRender(
    renderer: WebGLRenderer,
    _scene: Scene,
    _camera: Camera,
    _geometry: BufferGeometry,
    material: Material,
  ): void {
    if (material instanceof BatchMaterial) material.check(renderer);
  }

  override raycast(): void {
    // The panel answers for it.
  }

  override dispose(): void {
    this.geometry.dispose();
    for (const material of this.material) material.dispose();
    this.material = [];
    this.#releaseAtlases();
    super.dispose();
  }
}

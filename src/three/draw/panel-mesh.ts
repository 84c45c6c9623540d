// Takes: a panel's batches, heap and pictures.
// Gives: one three.js mesh, with the materials and textures that draw them.
import {
  Matrix4,
  Mesh,
  Vector3,
  type BufferGeometry,
  type Camera,
  type Material,
  type Scene,
  type WebGLRenderer,
} from 'three';
import { pollSources } from '../../paint/gpu/watched-source.js';
import type { DrawTarget } from '../../panel/draw/painter.js';
import type { Viewpoint } from '../../panel/draw/sharpness.js';
import type { Batch } from '../../panel/records/batch.js';
import type { Block } from '../../panel/records/heap.js';
import type { Point3 } from '../../surface/vectors.js';
import { useAtlasTextures } from './atlas-textures.js';
import { BatchMaterial } from './batch-material.js';
import { HeapTexture } from './heap-texture.js';
import { QuadGeometry } from './quad-geometry.js';
import { currentViewportOf } from './viewport.js';

const toPanel = new Matrix4();

/**
 * Each batch is a group of this one mesh: three sorts by object and keeps ties in order, so no sort function
 * can take a panel apart.
 */
export class PanelMesh extends Mesh<QuadGeometry, BatchMaterial[]> implements DrawTarget {
  /** Called before the first batch is drawn with a camera. It must keep the batches alike. */
  beforeBatches: ((renderer: WebGLRenderer, camera: Camera) => void) | undefined;
  #releaseAtlases: (() => void) | undefined;
  readonly #heap = new HeapTexture();
  #instances: Block | undefined;

  constructor() {
    super(new QuadGeometry(), []);
  }

  /** Gives each batch a material and a group. */
  setBatches(batches: readonly Batch[], instances: Block): void {
    this.#instances = instances;
    this.#releaseAtlases ??= useAtlasTextures();
    const spare = [...this.material];
    this.geometry.clearGroups();
    this.material = batches.map((batch) => {
      const at = spare.findIndex((material) => material.suits(batch));
      const material = at < 0 ? new BatchMaterial(batch) : spare.splice(at, 1)[0]!;
      material.batch = batch;
      this.geometry.addPass();
      return material;
    });
    for (const material of spare) material.dispose();
  }

  setBounds(corners: readonly Point3[]): void {
    const { boundingBox, boundingSphere } = this.geometry;
    boundingBox!.setFromPoints(corners.map((corner) => new Vector3().copy(corner)));
    boundingBox!.getBoundingSphere(boundingSphere!);
  }

  /** How a camera that is about to draw the mesh sees it. */
  viewpointOf(renderer: WebGLRenderer, camera: Camera): Viewpoint {
    const { matrixWorld } = this;
    const { elements } = camera.projectionMatrix;
    const isPerspective = elements[11] !== 0;
    const scale = isPerspective ? 1 : matrixWorld.getMaxScaleOnAxis();
    const focus = (Math.abs(elements[5]) * currentViewportOf(renderer).w * scale) / 2;
    const eye = new Vector3().setFromMatrixPosition(camera.matrixWorld);
    eye.applyMatrix4(toPanel.copy(matrixWorld).invert());
    return { camera, eye, focus, isPerspective };
  }

  /** A render starts with this, so a texture that has just loaded is in time for the panel's update. */
  override updateMatrixWorld(force?: boolean): void {
    pollSources();
    super.updateMatrixWorld(force);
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
    const { heap, address } = this.#instances!;
    material.prepare(renderer, this.#heap.textureFor(renderer, heap), address);
    this.geometry.setQuadCount(material.batch.count);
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
    this.#heap.dispose();
    this.#releaseAtlases?.();
    super.dispose();
  }
}

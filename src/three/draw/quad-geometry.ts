import { Box3, BufferAttribute, InstancedBufferGeometry, Sphere } from 'three';
import { QUADS } from '../../panel/records/quads.js';

const CORNERS = [0, 2, 1, 1, 2, 3];

/** A few quads, drawn until each instance has had one. */
export class QuadGeometry extends InstancedBufferGeometry {
  constructor() {
    super();
    // The shader places the corners. With any other material, such as an override, they draw nothing.
    this.setAttribute('position', new BufferAttribute(new Float32Array(12 * QUADS), 3));
    this.setIndex(
      Array.from({ length: QUADS }, (_, quad) => CORNERS.map((at) => 4 * quad + at)).flat(),
    );
    this.instanceCount = 0;
    // three would compute these from the corners.
    this.boundingBox = new Box3();
    this.boundingSphere = new Sphere();
  }

  /** Has it drawn once more, with the next of its mesh's materials. */
  addPass(): void {
    this.addGroup(0, QUADS * CORNERS.length, this.groups.length);
  }

  /** Says how many quads the next call draws. */
  setQuadCount(count: number): void {
    this.instanceCount = Math.ceil(count / QUADS);
    this.drawRange.count = Math.min(count, QUADS) * CORNERS.length;
  }
}

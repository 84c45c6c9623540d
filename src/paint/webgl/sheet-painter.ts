import { unionOf } from '../../common/rect-math.js';
import type { Rect } from '../../common/rects.js';
import type { MaterialInstance, TextMaterial } from '../../materials/material.js';
import type { GlyphImages } from '../gpu/glyph-images.js';
import { onlyShapeOf, writeInstance } from '../gpu/instances.js';
import type { DisplayItem, Layer, Picture } from '../list/display-list.js';
import { AtlasTexture } from './atlas-texture.js';
import { attributesOf, GlyphProgram, PAGE_ATTRIBUTES } from './glyph-program.js';
import { GroupBuffer } from './group-buffer.js';

/** One layer of one picture, and where on the sheet that picture goes. */
interface Part {
  readonly layer: Layer;
  readonly picture: Picture;
  readonly place: Rect;
}

/** Everything that lives in a WebGL context. It is made anew when a lost context comes back. */
export class SheetPainter {
  readonly #textures: AtlasTexture[];
  /** By the one shape that each draws, or undefined for the one that draws all. */
  readonly #plain = new Map<number | undefined, GlyphProgram>();
  readonly #programs = new WeakMap<TextMaterial, GlyphProgram>();
  #groups: GroupBuffer | undefined;
  /** The instances that wait to be drawn, and their material. */
  #instances = new Float32Array(1 << 14);
  #length = 0;
  #material: MaterialInstance | undefined;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly images: GlyphImages,
  ) {
    this.#textures = Object.values(images.atlases).map((atlas, unit) => {
      atlas.beforeEvict = () => this.#flush();
      return new AtlasTexture(gl, atlas, unit);
    });
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.enable(gl.BLEND);
  }

  /** Throws a `ShaderError` if the material does not compile. */
  programFor(material: TextMaterial): GlyphProgram {
    let program = this.#programs.get(material);
    if (!program) {
      program = new GlyphProgram(this.gl, Object.keys(this.images.atlases), { material });
      this.#programs.set(material, program);
    }
    return program;
  }

  /** Uploads what changed on one page of an atlas. False if nothing had. */
  uploadPage(): boolean {
    return this.#textures.some((texture) => texture.uploadPage());
  }

  /** Pictures do not overlap, so the first layers of all are drawn together, then the second. */
  paint(places: ReadonlyMap<Picture, Rect>): void {
    const { gl } = this;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.clear(gl.COLOR_BUFFER_BIT);
    this.#length = 0;
    const rounds: Map<unknown, Part[]>[] = [];
    for (const [picture, place] of places) {
      picture.list.forEach((layer, index) => {
        const round = (rounds[index] ??= new Map<unknown, Part[]>());
        const key =
          layer.material ?? (layer.opacity < 1 || layer.cutouts ? layer.opacity : 'plain');
        if (!round.has(key)) round.set(key, []);
        round.get(key)!.push({ layer, picture, place });
      });
    }
    for (const round of rounds) {
      for (const [key, parts] of round) {
        if (typeof key === 'number') this.#addGroup(parts, key);
        else for (const part of parts) this.#add(part, part.layer.items);
      }
    }
    this.#flush();
  }

  #addGroup(parts: readonly Part[], opacity: number): void {
    const { gl } = this;
    this.#flush();
    this.#groups ??= new GroupBuffer(gl, this.#textures.length);
    this.#groups.merge(unionOf(parts.map(({ place }) => place))!, opacity, () => {
      for (const part of parts) this.#add(part, part.layer.items);
      this.#flush();
      gl.blendFunc(gl.ZERO, gl.ONE_MINUS_SRC_ALPHA);
      for (const part of parts) this.#add(part, part.layer.cutouts ?? []);
      this.#flush();
      gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    });
  }

  #add({ layer, picture, place }: Part, items: readonly DisplayItem[]): void {
    const { material } = layer;
    if (material !== this.#material) this.#flush();
    this.#material = material;
    const stride = 4 * attributesOf(material?.material).length;
    const instances = this.#roomFor(items.length * stride);

    // Positions are kept small, for precision, unless a material's shader is to read them.
    const { area, pixelRatio } = picture;
    const [x, y] = material ? [0, 0] : [area.x, area.y];
    const view = { images: this.images, pixelRatio, snaps: true, cutsOut: true };
    const moved = { ...view, x: -x / pixelRatio, y: -y / pixelRatio };
    const origin = [place.x - area.x + x, place.y - area.y + y, pixelRatio, 0];
    const own = [...origin, place.x, place.y, place.x + place.width, place.y + place.height];
    for (const item of items) {
      const at = this.#length;
      if (!writeInstance(instances, at + 4 * PAGE_ATTRIBUTES.length, item, 1, moved)) continue;
      instances.set(own, at);
      // Making the item's image may have evicted others, and drawn all that came before it.
      if (this.#length !== at) instances.copyWithin(0, at, at + stride);
      this.#length += stride;
    }
  }

  #roomFor(floats: number): Float32Array {
    if (this.#length + floats > this.#instances.length) {
      const larger = new Float32Array(2 * (this.#length + floats));
      larger.set(this.#instances);
      this.#instances = larger;
    }
    return this.#instances;
  }

  #flush(): void {
    const length = this.#length;
    if (length === 0) return;
    this.#length = 0;
    const { material, uniforms } = this.#material ?? {};
    while (this.uploadPage());
    const instances = this.#instances.subarray(0, length);
    const stride = 4 * attributesOf(material).length;
    const program = material
      ? this.programFor(material)
      : this.#plainProgram(onlyShapeOf(instances, 4 * PAGE_ATTRIBUTES.length, stride));
    program.draw(instances, length / stride, uniforms);
  }

  #plainProgram(onlyShape: number | undefined): GlyphProgram {
    if (!this.#plain.has(onlyShape)) {
      const samplers = Object.keys(this.images.atlases);
      this.#plain.set(onlyShape, new GlyphProgram(this.gl, samplers, { onlyShape }));
    }
    return this.#plain.get(onlyShape)!;
  }
}

import type { Atlas } from '../../field/atlas.js';

/** An atlas as a texture array in one context, bound to one texture unit for good. */
export class AtlasTexture {
  #texture: WebGLTexture | null = null;
  /** The version of the page that each layer holds. */
  #versions: number[] = [];

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly atlas: Atlas,
    private readonly unit: number,
  ) {
    // Until the atlas has a page, the shader still needs a complete texture.
    this.#allocate(1, 0);
  }

  /** Uploads the changed rows of one page. False if no page had any. */
  uploadPage(): boolean {
    const { gl } = this;
    const { pages, options } = this.atlas;
    const { pageSize, maxPages, channels } = options;
    if (pages.length > this.#versions.length) {
      const roomy = Math.min(maxPages, 2 ** Math.ceil(Math.log2(pages.length)));
      this.#allocate(pageSize, Math.max(roomy, pages.length));
    }
    const format = channels === 1 ? gl.RED : gl.RGBA;
    for (const page of pages) {
      const { index, version, data } = page;
      if (this.#versions[index] === version) continue;
      gl.activeTexture(gl.TEXTURE0 + this.unit);
      for (const { start, size } of page.rowsChangedSince(this.#versions[index]!)) {
        const from = start * pageSize * channels;
        // prettier-ignore
        gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, 0, 0, start, index, pageSize, size, 1, format, gl.UNSIGNED_BYTE, data, from);
      }
      this.#versions[index] = version;
      return true;
    }
    return false;
  }

  #allocate(size: number, layers: number): void {
    const { gl } = this;
    const format = this.atlas.options.channels === 1 ? gl.R8 : gl.RGBA8;
    gl.deleteTexture(this.#texture);
    this.#texture = gl.createTexture();
    this.#versions = new Array<number>(layers).fill(-1);
    gl.activeTexture(gl.TEXTURE0 + this.unit);
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, this.#texture);
    gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 1, format, size, size, Math.max(1, layers));
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) {
      gl.texParameteri(gl.TEXTURE_2D_ARRAY, axis, gl.CLAMP_TO_EDGE);
    }
  }
}

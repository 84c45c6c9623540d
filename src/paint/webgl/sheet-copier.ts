// Moves pictures from the shared WebGL canvas to their own canvases.
import { unionOf } from '../../common/rect-math.js';
import type { Rect, Size } from '../../common/rects.js';
import type { Picture } from '../list/display-list.js';

/**
 * A canvas on the GPU is a compositor layer, and with a thousand of those among other content each
 * frame is slow. So a still picture of up to this many pixels is kept in memory, as an image is.
 */
const MAX_SMALL_AREA = 1 << 17;

/** Whether each canvas is in memory, which is settled when it gets its context. */
const inMemory = new WeakMap<HTMLCanvasElement, boolean>();

export class SheetCopier {
  /** Whether pixels that are read back are those that were drawn. */
  readonly readsTruly: boolean;

  constructor(private readonly gl: WebGL2RenderingContext) {
    // To foil fingerprinting, some browsers give noise for pixels that are read back.
    gl.clearColor(1, 0, 1, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.clearColor(0, 0, 0, 0);
    const pixels = this.#read({ x: 0, y: 0, width: 16, height: 16 });
    this.readsTruly = pixels.every((value, index) => value === (index % 4 === 1 ? 0 : 255));
  }

  copy(places: ReadonlyMap<Picture, Rect>): void {
    const small = new Map<CanvasRenderingContext2D, Rect>();
    for (const [picture, place] of places) {
      const context = this.#contextOf(picture, place);
      const { x, y, width, height } = place;
      if (inMemory.get(picture.canvas)) {
        small.set(context, place);
      } else {
        context.clearRect(0, 0, width, height);
        context.drawImage(this.gl.canvas, x, y, width, height, 0, 0, width, height);
      }
    }
    const area = unionOf(small.values());
    if (!area) return;
    const pixels = this.#read(area);
    for (const [context, place] of small) context.putImageData(cutOut(pixels, area, place), 0, 0);
  }

  /** Reads a sheet's pictures with no wait for the GPU. None come if the context is lost. */
  async readLater(places: ReadonlyMap<Picture, Rect>): Promise<Map<Picture, ImageData>> {
    const { gl } = this;
    const area = unionOf(places.values())!;
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, 4 * area.width * area.height, gl.STREAM_READ);
    const bottom = gl.drawingBufferHeight - area.y - area.height;
    gl.readPixels(area.x, bottom, area.width, area.height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    if (!(await untilDrawn(gl))) return new Map();

    const pixels = new Uint8Array(4 * area.width * area.height);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, pixels);
    gl.deleteBuffer(buffer);
    return new Map(
      Array.from(places, ([picture, place]) => [picture, cutOut(pixels, area, place)]),
    );
  }

  /** Shows what `readLater` gave. */
  put(picture: Picture, image: ImageData): void {
    this.#contextOf(picture, image).putImageData(image, 0, 0);
  }

  #contextOf({ canvas, list }: Picture, { width, height }: Size): CanvasRenderingContext2D {
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    if (!inMemory.has(canvas)) {
      const isStill = list.every(({ material }) => !material);
      inMemory.set(canvas, this.readsTruly && isStill && width * height <= MAX_SMALL_AREA);
    }
    const context = canvas.getContext('2d', { willReadFrequently: inMemory.get(canvas)! });
    if (!context) throw new Error('the browser gave no 2D canvas');
    return context;
  }

  /** Premultiplied, and from the bottom row up. */
  #read({ x, y, width, height }: Rect): Uint8Array {
    const { gl } = this;
    const pixels = new Uint8Array(4 * width * height);
    const bottom = gl.drawingBufferHeight - y - height;
    gl.readPixels(x, bottom, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  }
}

/** False if the context is lost first. */
export async function untilDrawn(gl: WebGL2RenderingContext): Promise<boolean> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return false;
  gl.flush();
  let status: number;
  do {
    await new Promise((resolve) => setTimeout(resolve));
    status = gl.clientWaitSync(fence, 0, 0);
  } while (status === gl.TIMEOUT_EXPIRED);
  gl.deleteSync(fence);
  return status !== gl.WAIT_FAILED && !gl.isContextLost();
}

let roundsUp: boolean | undefined;

/** Firefox rounds up as it multiplies alpha back in, so there the division must round down. */
function probeRounding(): boolean {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  context.putImageData(new ImageData(Uint8ClampedArray.of(1, 0, 0, 1), 1), 0, 0);
  return context.getImageData(0, 0, 1, 1).data[0]! > 127;
}

/** The part at `place` of what was read from `area`, upright and with its alpha divided out. */
function cutOut(pixels: Uint8Array, area: Rect, place: Rect): ImageData {
  const image = new ImageData(place.width, place.height);
  const { data } = image;
  roundsUp ??= probeRounding();
  const bias = roundsUp ? 0.499 : 0;
  for (let y = 0, to = 0; y < place.height; y++) {
    const row = area.y + area.height - 1 - place.y - y;
    let from = 4 * (row * area.width + place.x - area.x);
    for (let x = 0; x < place.width; x++, from += 4, to += 4) {
      const alpha = pixels[from + 3]!;
      if (alpha === 0) continue;
      const scale = 255 / alpha;
      data[to] = pixels[from]! * scale - bias;
      data[to + 1] = pixels[from + 1]! * scale - bias;
      data[to + 2] = pixels[from + 2]! * scale - bias;
      data[to + 3] = alpha;
    }
  }
  return image;
}

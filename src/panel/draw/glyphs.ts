// A display list, as records of the same instances that the page draws.
import { grown } from '../../common/rect-math.js';
import { FAR, union } from '../../common/rects.js';
import { glyphImages } from '../../paint/gpu/glyph-images.js';
import { ATTRIBUTES, MATERIAL_ATTRIBUTES, writeInstance } from '../../paint/gpu/instances.js';
import { snapBar, type DisplayList } from '../../paint/list/display-list.js';
import type { RecordWriter, Run } from '../records/record-writer.js';

/** No field or bitmap gets more texels to an em than this for being seen from close by. */
export const FINEST = 256;

/** `density` is how many screen pixels a CSS pixel may cover. */
export function writeGlyphs(writer: RecordWriter, list: DisplayList, density: number): void {
  const { texels } = writer;
  const view = { images: glyphImages, pixelRatio: density, y: 0, onEntry: writer.hold };
  for (const { items, opacity, material } of list) {
    const stride = (material ? MATERIAL_ATTRIBUTES : ATTRIBUTES).length;
    const run: Run = { start: texels.length, stride, count: 0, isGlyphs: true, material };
    const displacement = material?.material.displacement ?? 0;
    let reach = 0;
    for (const listed of items) {
      // With baselines on whole pixels, as in the page, text is as sharp when seen at that size.
      const item = listed.kind === 'bar' ? { ...listed, ...snapBar(listed, 1) } : listed;
      view.y = Math.round(item.y) - item.y;
      view.pixelRatio = Math.min(density, FINEST / item.fontSize);
      const at = texels.extend(stride);
      if (writeInstance(texels.data, at, item, opacity, view)) run.count++;
      else texels.length -= stride;
      const { grow, shading } = item.paint;
      reach = Math.max(reach, grow + (shading?.padding ?? 0) + displacement * item.fontSize);
    }
    if (run.count === 0) continue;
    writer.runs.push(run);
    writer.bounds = union(writer.bounds, grown(boundsOf(texels.data, run), reach));
  }
}

function boundsOf(data: Float32Array, { start, stride, count }: Run) {
  let [left, top, right, bottom] = [FAR, FAR, -FAR, -FAR];
  for (let at = start * 4; at < (start + count * stride) * 4; at += stride * 4) {
    left = Math.min(left, data[at]!);
    top = Math.min(top, data[at + 1]!);
    right = Math.max(right, data[at + 2]!);
    bottom = Math.max(bottom, data[at + 3]!);
  }
  return [left, top, right, bottom] as const;
}

// The pixels of texts that are drawn again and again, so that a frame costs one copy for each.
import { BoundedCache } from '../../common/bounded-cache.js';
import type { Context, SpareCanvases } from './spare-canvases.js';

/** 32 MB. */
const MAX_PIXELS = 2 ** 23;
/** However small a picture is, its canvas costs about as much as this many pixels. */
const CANVAS_COST = 2048;

/** The least recently drawn comes first. */
const pictures = /* @__PURE__ */ new Map<string, { picture: Context; spares: SpareCanvases }>();
const seen = /* @__PURE__ */ new BoundedCache<string, true>(4096);
let total = 0;

const costOf = ({ canvas }: Context) => canvas.width * canvas.height + CANVAS_COST;

/** A picture is kept from its second use on, so a text that changes or turns in each frame keeps none. */
export function withPicture(
  key: string,
  spares: SpareCanvases,
  render: () => Context,
  use: (picture: Context) => void,
): void {
  const picture = pictures.get(key)?.picture ?? render();
  use(picture);
  if (!pictures.delete(key)) {
    if (!seen.get(key) || costOf(picture) > MAX_PIXELS) {
      seen.set(key, true);
      return spares.giveBack(picture);
    }
    total += costOf(picture);
  }
  pictures.set(key, { picture, spares });
  if (total <= MAX_PIXELS) return;
  for (const [oldKey, oldest] of pictures) {
    total -= costOf(oldest.picture);
    pictures.delete(oldKey);
    oldest.spares.giveBack(oldest.picture);
    if (total <= MAX_PIXELS) break;
  }
}

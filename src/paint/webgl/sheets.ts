import type { Rect, Size } from '../../common/rects.js';

/** The side of the shared canvas at its largest. Every WebGL2 device supports this size. */
export const SHEET_SIZE = 2048;

/** Pictures that are drawn side by side in one go. */
export interface Sheet<Picture> extends Size {
  readonly places: Map<Picture, Rect>;
}

/** Packs pictures, each no larger than a sheet, onto as few sheets as rows of them allow. */
export function packSheets<Picture>(
  pictures: readonly Picture[],
  sizeOf: (picture: Picture) => Size,
): Sheet<Picture>[] {
  const sheets: Sheet<Picture>[] = [];
  let sheet: Sheet<Picture> | undefined;
  let [x, y] = [0, 0];
  for (const picture of pictures.toSorted((a, b) => sizeOf(b).height - sizeOf(a).height)) {
    const { width, height } = sizeOf(picture);
    if (sheet && x + width > SHEET_SIZE) [x, y] = [0, sheet.height];
    if (!sheet || y + height > SHEET_SIZE) {
      sheets.push((sheet = { width: 0, height: 0, places: new Map() }));
      [x, y] = [0, 0];
    }
    sheet.places.set(picture, { x, y, width, height });
    x += width;
    sheet.width = Math.max(sheet.width, x);
    sheet.height = Math.max(sheet.height, y + height);
  }
  return sheets;
}

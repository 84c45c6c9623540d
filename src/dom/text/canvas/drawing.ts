import type { DisplayList } from '../../../paint/list/display-list.js';
import { listText, type ListOptions, type PaintedText } from '../../../paint/list/text-list.js';
import { hasLines, type AppearanceRun } from '../../../text-style/appearance.js';
import { withColorAsBitmaps } from '../../fonts/color-glyphs.js';
import { LateCode } from '../../browser/late-code.js';

/** What an element shows. */
export interface Drawing extends PaintedText {
  /** With equal lines, layouts of one revision have equal glyphs. */
  readonly revision: object;
  /** What the layout's offsets are offsets in. */
  readonly text: string;
}

export interface DrawingOptions extends Omit<ListOptions, 'substitute' | 'decorate'> {
  /** Told of an image or of code that the list lacks until it has come. The promise never rejects. */
  readonly waitFor?: (decoding: Promise<unknown>) => void;
}

export const decorationCode = new LateCode(
  'underlines',
  () => import('../../../paint/list/decorations.js'),
);

export const isDecorated = (runs: readonly AppearanceRun[]): boolean =>
  runs.some(({ appearance }) => hasLines(appearance));

export function displayListOf(drawing: Drawing, options?: DrawingOptions): DisplayList {
  const code = isDecorated(drawing.appearances) ? decorationCode.get(options?.waitFor) : undefined;
  return listText(drawing, {
    ...options,
    decorate: code?.addDecorations,
    substitute: (glyphs) => withColorAsBitmaps(glyphs, drawing, options?.waitFor),
  });
}

const PAINT_KEYS = [
  'color',
  'tint',
  'renderMode',
  'appearances',
  'addedGlyphs',
  'highlights',
  'reveal',
] as const;

export function looksSame(a: Drawing, b: Drawing): boolean {
  return (
    a.revision === b.revision &&
    PAINT_KEYS.every((key) => isEqual(a[key], b[key])) &&
    (a.layout === b.layout ||
      (a.layout.fontSize === b.layout.fontSize && isEqual(a.layout.lines, b.layout.lines)))
  );
}

/** Compares arrays and plain objects by value, and fonts and modifiers by identity. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isEqual(a[key], b[key]));
}

function isData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

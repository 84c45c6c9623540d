import type { Point } from '../common/rects.js';
import type { SetText } from './typeset.js';

type AnchorX = 'left' | 'center' | 'right';
type AnchorY = 'top' | 'center' | 'middle' | 'bottom' | 'baseline' | 'last-baseline';

/** One or two names, or a pair. A number is a share of the box: from the left, and from the top. */
export type LabelAnchor =
  | AnchorX
  | AnchorY
  | `${AnchorX} ${AnchorY}`
  | `${AnchorY} ${AnchorX}`
  | readonly [x: AnchorX | number, y: AnchorY | number];

type Shares = readonly [x: number, y: number | 'baseline' | 'last-baseline'];

const ACROSS = new Map<unknown, number>(Object.entries({ left: 0, center: 0.5, right: 1 }));
const DOWN = new Map<unknown, Shares[1]>([
  ...Object.entries({ top: 0, center: 0.5, middle: 0.5, bottom: 1 }),
  ['baseline', 'baseline'],
  ['last-baseline', 'last-baseline'],
]);

function pairOf(x: unknown, y: unknown): Shares | undefined {
  const across = Number.isFinite(x) ? (x as number) : ACROSS.get(x);
  const down = Number.isFinite(y) ? (y as number) : DOWN.get(y);
  return across === undefined || down === undefined ? undefined : [across, down];
}

/** Undefined for what is no anchor. */
export function parseAnchor(anchor: unknown): Shares | undefined {
  if (Array.isArray(anchor)) return anchor.length === 2 ? pairOf(anchor[0], anchor[1]) : undefined;
  if (typeof anchor !== 'string') return undefined;
  const [first, second = 'center', third] = anchor.trim().split(/\s+|(?<!last)-/);
  return third ? undefined : (pairOf(first, second) ?? pairOf(second, first));
}

/** Where an anchor lies in a text's layout. */
export function anchorPoint(anchor: LabelAnchor, set: SetText): Point {
  const { box } = set;
  const [across, down] = anchor === 'center' ? [0.5, 0.5] : parseAnchor(anchor)!;
  const x = box.x + across * box.width;
  if (typeof down === 'number') return { x, y: box.y + down * box.height };
  return { x, y: set.layout.lines.at(down === 'baseline' ? 0 : -1)?.baseline ?? 0 };
}

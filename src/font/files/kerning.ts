// What we must know of a font's kerning besides what HarfBuzz does with it.
import { tagAt, viewOf } from './sfnt.js';

/** The adjustment between two glyphs, left then right, in font units. */
export type PairKerning = (left: number, right: number) => number;

/** How the `kern` feature of a GPOS table works: not at all, by pairs, or by wider context. */
export type KernFeature = 'none' | 'pairs' | 'context';

const CONTEXT_LOOKUPS = [7, 8];
const EXTENSION_LOOKUP = 9;

export function inspectKernFeature(gpos: Uint8Array | undefined): KernFeature {
  if (!gpos) return 'none';
  const view = viewOf(gpos);
  const at = (offset: number) => (offset + 2 <= gpos.length ? view.getUint16(offset) : 0);
  const [features, lookups] = [at(6), at(8)];
  const inspected = new Set<number>();
  for (let i = 0; features && i < at(features); i++) {
    const record = features + 2 + i * 6;
    const feature = features + at(record + 4);
    if (tagAt(gpos, record) !== 'kern' || inspected.has(feature)) continue;
    inspected.add(feature);
    for (let j = 0; j < at(feature + 2); j++) {
      const lookup = lookups + at(lookups + 2 + 2 * at(feature + 4 + 2 * j));
      const type = at(lookup) === EXTENSION_LOOKUP ? at(lookup + at(lookup + 6) + 2) : at(lookup);
      if (CONTEXT_LOOKUPS.includes(type)) return 'context';
    }
  }
  return inspected.size ? 'pairs' : 'none';
}

/** The pairs of a legacy `kern` table, in Microsoft's or Apple's form. Our HarfBuzz skips it. */
export function readKernTable(table: Uint8Array | undefined): PairKerning | undefined {
  if (!table || table.length < 8) return undefined;
  const view = viewOf(table);
  const isApple = view.getUint16(0) === 1;
  const headerSize = isApple ? 8 : 6;
  const pairs = new Map<number, number>();
  let remaining = isApple ? view.getUint32(4) : view.getUint16(2);
  for (let at = isApple ? 8 : 4; remaining-- > 0 && at + headerSize + 8 <= table.length;) {
    const coverage = view.getUint16(at + 4);
    const first = at + headerSize + 8;
    let next = at + Math.max(headerSize, isApple ? view.getUint32(at) : view.getUint16(at + 2));
    if (isApple ? coverage === 0 : (coverage & 0xff07) === 1) {
      // A horizontal list of pairs. Its count is trusted over its length, which often overflows.
      const end = Math.min(first + view.getUint16(at + headerSize) * 6, table.length);
      for (let pair = first; pair + 6 <= end; pair += 6) {
        const key = view.getInt32(pair);
        pairs.set(key, (pairs.get(key) ?? 0) + view.getInt16(pair + 4));
      }
      next = Math.max(next, end);
    }
    at = next;
  }
  return pairs.size ? (left, right) => pairs.get((left << 16) | right) ?? 0 : undefined;
}

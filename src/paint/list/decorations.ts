// Underlines, overlines and lines through text. This code is fetched for the first text that has one.
import type { Glyph } from '../../font/families/glyph.js';
import {
  appearanceIn,
  revealedAt,
  type Appearance,
  type TextDecoration,
} from '../../text-style/appearance.js';
import { Brush, type SharedPaint } from './brush.js';
import { Depth } from './layers.js';
import { placeLine, placeTagLine, type DecorationKind, type LinePlace } from './line-places.js';
import { bandOf, shapesOf, type Span } from './line-shapes.js';
import { inkSpansOf, without } from './skip-ink.js';
import type { PaintedText } from './text-list.js';

const KINDS: readonly DecorationKind[] = ['underline', 'overline', 'strikethrough'];

/** In ems. A wider gap between two ranges is a tab or an object, which is in neither. */
const WIDEST_JOINT = 0.25;
/** In pixels: the most that a line keeps clear of ink, however thick it is. */
const WIDEST_CLEARANCE = 13;
/** As in Chromium, `auto` runs through these, which would leave little of the line. */
const UNSKIPPED =
  /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\u3000-\u303f\uff00-\uffef/\\_]/u;

/** Neighbours on a line that have one appearance, from left to right. */
interface Fragment {
  readonly appearance: Appearance;
  readonly glyphs: Glyph[];
  /** The glyphs that take no room. */
  readonly marks: Glyph[];
  readonly left: number;
  right: number;
  /** Whether it goes on where the fragment before it ends. */
  readonly isJoined: boolean;
}

/** A line along some glyphs. */
export interface PlacedDecoration extends LinePlace {
  readonly kind: DecorationKind;
  readonly decoration: TextDecoration;
  readonly left: number;
  readonly right: number;
}

/** A part of a line that looks like the text of one glyph. */
export interface Piece {
  readonly span: Span;
  readonly glyph: Glyph;
  readonly revealed: number;
}

/** Glyphs are taken as they stand on the screen, so a range that bidi splits gets several lines. */
export function addDecorations(
  shared: SharedPaint,
  text: PaintedText,
  glyphs: Glyph[],
  baseline: number,
): void {
  const fragments = fragmentsOf(glyphs, text);
  for (const kind of KINDS) {
    for (const stretch of stretchesOf(fragments, kind)) {
      const along = stretch.flatMap((fragment) => fragment.glyphs);
      const largest = along.reduce((a, b) => (b.fontSize > a.fontSize ? b : a));
      for (const fragment of stretch) {
        const { appearance, left, right } = fragment;
        // Chromium keeps a line clear only of its own element's glyphs.
        const own = [...fragment.glyphs, ...fragment.marks];
        for (const decoration of outermostFirst(appearance[kind])) {
          const { css } = decoration;
          const place = css
            ? placeLine(kind, css, {
                scale: text.layout.scale,
                glyph: fragment.glyphs[0]!,
                ...decoratingBoxOf(decoration, stretch, text, baseline),
              })
            : placeTagLine(
                kind,
                largest,
                largest.fontSize === text.layout.fontSize ? baseline : largest.y,
              );
          const line = { ...place, kind, decoration, left, right };
          addLine(
            shared,
            appearance,
            line,
            piecesOf(fragment, text),
            css ? own : glyphs,
            text.layout.shaped.text,
          );
        }
      }
    }
  }
}

/** Draws some pieces of a line, less where it would cross one of `glyphs`. Their clusters are in `text`. */
export function addLine(
  shared: SharedPaint,
  appearance: Appearance,
  line: PlacedDecoration,
  pieces: readonly Piece[],
  glyphs: readonly Glyph[],
  text = '',
): void {
  const { kind, decoration, thickness } = line;
  const { skipInk = 'auto' } = decoration.css ?? {};
  const skips = kind !== 'strikethrough' && skipInk !== 'none' && pieces.length > 0;
  const clearance = Math.min(thickness, WIDEST_CLEARANCE);
  const near = skips
    ? glyphs.filter(
        ({ x, advance, fontSize }) =>
          x + advance + fontSize > line.left && x - fontSize < line.right,
      )
    : [];
  const avoided =
    skipInk === 'all'
      ? near
      : near.filter(
          (glyph) => !UNSKIPPED.test(glyph.text ?? text.slice(glyph.cluster, glyph.cluster + 2)),
        );
  const gaps = inkSpansOf(avoided, bandOf(line)).map(([from, to]): Span => [
    from - clearance,
    to + clearance,
  ]);
  const depth = kind === 'strikethrough' ? Depth.Strikethrough : Depth.Face;
  const unstroked = { ...appearance, stroke: undefined };
  for (const { span, glyph, revealed } of pieces) {
    const brush = new Brush(shared, unstroked, glyph.fontSize, revealed, depth, decoration.color);
    for (const shape of without(span, gaps).flatMap((part) => shapesOf(line, part))) {
      if ('font' in shape) brush.add({ ...glyph, ...shape, text: undefined });
      else brush.add(glyph, shape);
    }
  }
}

function fragmentsOf(glyphs: readonly Glyph[], { appearances }: PaintedText): Fragment[] {
  const fragments: Fragment[] = [];
  const leadingMarks: Glyph[] = [];
  for (const glyph of glyphs) {
    const { x, advance, cluster, fontSize } = glyph;
    const last = fragments.at(-1);
    if (advance <= 0) {
      (last?.marks ?? leadingMarks).push(glyph);
      continue;
    }
    const appearance = appearanceIn(appearances, cluster);
    if (last?.appearance === appearance) {
      last.glyphs.push(glyph);
      last.right = x + advance;
      continue;
    }
    const isJoined = !!last && x - last.right < WIDEST_JOINT * fontSize;
    if (isJoined) last.right = x;
    fragments.push({
      appearance,
      glyphs: [glyph],
      marks: last ? [] : leadingMarks,
      left: x,
      right: x + advance,
      isJoined,
    });
  }
  return fragments;
}

/** The fragments along each unbroken line of a kind. */
function stretchesOf(fragments: readonly Fragment[], kind: DecorationKind): Fragment[][] {
  const stretches: Fragment[][] = [];
  fragments.forEach((fragment, index) => {
    if (!fragment.appearance[kind]) return;
    if (fragment.isJoined && fragments[index - 1]!.appearance[kind])
      stretches.at(-1)!.push(fragment);
    else stretches.push([fragment]);
  });
  return stretches;
}

const outermostFirst = (decoration: TextDecoration | undefined): TextDecoration[] =>
  decoration ? [...outermostFirst(decoration.outer), decoration] : [];

/** The baseline and the font of the element that asks for a line, as far as its glyphs tell them. */
function decoratingBoxOf(
  { css }: TextDecoration,
  stretch: readonly Fragment[],
  { layout }: PaintedText,
  baseline: number,
) {
  const { child, fontSize } = css!;
  if (!child) return { baseline, font: layout.primaryFont };
  const firsts = stretch
    .filter(({ appearance }) =>
      KINDS.some((kind) =>
        outermostFirst(appearance[kind]).some((line) => line.css?.child === child),
      ),
    )
    .map(({ glyphs }) => glyphs[0]!);
  const size = parseFloat(fontSize) * layout.scale;
  const own = firsts.find((glyph) => Math.abs(glyph.fontSize - size) < 0.05);
  return {
    baseline: own?.y ?? baseline,
    font: own && own.text === undefined ? own.font : layout.primaryFont,
  };
}

/** A material works glyph by glyph, and so it does on the line. Else only `reveal` cuts it. */
function piecesOf({ appearance, glyphs, right }: Fragment, { reveal }: PaintedText): Piece[] {
  const revealedOf = ({ cluster }: Glyph) => revealedAt(reveal, cluster);
  const starts = glyphs.filter(
    (glyph, index) =>
      index === 0 || !!appearance.materials || revealedOf(glyph) !== revealedOf(glyphs[index - 1]!),
  );
  return starts
    .map((glyph, index): Piece => ({
      span: [glyph.x, starts[index + 1]?.x ?? right],
      glyph,
      revealed: revealedOf(glyph),
    }))
    .filter(({ revealed }) => revealed > 0);
}

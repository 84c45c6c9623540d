// Glyphs as paths for a 2D canvas, with y down.
import { BoundedCache } from '../../common/bounded-cache.js';
import { turnsSharply } from '../../field/corners.js';
import { chainsOf, turnSine, type Edge } from '../../field/edge.js';
import { shapeOf } from '../../field/shape.js';
import type { Font } from '../../font/faces/font.js';
import { PathCommand, pointCountOf } from '../../font/faces/outline.js';
import type { OutlineGlyph } from '../list/display-list.js';

/** A path's units in an em. */
export const PATH_EM = 512;

const paths = new BoundedCache<string, Path2D>(2000);

/** The path to fill. */
export function facePath({ font, id }: OutlineGlyph): Path2D {
  const key = `${font.id} ${id}`;
  return paths.get(key) ?? paths.set(key, traceOutline(font, id));
}

/** The path to stroke. It lacks the corners that lie under other contours, whose mitres would show. */
export function edgePath({ font, id }: OutlineGlyph): Path2D {
  const key = `${font.id} ${id} edge`;
  return paths.get(key) ?? paths.set(key, traceBoundary(font, id));
}

function traceOutline(font: Font, id: number): Path2D {
  const { commands, coordinates } = font.outline(id);
  const scale = PATH_EM / font.unitsPerEm;
  const path = new Path2D();
  let at = 0;
  const point = (index: number) =>
    [coordinates[at + 2 * index]! * scale, -coordinates[at + 2 * index + 1]! * scale] as const;
  for (const command of commands) {
    if (command === PathCommand.Move) path.moveTo(...point(0));
    else if (command === PathCommand.Line) path.lineTo(...point(0));
    else if (command === PathCommand.Quadratic) path.quadraticCurveTo(...point(0), ...point(1));
    else path.bezierCurveTo(...point(0), ...point(1), ...point(2));
    at += 2 * pointCountOf(command);
  }
  return path;
}

function traceBoundary(font: Font, id: number): Path2D {
  const path = new Path2D();
  for (const chain of chainsOf(shapeOf(font.outline(id), PATH_EM / font.unitsPerEm).boundary)) {
    const start = chain.findIndex(startsStroke);
    if (start < 0) {
      path.moveTo(chain[0]!.x0, chain[0]!.y0);
      for (const edge of chain.slice(1)) path.lineTo(edge.x0, edge.y0);
      path.closePath();
      continue;
    }
    for (const edge of [...chain.slice(start), ...chain.slice(0, start)]) {
      if (startsStroke(edge)) path.moveTo(edge.x0, edge.y0);
      path.lineTo(edge.x1, edge.y1);
    }
  }
  return path;
}

/** A stroke is broken at each notch, whose mitre could come out on the far side of the ink. */
function startsStroke(edge: Edge): boolean {
  const { previous } = edge;
  return !previous || (turnsSharply(previous, edge) && turnSine(previous, edge) < 0);
}

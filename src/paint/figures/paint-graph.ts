// Turns the paints of a COLR glyph into a figure. Transforms go into the paths, so that an outline
// around the glyph has one width all round.
import { compose, type Matrix } from '../../common/matrix.js';
import { encloses, grown } from '../../common/rect-math.js';
import { edgesOf, type Rect } from '../../common/rects.js';
import type { Font } from '../../font/faces/font.js';
import type { ColorPaint } from '../../font/files/color-paints.js';
import { blended, clipped, filled, grouped, masked, type MaybeFigure } from './figure.js';
import { FLIP, pathOf, rectPath, type Path } from './paths.js';
import { glyphRamp } from './ramps.js';

const SOURCE_IN = 5;
const FIRST_BLEND = 12;
const BLEND_MODES =
  'plus-lighter screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion multiply hue saturation color luminosity';

/** In font units, with y down. `paths` are the outlines that it is made of. */
export function figureOfPaint(
  font: Font,
  root: ColorPaint,
): { figure: MaybeFigure; paths: Path[] } {
  const paths: Path[] = [];

  /** A fill covers `within`. Whoever gives that path clips all else to it. */
  function convert(paint: ColorPaint, matrix: Matrix, within: Path): MaybeFigure {
    switch (paint.kind) {
      case 'solid':
        return filled([{ path: within, x: 0, y: 0, scale: 1 }], paint.color);
      case 'layers':
        return grouped(paint.layers.map((layer) => convert(layer, matrix, within)));
      case 'transform':
        return convert(paint.paint, compose(matrix, paint.matrix), within);
      case 'glyph': {
        const path = pathOf(font.outline(paint.id), matrix);
        if (!path) return undefined;
        const count = paths.length;
        const figure = isFill(paint.paint)
          ? convert(paint.paint, matrix, path)
          : clipped(convert(paint.paint, matrix, around(path.bounds)), path);
        paths.splice(count, Infinity, path);
        return figure;
      }
      case 'clip': {
        const path = pathOf(rectPath(paint.box), matrix);
        const figure = path && convert(paint.paint, matrix, path);
        const fits = figure && encloses(grown(edgesOf(path.bounds), 1), edgesOf(figure.bounds));
        return fits ? figure : path && clipped(figure, path);
      }
      case 'composite': {
        const { mode, backdrop } = paint;
        const source = convert(paint.source, matrix, within);
        // This is how fonts write a translucent group.
        if (mode === SOURCE_IN && backdrop.kind === 'solid')
          return grouped([source], backdrop.color[3]);
        return composite(mode, source, convert(backdrop, matrix, within));
      }
      default: {
        const { bounds } = within;
        const ramp = glyphRamp(paint, matrix, bounds);
        return ramp && { kind: 'gradient', bounds, path: within, ramp };
      }
    }
  }

  const em = font.unitsPerEm;
  const everywhere = rectPath({ x: -em, y: -2 * em, width: 4 * em, height: 3 * em });
  return { figure: convert(root, FLIP, everywhere), paths };
}

const isFill = (paint: ColorPaint): boolean =>
  paint.kind === 'transform' ? isFill(paint.paint) : paint.kind === 'solid' || 'line' in paint;

/** Its edges lie well outside the clip, so that they are not antialiased twice. */
const around = ({ x, y, width, height }: Rect): Path =>
  rectPath({ x: x - width / 8, y: y - height / 8, width: width * 1.25, height: height * 1.25 });

/** SVG lacks the Porter-Duff operators, so they are made of masks. */
function composite(mode: number, source: MaybeFigure, backdrop: MaybeFigure): MaybeFigure {
  if (mode >= FIRST_BLEND) {
    const name = BLEND_MODES.split(' ')[mode - FIRST_BLEND];
    return name === undefined ? undefined : blended(source, backdrop, name);
  }
  const [sourceOut, backdropOut] = [masked(source, backdrop, true), masked(backdrop, source, true)];
  const [sourceIn, backdropIn] = [masked(source, backdrop), masked(backdrop, source)];
  const parts = [
    [],
    [source],
    [backdrop],
    [backdrop, source],
    [source, backdrop],
    [sourceIn],
    [backdropIn],
    [sourceOut],
    [backdropOut],
    [backdrop, sourceIn],
    [source, backdropIn],
    [sourceOut, backdropOut],
  ];
  return grouped(parts[mode]!);
}

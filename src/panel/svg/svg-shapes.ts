// The geometry of SVG elements: their outlines, and the maps between their coordinates.
import type { Rect, Size } from '../../common/rects.js';

/** SVG 2 §10: each basic shape is equivalent to a path. */
export function pathOf(shape: SVGGeometryElement): Path2D {
  const { localName } = shape;
  const points = shape.getAttribute('points') ?? '';
  if (localName === 'polygon') return new Path2D(`M${points}Z`);
  if (localName === 'polyline') return new Path2D(`M${points}`);
  if (localName === 'line')
    return new Path2D(`M${['x1', 'y1', 'x2', 'y2'].map((name) => lengthOf(shape, name)).join()}`);
  if (localName === 'path') {
    const styled = /"(.*)"/s.exec(getComputedStyle(shape).getPropertyValue('d'))?.[1];
    return new Path2D(styled ?? shape.getAttribute('d') ?? '');
  }

  const path = new Path2D();
  const { x, y, width, height } = boundsOf(shape);
  if (localName === 'rect') {
    const [across, down] = ['rx', 'ry'].map((name) => Math.max(0, lengthOf(shape, name)));
    path.roundRect(x, y, width, height, { x: across! || down!, y: down! || across! });
  } else {
    path.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  }
  return path;
}

const lengthOf = (shape: Element, name: string): number =>
  (Reflect.get(shape, name) as SVGAnimatedLength | undefined)?.baseVal.value ?? 0;

/** A shape that is not rendered where it stands, as in a hidden sheet of symbols, has no box. */
export function boundsOf(shape: SVGGraphicsElement): Rect {
  const box = shape.getBBox();
  if (box.width || box.height) return box;
  const length = (name: string) => lengthOf(shape, name);
  if (shape.localName === 'rect')
    return { x: length('x'), y: length('y'), width: length('width'), height: length('height') };
  const [across, down] = [length('r') || length('rx'), length('r') || length('ry')];
  return { x: length('cx') - across, y: length('cy') - down, width: 2 * across, height: 2 * down };
}

/** From an element's coordinates to its parent's. Only a rendered one can be asked for that. */
export function matrixOf(
  element: Element,
  css: CSSStyleDeclaration,
  isUnrendered: boolean,
): DOMMatrix {
  if (!(element instanceof SVGGraphicsElement) || element instanceof SVGSVGElement)
    return new DOMMatrix();
  const own = isUnrendered ? null : element.getScreenCTM();
  const outer = own && (element.parentNode as SVGGraphicsElement).getScreenCTM();
  if (own && outer)
    return tidied(DOMMatrix.fromMatrix(outer).inverse().multiply(DOMMatrix.fromMatrix(own)));
  return element.transform.baseVal.length > 0
    ? matrixOfList(element.transform)
    : new DOMMatrix(css.transform);
}

/** An <svg> that is scaled to nothing has no inverse. */
const tidied = (matrix: DOMMatrix): DOMMatrix =>
  Number.isNaN(matrix.a) ? new DOMMatrix() : matrix;

export const matrixOfList = ({ baseVal }: SVGAnimatedTransformList): DOMMatrix =>
  [...baseVal].reduce(
    (all, { matrix }) => all.multiply(DOMMatrix.fromMatrix(matrix)),
    new DOMMatrix(),
  );

/** SVG 2 §8.2: from a `viewBox` to a viewport. */
export function viewportOf(element: SVGSVGElement | SVGSymbolElement, room: Size): DOMMatrix {
  const box = element.viewBox.baseVal as DOMRect | null;
  if (!box?.width || !box.height) return new DOMMatrix();
  const fit = element.getAttribute('preserveAspectRatio') ?? '';
  let [across, down] = [room.width / box.width, room.height / box.height];
  if (!fit.includes('none'))
    across = down = (fit.includes('slice') ? Math.max : Math.min)(across, down);
  const shareOf = (axis: string) =>
    fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5;
  const x = shareOf('x') * (room.width - box.width * across) - box.x * across;
  const y = shareOf('Y') * (room.height - box.height * down) - box.y * down;
  return new DOMMatrix([across, 0, 0, down, x, y]);
}

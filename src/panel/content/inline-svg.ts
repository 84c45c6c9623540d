// Draws the shapes of an inline <svg> with the page's CSS. Loading its markup as an image would lose
// that CSS, and needs a kind of URL that a strict content security policy forbids.
import type { Size } from '../../common/rects.js';

const GROUPS = new Set(['g', 'a', 'svg']);
const UNSEEN =
  /^(defs|title|desc|metadata|style|script|symbol|mask|clipPath|pattern|filter|marker|.*Gradient)$/;
const PAINT = [
  ...['display', 'visibility', 'opacity', 'transform', 'fill', 'fill-opacity'],
  ...['stroke', 'stroke-opacity', 'stroke-width'],
];

/** Equal keys give equal drawings. */
export function svgKeyOf(svg: SVGSVGElement): string {
  const styles = [...svg.querySelectorAll('*')].map((element) => {
    const css = getComputedStyle(element);
    return PAINT.map((name) => css.getPropertyValue(name));
  });
  return new XMLSerializer().serializeToString(svg) + styles.join();
}

/** `size` is the element's content box. Returns the name of something that was left out, if any. */
export function drawSvg(
  svg: SVGSVGElement,
  context: CanvasRenderingContext2D,
  size: Size,
): string | undefined {
  const { width, height } = context.canvas;
  const toCanvas = new DOMMatrix().scale(width / size.width, height / size.height);
  let left: string | undefined;
  const visit = (element: Element, opacity: number): void => {
    const css = getComputedStyle(element);
    if (css.display === 'none' || UNSEEN.test(element.localName)) return;
    const own = opacity * Number(css.opacity);
    if (GROUPS.has(element.localName)) {
      for (const child of element.children) visit(child, own);
    } else if (!(element instanceof SVGGeometryElement)) {
      left = `<${element.localName}>`;
    } else if (/url/.test(css.fill + css.stroke)) {
      left = 'gradient or pattern';
    } else if (css.visibility === 'visible') {
      const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = element.getCTM() ?? {};
      context.setTransform(toCanvas.multiply(new DOMMatrix([a, b, c, d, e, f])));
      paint(context, pathOf(element), css, own);
    }
  };
  for (const child of svg.children) visit(child, 1);
  return left;
}

function paint(
  context: CanvasRenderingContext2D,
  path: Path2D,
  css: CSSStyleDeclaration,
  opacity: number,
): void {
  const colorOf = (value: string) => (value === 'currentcolor' ? css.color : value);
  if (css.fill !== 'none') {
    context.globalAlpha = opacity * Number(css.fillOpacity);
    context.fillStyle = colorOf(css.fill);
    context.fill(path, css.fillRule as CanvasFillRule);
  }
  if (css.stroke === 'none' || !parseFloat(css.strokeWidth)) return;
  context.globalAlpha = opacity * Number(css.strokeOpacity);
  context.strokeStyle = colorOf(css.stroke);
  context.lineWidth = parseFloat(css.strokeWidth);
  context.lineCap = css.strokeLinecap as CanvasLineCap;
  context.lineJoin = css.strokeLinejoin as CanvasLineJoin;
  context.miterLimit = Number(css.strokeMiterlimit);
  context.lineDashOffset = parseFloat(css.strokeDashoffset);
  context.setLineDash(css.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
  context.stroke(path);
}

/** SVG 2 §10: each basic shape is equivalent to a path. */
function pathOf(shape: SVGGeometryElement): Path2D {
  const { localName } = shape;
  const length = (name: string) => (Reflect.get(shape, name) as SVGAnimatedLength).baseVal.value;
  const points = shape.getAttribute('points') ?? '';
  if (localName === 'path') return new Path2D(shape.getAttribute('d') ?? '');
  if (localName === 'polygon') return new Path2D(`M${points}Z`);
  if (localName === 'polyline') return new Path2D(`M${points}`);
  if (localName === 'line') return new Path2D(`M${['x1', 'y1', 'x2', 'y2'].map(length).join()}`);

  const path = new Path2D();
  const { x, y, width, height } = shape.getBBox();
  if (localName === 'rect') {
    const [across, down] = [length('rx'), length('ry')].map((radius) => Math.max(0, radius));
    path.roundRect(x, y, width, height, { x: across! || down!, y: down! || across! });
  } else {
    path.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  }
  return path;
}

// Takes: an inline <svg>, and the page's CSS for it.
// Gives: its drawing on a canvas. Loading its markup as an image would lose that CSS, and needs a kind of
// URL that a strict content security policy forbids.
import type { Size } from '../../common/rects.js';
import { fillAndStroke, PAINT, referenceOf, type Style } from './svg-paint.js';
import { boundsOf, matrixOf, pathOf, viewportOf } from './svg-shapes.js';
import { drawText } from './svg-text.js';

const GROUPS = new Set(['g', 'a', 'svg', 'symbol']);
const UNSEEN =
  /^(defs|title|desc|metadata|style|script|symbol|mask|clipPath|pattern|filter|marker|.*Gradient|animate.*|set)$/;
const UNDRAWN = ['mask-image', 'filter', 'marker-start', 'marker-mid', 'marker-end'];
const KEYED = [
  ...PAINT,
  'display',
  'opacity',
  'transform',
  'rotate',
  'd',
  'r',
  'stop-color',
  'font',
];
/** A `<use>` may show another, and in a faulty file itself. */
const DEEPEST_USE = 8;

/** Equal keys give equal drawings. */
export function svgKeyOf(svg: SVGSVGElement): string {
  const styles = [...svg.querySelectorAll('*')].map((element) => {
    const css = getComputedStyle(element);
    const used = element instanceof SVGUseElement && referenceOf(element, element.href.baseVal);
    return [KEYED.map((name) => css.getPropertyValue(name)), used && used.outerHTML];
  });
  const frame = ['viewBox', 'preserveAspectRatio'].map((name) => svg.getAttribute(name));
  return JSON.stringify([frame, svg.innerHTML, styles]);
}

/** `size` is the element's content box. Returns the names of what was left out. */
export function drawSvg(
  svg: SVGSVGElement,
  context: CanvasRenderingContext2D,
  size: Size,
): Set<string> {
  const left = new Set<string>();

  /** What a `<use>` shows has no boxes of its own, and inherits from that. `uses` is how many are around. */
  const visit = (element: Element, outer: Style, uses: number): void => {
    const css = getComputedStyle(element);
    if (css.display === 'none') return;
    const style = styleOf(element, css, uses > 0 ? outer : undefined);
    context.save();
    context.globalAlpha *= Number(css.opacity);
    transformBy(matrixOf(element, css, uses > 0));
    clip(element, css.clipPath);
    for (const name of UNDRAWN) if (!/^(none|)$/.test(css.getPropertyValue(name))) left.add(name);
    draw(element, style, uses);
    context.restore();
  };

  const draw = (element: Element, style: Style, uses: number): void => {
    if (element instanceof SVGUseElement) {
      const used = referenceOf(element, element.href.baseVal);
      if (!used || uses === DEEPEST_USE) return void left.add(`<use> of ${element.href.baseVal}`);
      context.translate(element.x.baseVal.value, element.y.baseVal.value);
      if (used instanceof SVGSymbolElement) transformBy(viewportOf(used, sizeOf(element)));
      visit(used, style, uses + 1);
    } else if (GROUPS.has(element.localName)) {
      if (element instanceof SVGSVGElement && element !== svg) {
        context.translate(element.x.baseVal.value, element.y.baseVal.value);
        transformBy(viewportOf(element, sizeOf(element)));
      }
      for (const child of element.children)
        if (!UNSEEN.test(child.localName)) visit(child, style, uses);
    } else if (element instanceof SVGTextElement && uses === 0) {
      drawText(context, element, left);
    } else if (!(element instanceof SVGGeometryElement)) {
      left.add(`<${element.localName}>`);
    } else {
      const path = pathOf(element);
      const paint = {
        fill: () => context.fill(path, style['fill-rule'] as CanvasFillRule),
        stroke: () => context.stroke(path),
        bounds: () => boundsOf(element),
      };
      fillAndStroke(context, element, style, paint, left);
    }
  };

  const transformBy = ({ a, b, c, d, e, f }: DOMMatrix): void =>
    context.transform(a, b, c, d, e, f);

  const clip = (element: Element, clipPath: string): void => {
    if (clipPath === 'none') return;
    const shapes = referenceOf(element, clipPath);
    if (!shapes || shapes.getAttribute('clipPathUnits') === 'objectBoundingBox')
      return void left.add('clip-path');
    const path = new Path2D();
    for (const shape of shapes.children)
      if (shape instanceof SVGGeometryElement)
        path.addPath(pathOf(shape), matrixOf(shape, getComputedStyle(shape), true));
    context.clip(path);
  };

  const { width, height } = context.canvas;
  context.scale(width / size.width, height / size.height);
  transformBy(viewportOf(svg, size));
  draw(svg, styleOf(svg, getComputedStyle(svg), undefined), 0);
  return left;
}

/** With `inherited`, a value that is only that of the element's parent in the DOM gives way to it. */
function styleOf(element: Element, css: CSSStyleDeclaration, inherited: Style | undefined): Style {
  const parent = inherited && getComputedStyle(element.parentElement!);
  const valueOf = (name: (typeof PAINT)[number]): string => {
    const own = css.getPropertyValue(name);
    if (!parent) return own;
    const written =
      (element as SVGElement).style.getPropertyValue(name) || element.getAttribute(name);
    if (written?.toLowerCase() === 'currentcolor') return 'currentcolor';
    return !written && own === parent.getPropertyValue(name) ? inherited[name] : own;
  };
  return Object.fromEntries(PAINT.map((name) => [name, valueOf(name)])) as Style;
}

/** A side that is not given fills the viewport around it. */
function sizeOf(element: SVGUseElement | SVGSVGElement): Size {
  const outer = element.ownerSVGElement!;
  const box = outer.viewBox.baseVal as DOMRect | null;
  return {
    width: element.hasAttribute('width')
      ? element.width.baseVal.value
      : box?.width || outer.clientWidth,
    height: element.hasAttribute('height')
      ? element.height.baseVal.value
      : box?.height || outer.clientHeight,
  };
}

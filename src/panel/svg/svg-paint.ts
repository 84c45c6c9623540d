// SVG 2 §13 and §14: fills and strokes, of colours and gradients.
import { clamp } from '../../common/numbers.js';
import type { Rect } from '../../common/rects.js';
import { parseColor } from '../../paint/list/color.js';
import { matrixOfList } from './svg-shapes.js';

/** The inherited properties that decide how a shape is painted. */
export const PAINT = [
  ...(['color', 'visibility', 'fill', 'fill-opacity', 'fill-rule', 'paint-order'] as const),
  ...(['stroke', 'stroke-opacity', 'stroke-width', 'stroke-linecap', 'stroke-linejoin'] as const),
  ...(['stroke-miterlimit', 'stroke-dasharray', 'stroke-dashoffset'] as const),
];

export type Style = Record<(typeof PAINT)[number], string>;

/** Something that a canvas can fill and stroke. */
export interface Paintable {
  readonly fill: () => void;
  readonly stroke: () => void;
  readonly bounds: () => Rect;
}

/** The element that `#id` or `url(#id)` names, in the same tree. */
export function referenceOf(element: Element, reference: string): Element | null {
  const id = /^(?:url\(")?#([^"]*)/.exec(reference)?.[1];
  return id ? (element.getRootNode() as Document).getElementById(id) : null;
}

/** Adds to `left` what it cannot paint. */
export function fillAndStroke(
  context: CanvasRenderingContext2D,
  element: Element,
  style: Style,
  shape: Paintable,
  left: Set<string>,
): void {
  if (style.visibility !== 'visible') return;
  const order = ['fill', 'stroke'] as const;
  for (const kind of style['paint-order'].startsWith('stroke') ? order.toReversed() : order) {
    const value = style[kind];
    if (value === 'none' || (kind === 'stroke' && !parseFloat(style['stroke-width']))) continue;
    const paint = value.startsWith('url')
      ? gradientOf(context, referenceOf(element, value), shape.bounds())
      : value.replace('currentcolor', style.color);
    if (!paint) left.add('pattern');
    if (!paint) continue;
    context.save();
    context.globalAlpha *= Number(style[`${kind}-opacity`]);
    context[`${kind}Style`] = paint;
    if (kind === 'stroke') setLine(context, element, style);
    shape[kind]();
    context.restore();
  }
}

function setLine(context: CanvasRenderingContext2D, element: Element, style: Style): void {
  const { width = 0, height = 0 } = (element as SVGElement).ownerSVGElement?.viewBox.baseVal ?? {};
  const lengthOf = (value: string): number =>
    parseFloat(value.replace('calc(', '')) *
    (value.endsWith('%') ? Math.hypot(width, height) / Math.SQRT2 / 100 : 1);
  const nominal = Number(element.getAttribute('pathLength'));
  const scale = nominal > 0 ? (element as SVGGeometryElement).getTotalLength() / nominal : 1;
  const dashes = style['stroke-dasharray'].match(/[\d.]+%?/g) ?? [];
  context.lineWidth = lengthOf(style['stroke-width']);
  context.lineCap = style['stroke-linecap'] as CanvasLineCap;
  context.lineJoin = style['stroke-linejoin'] as CanvasLineJoin;
  context.miterLimit = Number(style['stroke-miterlimit']);
  context.lineDashOffset = lengthOf(style['stroke-dashoffset']) * scale;
  context.setLineDash(dashes.map((dash) => lengthOf(dash) * scale));
}

/** A gradient, and those that it takes its missing attributes and stops from. */
function templatesOf(gradient: SVGGradientElement): Element[] {
  const chain = new Set([gradient]);
  for (const each of chain) {
    const next = referenceOf(each, each.href.baseVal);
    if (next instanceof SVGGradientElement) chain.add(next);
  }
  return [...chain];
}

/** A canvas's gradients cannot be transformed, but a pattern can. So it is drawn on a canvas of its own. */
function gradientOf(context: CanvasRenderingContext2D, server: Element | null, bounds: Rect) {
  if (!(server instanceof SVGGradientElement)) return undefined;
  const templates = templatesOf(server);
  const holderOf = (name: string) => templates.find((each) => each.hasAttribute(name));
  const attribute = (name: string) => holderOf(name)?.getAttribute(name);
  const isOwn = attribute('gradientUnits') !== 'userSpaceOnUse';
  const viewport = (server.ownerSVGElement?.viewBox.baseVal as DOMRect | null) ?? bounds;
  const length = (name: string, usual: string): number => {
    const value = attribute(name) ?? usual;
    const whole = isOwn ? 1 : name.includes('y') ? viewport.height : viewport.width;
    return parseFloat(value) * (value.endsWith('%') ? whole / 100 : 1);
  };

  const { width, height } = context.canvas;
  const sheet = new OffscreenCanvas(width, height).getContext('2d')!;
  const [cx, cy] = [attribute('cx') ?? '50%', attribute('cy') ?? '50%'];
  const gradient =
    server instanceof SVGLinearGradientElement
      ? sheet.createLinearGradient(
          length('x1', '0'),
          length('y1', '0'),
          length('x2', '100%'),
          length('y2', '0'),
        )
      : sheet.createRadialGradient(
          ...([length('fx', cx), length('fy', cy), length('fr', '0')] as const),
          ...([length('cx', cx), length('cy', cy), length('r', '50%')] as const),
        );
  let offset = 0;
  for (const stop of templates
    .find((each) => each.querySelector('stop'))
    ?.querySelectorAll('stop') ?? []) {
    const { stopColor, stopOpacity } = getComputedStyle(stop);
    const [r, g, b, a] = parseColor(stopColor);
    offset = clamp(stop.offset.baseVal, offset, 1);
    gradient.addColorStop(
      offset,
      `rgb(${r * 255} ${g * 255} ${b * 255} / ${a * Number(stopOpacity)})`,
    );
  }

  const toCanvas = context.getTransform();
  const toUser = isOwn
    ? new DOMMatrix([bounds.width, 0, 0, bounds.height, bounds.x, bounds.y])
    : undefined;
  const skewed = holderOf('gradientTransform') as SVGGradientElement | undefined;
  const matrix = toCanvas
    .multiply(toUser)
    .multiply(skewed && matrixOfList(skewed.gradientTransform));
  sheet.rect(0, 0, width, height);
  sheet.setTransform(matrix);
  sheet.fillStyle = gradient;
  sheet.fill();
  const pattern = context.createPattern(sheet.canvas, 'no-repeat')!;
  pattern.setTransform(toCanvas.inverse());
  return pattern;
}

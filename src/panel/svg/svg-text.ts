// SVG text. The browser tells where each character lies, along a path too.
import { childNodesOf } from '../../dom/browser/flat-tree.js';
import { fontMetrics } from '../browser/font-metrics.js';
import { fillAndStroke, PAINT, type Style } from './svg-paint.js';

/** Letters that join, or run from right to left, can only be drawn together. */
const JOINING = /[\u0590-\u109f\u1780-\u18af]/;

interface Span {
  readonly element: Element;
  readonly text: string;
}

/** The characters that the browser counts, which are those left once white space has collapsed. */
function spansOf(text: SVGTextElement): Span[] {
  const spans: Span[] = [];
  let isAfterSpace = true;
  const collect = (element: Element): void => {
    const { display, whiteSpaceCollapse } = getComputedStyle(element);
    if (display === 'none' || /^(title|desc)$/.test(element.localName)) return;
    for (const node of childNodesOf(element)) {
      if (node instanceof Element) collect(node);
      if (!(node instanceof Text)) continue;
      const collapses = whiteSpaceCollapse === 'collapse';
      const spaced = node.data.replace(collapses ? /[ \t\n\r]+/g : /[\t\n\r]/g, ' ');
      const own = collapses && isAfterSpace ? spaced.replace(/^ /, '') : spaced;
      if (own) isAfterSpace = own.endsWith(' ');
      spans.push({ element, text: own });
    }
  };
  collect(text);
  return spans;
}

export function drawText(
  context: CanvasRenderingContext2D,
  text: SVGTextElement,
  left: Set<string>,
): void {
  const count = text.getNumberOfChars();
  let offset = 0;
  for (const span of spansOf(text)) {
    const css = getComputedStyle(span.element);
    const { size, fontAt, ascent } = fontMetrics(css);
    const pieces = JOINING.test(span.text)
      ? [{ segment: span.text, index: 0 }]
      : [...new Intl.Segmenter().segment(span.text)];
    const start = offset;
    offset += span.text.length;
    const write = (method: 'fillText' | 'strokeText') => (): void => {
      for (const { segment, index } of pieces) {
        const [first, last] = [start + index, Math.min(start + index + segment.length, count) - 1];
        if (last < first || !segment.trim()) continue;
        const angle = text.getRotationOfChar(first);
        const extents = [first, last].map((at) => text.getExtentOfChar(at));
        // The start of a character is not moved by `dominant-baseline`, and its extent is.
        const { x, y } = angle
          ? text.getStartPositionOfChar(first)
          : { x: Math.min(...extents.map(({ x }) => x)), y: baselineOf(extents[0]!, css, ascent) };
        context.save();
        context.translate(x, y);
        context.rotate((angle * Math.PI) / 180);
        context[method](segment, 0, 0);
        context.restore();
      }
    };
    context.font = fontAt(size);
    context.textRendering = 'geometricPrecision';
    const style = Object.fromEntries(PAINT.map((name) => [name, css.getPropertyValue(name)]));
    const paint = {
      fill: write('fillText'),
      stroke: write('strokeText'),
      bounds: () => text.getBBox(),
    };
    fillAndStroke(context, span.element, style as Style, paint, left);
  }
}

function baselineOf({ y, height }: DOMRect, css: CSSStyleDeclaration, ascent: number): number {
  return y + (height * ascent) / (ascent + fontMetrics(css).descent);
}

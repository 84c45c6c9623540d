// Colours and gradients as a 2D canvas takes them.
import { clamp } from '../../common/numbers.js';
import type { Rect } from '../../common/rects.js';
import { multiply, type Color } from '../list/color.js';
import type { ColorStops, Gradient } from '../list/display-list.js';
import { gradientLine } from '../list/gradients.js';

/** A canvas mixes colours without premultiplying. This many steps between two stops hide that. */
const FADE_STEPS = 16;

export function cssColor([red, green, blue, alpha]: Color): string {
  return `rgb(${red * 255} ${green * 255} ${blue * 255} / ${alpha})`;
}

/** Fills `area` with a gradient times `tint`. The context must be in the text's coordinates. */
export function fillGradient(
  context: CanvasRenderingContext2D,
  gradient: Gradient,
  tint: Color,
  area: Rect,
): void {
  const { kind, box, stops } = gradient;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  // A path keeps its place, so what follows moves only the gradient.
  context.beginPath();
  context.rect(area.x, area.y, area.width, area.height);
  context.translate(x, y);
  if (kind === 'radial') context.scale(1, box.height / box.width);
  const style = aroundOrigin(context, gradient);
  for (const { offset, color } of withFades(stops)) {
    style.addColorStop(clamp(offset, 0, 1), cssColor(multiply(color, tint)));
  }
  context.fillStyle = style;
  context.fill();
}

function aroundOrigin(context: CanvasRenderingContext2D, gradient: Gradient): CanvasGradient {
  const { kind, angle, box } = gradient;
  if (kind === 'conic') return context.createConicGradient(((angle - 90) * Math.PI) / 180, 0, 0);
  if (kind === 'radial') return context.createRadialGradient(0, 0, 0, 0, 0, box.width / Math.SQRT2);
  const { x, y } = gradientLine(gradient);
  return context.createLinearGradient(-x, -y, x, y);
}

export function withFades(stops: ColorStops): ColorStops {
  return stops.flatMap((from, index) => {
    const to = stops[index + 1];
    if (!to || to.color[3] === from.color[3]) return from;
    return Array.from({ length: FADE_STEPS + 1 }, (_, step) => {
      const share = step / FADE_STEPS;
      const color = mix(from.color, to.color, share);
      return { offset: from.offset + (to.offset - from.offset) * share, color };
    });
  });
}

/** Where the mix is transparent it has the hue of the side that is not. */
function mix(from: Color, to: Color, share: number): Color {
  const alpha = from[3] + (to[3] - from[3]) * share;
  const weight = alpha > 0 ? (to[3] * share) / alpha : 1 - share;
  const channel = (i: 0 | 1 | 2): number => from[i] + (to[i] - from[i]) * weight;
  return [channel(0), channel(1), channel(2), alpha];
}

// The elements that have a natural size and shape: img, video, canvas and svg.
import type { Size } from '../../common/rects.js';

export function isPicture(element: Element | undefined): boolean {
  return ['img', 'video', 'canvas', 'svg'].includes(element?.localName ?? '');
}

/** A picture's own size, or undefined while it has none. For an svg only the shape may be known. */
export function naturalSize(element: Element | undefined): (Size & { fixed: boolean }) | undefined {
  const sized = (width: number, height: number, fixed = true) =>
    width > 0 && height > 0 ? { width, height, fixed } : undefined;
  if (element instanceof HTMLImageElement)
    return sized(element.naturalWidth, element.naturalHeight);
  if (element instanceof HTMLVideoElement) return sized(element.videoWidth, element.videoHeight);
  if (element instanceof HTMLCanvasElement) return sized(element.width, element.height);
  if (!(element instanceof SVGSVGElement)) return undefined;
  const length = (name: string): number => Number(element.getAttribute(name)?.replace(/px$/, ''));
  const viewBox = element.viewBox.baseVal as DOMRect | null;
  return (
    sized(length('width'), length('height')) ??
    sized(viewBox?.width ?? 0, viewBox?.height ?? 0, false)
  );
}

// Outlines the boxes under a root that has the `debug` attribute.
import type { LayoutNode } from '../../layout/node.js';
import { subtreeOf } from '../../layout/walk.js';
import { ElementBox } from '../boxes/element-box.js';
import type { PageRoot } from '../boxes/page-root.js';
import { px } from '../browser/css.js';
import { createPart } from '../browser/flat-tree.js';

/** The colours that browsers' inspectors use. */
const OUTLINES = {
  margin: '1px dashed #f6993c',
  border: '1px solid #e9c400',
  padding: '1px solid #58b947',
  content: '1px solid #3b8eea',
} as const;

const layers = new WeakMap<PageRoot, HTMLElement[]>();

/** `debugged` has the roots that ask for `debug`. */
export function drawDebugOverlays(
  trees: readonly PageRoot[],
  debugged: ReadonlySet<ElementBox>,
): void {
  for (const tree of trees) drawOverlay(tree, debugged);
}

/** Each container draws its children's outlines, so that they scroll and clip as the children do. */
function drawOverlay(top: PageRoot, debugged: ReadonlySet<ElementBox>): void {
  for (const layer of layers.get(top) ?? []) layer.remove();
  const roots = [...debugged].filter((box) => box.top === top);
  const drawn = [...new Set(roots.flatMap(({ node }) => subtreeOf(node)))].flatMap((node) => {
    const box = node.owner;
    if (!(box instanceof ElementBox) || node.hidden) return [];
    const outlines = node.children.flatMap((child) => outlinesOf(child, box, 0, 0));
    if (debugged.has(box)) outlines.push(...outlinesOf(node, box, node.x, node.y).slice(1));
    if (outlines.length === 0) return [];
    const layer = createPart('div', 'debug');
    for (const outline of outlines) layer.append(outline);
    return (box.stack?.staticGrid ?? box.shadow).appendChild(layer);
  });
  layers.set(top, drawn);
}

function outlinesOf(
  node: LayoutNode,
  container: ElementBox,
  originX: number,
  originY: number,
): HTMLElement[] {
  if (node.hidden) return [];
  const sizes = node.boxSizes();
  return Object.entries(OUTLINES).map(([name, outline]) => {
    const { x, y, width, height } = sizes[name as keyof typeof OUTLINES];
    const at = container.placement.pointFor(x - originX, y - originY);
    const element = createPart('div', '');
    element.style.cssText = `left:${px(at.x)};top:${px(at.y)};width:${px(width)};height:${px(height)};outline:${outline}`;
    return element;
  });
}

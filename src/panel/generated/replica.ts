// The browser tells a pseudo-element's size, but not where in the flow it lies. So the flow is laid out
// again in the workshop: the same text and boxes, with elements in place of the pseudo-elements.
import { at, box, copyOf, optional, TEXT_CSS, type Sketch } from '../stand-ins/sketch.js';
import { containerWithin } from '../views/escapes.js';
import { renderedChildren } from '../views/flat-children.js';
import { blockAround, isControl, isListItem, isOnLines, isReplaced } from '../views/kinds.js';
import { sizeInPage } from '../views/measure.js';
import type { View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';
import { markerOf } from './markers.js';
import { PSEUDOS, pseudoOf, type Pseudo } from './pseudos.js';

const words = (list: string): string[] => list.match(/\S+/g)!;

/** How a box lies among its siblings. Its size is given, so it need not flex. Firefox resolves no shorthand. */
const OUTER = words(`
  display position top right bottom left margin-top margin-right margin-bottom margin-left float clear
  vertical-align order align-self justify-self grid-area unicode-bidi`);
/** How it lays out its content. */
const INNER = [
  ...TEXT_CSS,
  ...words(`
    padding border-width overflow flex-flow place-content place-items gap grid-template-columns
    grid-template-rows grid-template-areas grid-auto-flow`),
];
const BASE = 'all:unset;flex:none;border-style:solid;scrollbar-width:none;';

const isOutOfFlow = ({ look, isLaidOut, isItem }: View): boolean =>
  isLaidOut || isItem || /absolute|fixed/.test(look.css.position ?? '');

/** A view's own size is rounded, and text could wrap in that. */
function sizeOf(view: View): string {
  const { width, height } = sizeInPage(view);
  return `box-sizing:border-box;width:${width}px;height:${height}px;`;
}

function sketchOf({ css, content }: Pseudo, name: string | undefined, more = ''): Sketch {
  const own = copyOf(css, [...OUTER, ...INNER, 'box-sizing', 'width', 'height']);
  return { name, css: BASE + own + more, children: content };
}

/** One that its insets place needs only its containing block. */
export function placedAlone(view: View, pseudo: Pseudo): Sketch {
  const container = containerWithin(view, pseudo.css.position)!;
  let [x, y] = [container.rounding.x - view.rounding.x, container.rounding.y - view.rounding.y];
  for (let inner: View | undefined = view; inner && inner !== container; inner = inner.base)
    [x, y] = [x - inner.x, y - inner.y];
  const [left, top, right, bottom] = container.boxNamed('padding-box').edges;
  const block = box(
    at(x + left, y + top, right - left, bottom - top),
    sketchOf(pseudo, pseudo.name, 'position:absolute'),
  );
  return { name: `${pseudo.name} frame`, css: at(0, 0, 0, 0), children: [block] };
}

/** The block that holds an element's lines. The element's own copy in it is named `frame`. */
export function replicaOf(owner: View, tree: ViewTree): Sketch {
  const block = blockAround(owner);
  let framed = owner;
  while (framed.parent && framed.look.css.display === 'contents') framed = framed.parent;

  const contentOf = (view: View): (Sketch | string)[] => {
    const [before, after] = PSEUDOS.map((name) => {
      const pseudo = pseudoOf(view, name);
      return optional(
        pseudo && !pseudo.isPlaced && sketchOf(pseudo, view === owner ? name : undefined),
      );
    });
    const isMarked = isListItem(view) && view.css.listStylePosition === 'inside';
    const marker = isMarked && markerOf(view);
    const hasBaselines = view.css.alignItems.includes('baseline');
    const children = [...renderedChildren(view)].flatMap((node): (Sketch | string)[] => {
      if (node instanceof Text) return [node.data];
      const child = tree.viewOf(node);
      return child?.look.isRendered && !isOutOfFlow(child) ? [copy(child, hasBaselines)] : [];
    });
    const marks = optional(marker && (view === owner ? marker : { ...marker, name: undefined }));
    return [...marks, ...before!, ...children, ...after!];
  };

  /** What lies in a block of a known size matters only for its baseline. */
  const copy = (view: View, needsBaseline: boolean): Sketch => {
    const { element, css, look } = view;
    const { localName } = element;
    if (localName === 'br') return { tag: 'br', css: '' };
    const outer = BASE + copyOf(css, OUTER).replace('list-item', 'block');
    const isWhole = isReplaced(element) || !!view.box;
    if (isWhole && view !== block)
      return box(
        outer.replace('display:inline;', 'display:inline-block;') + sizeOf(view) + 'border:0',
      );
    const name = view === framed ? 'frame' : undefined;
    const own = outer + copyOf(css, INNER) + (isOnLines(view) ? '' : sizeOf(view));
    if (isControl(element) && view !== block)
      return {
        tag: localName,
        css: `${own}appearance:${css.appearance}`,
        attributes: { type: element.getAttribute('type') ?? '' },
      };
    const isOpen =
      view === block || needsBaseline || look.css.display.startsWith('inline') || isOnLines(view);
    // A button centres its content in a way that no CSS describes.
    const tag = localName === 'button' ? { tag: localName } : {};
    return { ...tag, name, css: own, children: isOpen ? contentOf(view) : [] };
  };

  return copy(block, true);
}

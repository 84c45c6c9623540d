// Generated content whose counters run through the whole page.
import { renderedAncestors } from '../browser/flat-tree.js';
import { shownItems, textOfItem, type ContentContext } from './content.js';
import { countersAt, type Counted } from './counters.js';

/** Kept for one task, as the counts are. */
const nodes = new Map<Element, PageNode>();

class PageNode implements Counted {
  readonly css: CSSStyleDeclaration;

  static of(element: Element): PageNode {
    if (nodes.size === 0) queueMicrotask(() => nodes.clear());
    if (!nodes.has(element)) nodes.set(element, new PageNode(element));
    return nodes.get(element)!;
  }

  private constructor(readonly element: Element) {
    this.css = getComputedStyle(element);
  }

  get parent(): PageNode | undefined {
    for (const around of renderedAncestors(this.element))
      if (!this.element.assignedSlot || !isOurs(around)) return PageNode.of(around);
    return undefined;
  }

  get children(): PageNode[] {
    const { element } = this;
    const assigned = element instanceof HTMLSlotElement ? element.assignedElements() : [];
    const root = element.shadowRoot?.slotAssignment === 'named' ? element.shadowRoot : element;
    return (assigned.length > 0 ? assigned : [...root.children]).map((each) => PageNode.of(each));
  }
}

/** The shadow trees of our elements have a slot for each child, and count nothing. */
const isOurs = (element: Element) =>
  (element.getRootNode() as Partial<ShadowRoot>).slotAssignment === 'manual';

const isRendered = ({ css }: PageNode) => css.display !== 'none';

/** The text of a `::before` or an `::after`. Undefined if it holds an image. */
export function generatedText(
  element: Element,
  pseudo: string,
  css: CSSStyleDeclaration,
  warn: ContentContext['warn'],
): string | undefined {
  const counters = (name: string) => countersAt(PageNode.of(element), pseudo, name, isRendered);
  const texts = shownItems(css.content).map((item) =>
    textOfItem(item, { element, css, counters, warn }),
  );
  return texts.includes(undefined) ? undefined : texts.join('');
}

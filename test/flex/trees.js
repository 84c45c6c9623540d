// Trees as plain data, `{ style, words?, vertical?, image?, children? }`, and the nodes they stand for.
import { LayoutNode } from '../../src/layout.ts';

export const LINE_HEIGHT = 10;

/** Unbreakable boxes of the given widths, wrapped greedily. */
export function wordsAdapter(words) {
  return {
    measure({ width, availableWidth }) {
      const keywords = { 'min-content': 0, 'max-content': Infinity };
      const limit = width ?? keywords[availableWidth] ?? availableWidth;
      // Chromium lets a line of text overflow by one of its units.
      const room = limit + 1 / 64;
      let [lines, line, widest] = [0, Infinity, 0];
      for (const word of words) {
        if (lines === 0 || line + word > room) [lines, line] = [lines + 1, 0];
        line += word;
        widest = Math.max(widest, line);
      }
      const height = lines * LINE_HEIGHT;
      return { width: widest, height, baseline: LINE_HEIGHT, lastBaseline: height };
    },
  };
}

/** The same words in lines that run down. */
export function verticalAdapter(words) {
  const horizontal = wordsAdapter(words);
  return {
    inlineAxis: 'vertical',
    measure(request) {
      const turned = { width: request.height, availableWidth: request.availableHeight };
      const { width, height } = horizontal.measure(turned);
      return { width: height, height: width };
    },
  };
}

export function imageAdapter([width, height]) {
  return { aspectRatio: width / height, measure: () => ({ width, height }) };
}

export function adapterOf({ words, vertical, image }) {
  if (words) return vertical ? verticalAdapter(words) : wordsAdapter(words);
  return image && imageAdapter(image);
}

export function buildNodes(tree) {
  const node = new LayoutNode(tree.style);
  node.adapter = adapterOf(tree);
  node.append(...(tree.children ?? []).map(buildNodes));
  return node;
}

/** `[x, y, width, height]` of every node in document order; null for a hidden one. */
export function boxesOf(node) {
  const own = node.hidden ? null : [node.x, node.y, node.width, node.height];
  return [own, ...node.children.flatMap(boxesOf)];
}

/** Describes the first box that is off by more than `tolerance`, if there is one. */
export function firstDifference(actual, expected, tolerance = 0.1) {
  const agree = (a, b) =>
    a && b ? a.every((value, index) => Math.abs(value - b[index]) <= tolerance) : a === b;
  const index = expected.findIndex((box, at) => !agree(actual[at], box));
  if (index < 0) return undefined;
  return `node ${index} is [${actual[index]}] but should be [${expected[index]}]`;
}

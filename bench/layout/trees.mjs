// The benchmark's trees, as `{ style, words?, children? }`. Each has one leaf marked `edited`.

function wordsOf(count, seed) {
  return Array.from({ length: count }, (_, index) => 18 + (((seed + 1) * 37 + index * 53) % 47));
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Marks the leaf in the middle of the tree. */
function withEditedLeaf(tree) {
  let node = tree;
  while (node.children) node = node.children[node.children.length >> 1];
  node.edited = true;
  return tree;
}

/** Ten children a box: 11,111 boxes in all. */
export function nestedBoxes(levels = 4) {
  const box = (level) =>
    level === levels
      ? { style: { width: 4, height: 4, flexGrow: 1 } }
      : {
          style: { flexDirection: level % 2 ? 'row' : 'column', flexGrow: 1, padding: 1 },
          children: times(10, () => box(level + 1)),
        };
  return withEditedLeaf(box(0));
}

/** The same tree with a style of its own on every leaf, so that none can be shared. */
export function withUniqueSizes(tree) {
  let count = 0;
  const vary = (node) =>
    node.children
      ? { ...node, children: node.children.map(vary) }
      : { ...node, style: { ...node.style, width: 2 + ++count / 4096 } };
  return vary(tree);
}

export function feed(cards = 500) {
  const button = (seed) => ({ style: { padding: 4 }, words: wordsOf(1, seed) });
  const card = (seed) => ({
    style: { padding: 12, gap: 12 },
    children: [
      { style: { width: 40, height: 40, flexShrink: 0 } },
      {
        style: { flexDirection: 'column', flexGrow: 1, flexBasis: 0, gap: 4 },
        children: [
          { style: {}, words: wordsOf(4, seed) },
          { style: {}, words: wordsOf(20 + (seed % 30), seed) },
          { style: { gap: 8 }, children: times(3, (index) => button(seed + index)) },
        ],
      },
    ],
  });
  return withEditedLeaf({
    style: { flexDirection: 'column', gap: 8 },
    children: times(cards, card),
  });
}

export function tags(count = 5000) {
  const tag = (seed) => ({ style: { padding: 4 }, words: wordsOf(1 + (seed % 2), seed) });
  return withEditedLeaf({ style: { flexWrap: 'wrap', gap: 4 }, children: times(count, tag) });
}

/** Rows and columns in turn, each holding some text and the next. */
export function chain(depth = 16) {
  let tree = { style: {}, words: wordsOf(6, depth) };
  for (let level = depth - 1; level >= 0; level--) {
    const style = { flexDirection: level % 2 ? 'column' : 'row', flexGrow: 1, padding: 1 };
    tree = { style, children: [{ style: {}, words: wordsOf(2, level) }, tree] };
  }
  return withEditedLeaf(tree);
}

export function countNodes({ children = [] }) {
  return children.reduce((sum, child) => sum + countNodes(child), 1);
}

/** The size of `words` wrapped at `limit`. Every engine calls this one. */
export function wrap(words, limit) {
  let lines = 1;
  let line = 0;
  let width = 0;
  for (const word of words) {
    if (line > 0 && line + word > limit + 0.001) {
      lines++;
      line = 0;
    }
    line += word;
    if (line > width) width = line;
  }
  return { width, height: lines * 16 };
}

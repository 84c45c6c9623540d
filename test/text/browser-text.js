// The browser's own layout of a text, as the reference for ours.

/** Puts a block of text in the page while `measure` reads it. */
export function withBlock(content, css, measure, lang = 'en') {
  const block = document.createElement('div');
  block.lang = lang;
  block.style.cssText = `position: absolute; left: 0; top: 0; white-space: pre-wrap;
    overflow-wrap: break-word; font-size: 16px; ${css}`;
  block.append(...[content].flat());
  document.body.append(block);
  try {
    return measure(block);
  } finally {
    block.remove();
  }
}

export function rectsOf(node, start, end) {
  const range = new Range();
  range.setStart(node, start);
  range.setEnd(node, end);
  return [...range.getClientRects()];
}

/** The offset at which each line starts. The block's `line-height` must be 100px. */
export function lineStartsOf(block) {
  const node = block.firstChild;
  const starts = [];
  for (const { index, segment } of new Intl.Segmenter().segment(node.data)) {
    // After a soft hyphen, a character's first rectangle is the hyphen on the line above.
    const rect = rectsOf(node, index, index + segment.length).at(-1);
    const line = rect ? Math.floor((rect.top + rect.height / 2) / 100) : 0;
    if (line >= starts.length) starts.push(index);
  }
  return starts;
}

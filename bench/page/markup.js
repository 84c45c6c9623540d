// Each tree twice: as our elements, and as the same in CSS.
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const ICON = 'background: teal; border-radius: 4px';
const WORDS = 'The bridge is out so take the north road past the mill'.split(' ');
const textOf = (index) => `${WORDS.slice(index % 5, 7 + (index % 6)).join(' ')} ${index}`;

const OURS = {
  column: (content) => `<flex-root flex-direction="column" gap="2">${content}</flex-root>`,
  scrollView: (content) =>
    `<flex-root flex-direction="column" width="400" height="480" overflow-y="auto">${content}</flex-root>`,
  row: (content) =>
    `<flex-item gap="4" flex-shrink="0" align-items="center">${content}</flex-item>`,
  box: (width) => `<flex-item class="icon" width="${width}" height="16"></flex-item>`,
  text: (text) => `<uni-text>${text}</uni-text>`,
  setWidth: (box, width) => (box.width = width),
};

const CSS = {
  column: (content) => `<div class="column" style="gap: 2px">${content}</div>`,
  scrollView: (content) =>
    `<div class="column" style="width: 400px; height: 480px; overflow-y: auto">${content}</div>`,
  row: (content) => `<div class="row">${content}</div>`,
  box: (width) => `<div class="icon" style="width: ${width}px; height: 16px"></div>`,
  text: (text) => `<div>${text}</div>`,
  setWidth: (box, width) => (box.style.width = `${width}px`),
};

export const STYLES = `
  .icon { ${ICON} }
  .column { display: flex; flex-direction: column }
  .row { display: flex; flex-shrink: 0; align-items: center; gap: 4px }`;

export function markupFor(ours) {
  const parts = ours ? OURS : CSS;
  const { column, row, box, text } = parts;
  const rows = {
    boxes: () => row(box(16) + box(200)),
    'uni-text': (index) => row(box(16) + text(textOf(index))),
    'HTML text': (index) => row(`${box(16)}<span>${textOf(index)}</span>`),
    'plain HTML': (index) => CSS.row(CSS.box(16) + CSS.text(textOf(index))),
  };
  return {
    ...parts,
    rowOf: (kind, index) => rows[kind](index),
    rowsOf: (kind, count) => repeat(count, rows[kind]),
    grid: () => column(row(repeat(19, (index) => box(10 + index))).repeat(100)),
  };
}

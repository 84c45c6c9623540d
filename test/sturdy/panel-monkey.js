// Random edits, scrolls and style changes for a panel, of the kinds that a copy also has, given the
// markup, the style sheet and the scroll offsets.
import { createTree, isText, mutate, sentence } from './monkey.js';

/** The class of the element around a tree. It keeps the rules from the rest of the page. */
export const SCOPE = 'monkey';

const CLASSES = ['p', 'q', 's'];
const COLORS = ['crimson', 'gold', 'seagreen', 'royalblue', '#f0f8', 'var(--tint, orange)'];

const PAINT = {
  background: [...COLORS, 'linear-gradient(90deg, gold, var(--tint, teal))'],
  'background-color': COLORS,
  color: COLORS,
  opacity: [0, 0.4, 0.8],
  'z-index': [-1, 1, 3],
  '--tint': ['purple', 'aqua', 'lime'],
  'border-radius': ['6px', '50%'],
  'border-color': COLORS,
  outline: ['2px solid navy'],
  'box-shadow': ['0 0 6px 3px black', 'inset 0 0 0 3px var(--tint, red)'],
  'text-shadow': ['2px 2px red'],
  visibility: ['hidden', 'visible'],
  // A text that is much enlarged gets finer glyphs only after a while, and nested scales multiply.
  transform: ['translate(9px, 14px)', 'rotate(8deg)', 'scale(0.8)'],
};
/** What also moves boxes. Our elements heed only some of it. */
const LAYOUT = {
  display: ['none'],
  'font-size': ['10px', '18px', 'var(--size, 15px)'],
  '--size': ['11px', '20px'],
  'font-weight': [700],
  border: ['2px solid black'],
  padding: ['4px'],
  direction: ['rtl', 'ltr'],
  overflow: ['hidden'],
};

const FIRST_RULES = [
  '.view { background: #eef }',
  '.row:nth-child(odd) { background: var(--tint, #cdc) }',
  '.row:last-child { background: pink }',
  '.p { background: khaki }',
  '.p + * { background: skyblue }',
  '.q ~ .row { color: maroon }',
  '.row:has(.s) { outline: 2px solid green }',
];
const SELECTORS = [
  ...['.p', '.q', '.s', '.row', '.view', 'uni-text', 'div', '#a', '[dir]', '.p *', '.q > *'],
  ...['.p + *', '.q + * > *', '.s ~ *', '.p ~ .row uni-text', '[hidden] + *'],
  ...['.row:nth-child(3n)', '.row:nth-last-child(even)', ':first-child', ':last-child', ':empty'],
  ...[':has(> .p)', '.view:has(.q)', ':has(+ .s)', '.row:has(:empty)', '.row:not(:has(b))'],
];

const FLOWS = ['column', 'column-reverse', 'row', 'row-reverse'];

function build(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const phrase = (r) => sentence(r).split(' ').slice(0, r.int(1, 5)).join(' ');

function words(r, tag, attributes = {}) {
  return Object.assign(build(tag, attributes), { innerHTML: phrase(r) });
}

function declaration(r) {
  const [name, values] = r.pick(...Object.entries(r.chance(0.8) ? PAINT : LAYOUT));
  return [name, String(r.pick(...values))];
}

/** A rule may match nearly everything, and one that hid it all would leave nothing to compare. */
function ruleDeclaration(r, selector) {
  const [name, value] = declaration(r);
  const hides = /^(display none|opacity 0|visibility hidden)$/.test(`${name} ${value}`);
  return hides && !/(\.[pqs]|\+ \*|3n\))$/.test(selector) ? ['opacity', '0.6'] : [name, value];
}

const OUR_ROW = { class: 'row', 'flex-shrink': 0, 'max-width': 170 };
const PLAIN_ROW = { class: 'row', style: 'flex: none; max-width: 170px; position: relative' };
const icon = () => build('flex-item', { width: 12, height: 12, style: 'background: teal' });
const ROWS = {
  ours: [
    (r) => words(r, 'uni-text', OUR_ROW),
    (r) => build('flex-item', { ...OUR_ROW, gap: 4, padding: 2 }, icon(), words(r, 'uni-text')),
  ],
  plain: [
    (r) => words(r, 'div', PLAIN_ROW),
    (r) => build('div', PLAIN_ROW, words(r, 'span'), ' ', build('button', {}, 'Go')),
  ],
  mixed: [
    (r) => build('flex-item', OUR_ROW, words(r, 'div')),
    (r) => build('div', PLAIN_ROW, words(r, 'uni-text')),
  ],
};
ROWS.mixed.push(...ROWS.ours, ...ROWS.plain);

const createRow = (r, view) => r.pick(...ROWS[view.dataset.rows])(r);

function createView(r, { rows, count, flow, width = 180, height = 150, isPlain = false }) {
  const box = isPlain
    ? {
        style: `display: flex; flex: none; flex-direction: ${flow};
          width: ${width}px; height: ${height}px; overflow: auto`,
      }
    : { 'flex-direction': flow, 'flex-shrink': 0, width, height, overflow: 'auto' };
  const view = build(isPlain ? 'div' : 'flex-item', { ...box, class: 'view', 'data-rows': rows });
  if (r.chance(0.3)) view.dir = 'rtl';
  for (let index = 0; index < count; index++) view.append(createRow(r, view));
  return view;
}

function createInnerView(r) {
  const [rows, flow] = [r.pick(...Object.keys(ROWS)), r.pick(...FLOWS)];
  return createView(r, { rows, flow, count: 10, width: 140, height: 50, isPlain: r.chance(0.3) });
}

/** Scroll views that each hold several times what they show, and a tree of every element. */
function createScreen(r) {
  const tall = [
    createView(r, { rows: 'ours', count: 40, flow: r.pick('column', 'column', 'column-reverse') }),
    createView(r, { rows: 'plain', count: 30, flow: r.pick('column', 'column-reverse') }),
    createView(r, {
      rows: 'mixed',
      count: 20,
      flow: r.pick('column', 'column-reverse'),
      isPlain: r.chance(0.3),
    }),
  ];
  for (const view of [tall[0], tall[2]]) r.pick(...view.children).before(createInnerView(r));
  const wide = createView(r, { rows: 'mixed', count: 16, flow: r.pick('row', 'row-reverse') });
  const tree = createTree(r);
  tree.className = 'tree';
  return build(
    'flex-root',
    { width: 570, padding: 6, gap: 6, 'flex-wrap': 'wrap', style: 'font-size: 13px' },
    ...tall,
    wide,
    build('flex-item', { width: 366, height: 220, overflow: 'auto' }, tree),
  );
}

/** Ways for a row to show `x` and `y` pixels away from its own box. */
const REACHES = {
  'an absolute child'(r, row, x, y) {
    if (isText(row)) return (row.style.translate = `${x}px ${y}px`);
    const style = 'background: tomato';
    const ours = { position: 'absolute', left: x, top: y, width: 60, style };
    const plain = { style: `${style}; position: absolute; left: ${x}px; top: ${y}px; width: 60px` };
    row.append(row.matches('div') ? words(r, 'div', plain) : words(r, 'uni-text', ours));
  },
  'a transform'(r, row, x, y) {
    const { style } = r.pick(row, ...row.children);
    style.transform = `translate(${x}px, ${y}px) ${r.pick('', 'rotate(20deg)', 'scale(1.5)')}`;
  },
  'a box shadow'(r, row, x, y) {
    r.pick(row, ...row.children).style.boxShadow = `${x}px ${y}px ${r.pick(0, 8)}px 4px indigo`;
  },
  'a text shadow'(r, row, x, y) {
    const text = isText(row) ? row : row.querySelector('uni-text');
    if (text && r.chance(0.5)) text.setAttribute('shadow', `${x} ${y} 1 red`);
    else row.style.textShadow = `${x}px ${y}px ${r.pick(0, 2)}px red`;
  },
  'overflowing text'(r, row, x, y) {
    const isAcross = Math.abs(x) > Math.abs(y);
    const count = Math.min(40, 2 + Math.ceil(isAcross ? Math.abs(x) / 30 : Math.abs(y) / 15));
    const text = row.matches('div')
      ? build('div', { style: 'width: 40px; height: 16px; white-space: pre' })
      : build('uni-text', { width: 40, height: 16, 'white-space': 'pre' });
    text.textContent = Array(count)
      .fill('spills')
      .join(isAcross ? ' ' : '\n');
    if (isText(row)) row.after(text);
    else row.append(text);
  },
};

const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * Makes a tree and changes it. A read of layout may apply the changes that wait, and so hide a fault.
 * The monkey therefore aims by where things were at the last `look()`.
 */
export class PanelMonkey {
  #r;
  #rects = new Map();
  #inSight = new Set();
  /** Rows that were edited out of sight, and have not been scrolled to. */
  #unseen = [];

  constructor(r, sheet, scrollbarWidth) {
    this.#r = r;
    this.sheet = sheet;
    this.root = createScreen(r);
    for (const view of this.#all('.view, [overflow]')) view.style.scrollbarWidth = scrollbarWidth;
    for (const rule of FIRST_RULES) sheet.insertRule(`.${SCOPE} ${rule}`, sheet.cssRules.length);
  }

  look() {
    const all = [this.root, ...this.#all()];
    this.#rects = new Map(all.map((element) => [element, element.getBoundingClientRect()]));
    this.#inSight = new Set([this.root]);
    for (const element of all.slice(1)) {
      const [parent, rect] = [element.parentElement, this.#rects.get(element)];
      const around = this.#rects.get(parent.closest('.view, [overflow]') ?? this.root);
      if (this.#inSight.has(parent) && overlap(rect, around)) this.#inSight.add(element);
    }
  }

  /** Makes one change, and says what it was. */
  change() {
    const r = this.#r;
    return r.pick(
      () => this.#mutateTree(),
      () => this.#editRow(this.#target('.row')),
      () => this.#editUnseenRow(),
      () => this.#addOrRemoveRows(),
      () => this.#addOrRemoveRows(),
      () => this.#scroll(),
      () => this.#scroll(),
      () => this.#reachIntoSight(),
      () => this.#restyle(this.#target()),
      () => this.#restyle(this.#target()),
      () => this.#editSheet(),
      () => r.pick(this.#editSheet, this.#reshape).call(this),
    )();
  }

  #all(selector = '*') {
    return [...this.root.querySelectorAll(selector)];
  }

  /** Mostly an element that shows, since a fault in any other may never be seen. */
  #target(selector) {
    const all = this.#all(selector);
    const shown = all.filter((element) => this.#inSight.has(element));
    return this.#r.pick(...(this.#r.chance(0.7) && shown.length > 0 ? shown : all));
  }

  #unseenRow() {
    const rows = this.#all('.row');
    const unseen = rows.filter((row) => this.#rects.has(row) && !this.#inSight.has(row));
    return this.#r.pick(...(unseen.length > 0 ? unseen : rows));
  }

  #name(element) {
    return pathOf(element, this.root);
  }

  #mutateTree() {
    const tree = this.root.querySelector('.tree');
    for (let count = 0; count < 3; count++) mutate(this.#r, tree, 24);
    return 'mutate the tree';
  }

  #editRow(row) {
    const r = this.#r;
    const leaf = r.pick(...[row, ...row.querySelectorAll('*')].filter(holdsOnlyText)) ?? row;
    const edits = {
      textContent: () => (leaf.textContent = r.pick('', 'Hi', 'a longer line, which has to wrap')),
      innerHTML: () => (leaf.innerHTML = sentence(r)),
      appendData: () => leaf.firstChild?.appendData?.(' more'),
      mutate: () => (isText(row) ? row.setAttribute('text', 'Set text') : mutate(r, row, 5)),
    };
    const [name, edit] = r.pick(...Object.entries(edits));
    edit();
    return `${name} in ${this.#name(row)}`;
  }

  #editUnseenRow() {
    const row = this.#unseenRow();
    this.#unseen.push(row);
    return this.#r.chance(0.5) ? this.#editRow(row) : this.#restyle(row);
  }

  #addOrRemoveRows() {
    const r = this.#r;
    const view = this.#target('.view');
    const rows = [...view.children];
    const at = r.pick(0, rows.length, r.int(0, rows.length));
    const count = r.pick(1, 1, 2, 6);
    const where = `at ${at} of ${this.#name(view)}`;
    if (rows.length > 8 && r.chance(0.4)) {
      for (const row of rows.splice(Math.min(at, rows.length - count), count)) row.remove();
      return `remove ${count} ${where}`;
    }
    if (r.chance(0.2)) {
      const row = this.#target('.row');
      const name = this.#name(row);
      if (!row.contains(view)) view.insertBefore(row, rows[at] ?? null);
      return `move ${name} to be ${where}`;
    }
    const added = Array.from({ length: count }, () => createRow(r, view));
    if (rows[at]) rows[at].before(...added);
    else view.append(...added);
    if (rows[at] || r.chance(0.5)) return `add ${count} ${where}`;
    view.scrollTop = view.scrollHeight;
    return `add ${count} ${where}, and follow`;
  }

  #scroll() {
    const r = this.#r;
    const edited = this.#unseen.pop();
    const row = edited?.isConnected ? edited : r.chance(0.3) && this.#unseenRow();
    if (row) {
      const align = r.pick('start', 'center', 'end', 'nearest');
      row.scrollIntoView({ block: align, inline: align });
      return `scroll ${this.#name(row)} into view, at ${align}`;
    }
    const view = this.#target('.view, [overflow=auto]');
    const isAcross = /row/.test(view.getAttribute('flex-direction') ?? view.style.flexDirection);
    const side = r.chance(isAcross ? 0.9 : 0.1) ? 'scrollLeft' : 'scrollTop';
    // Offsets are negative in a view that starts at its bottom or right, and the wrong sign gives 0.
    const offset = r.pick(r.int(1, 40), r.int(40, 700), r.int(40, 700), 9999) * r.pick(1, -1);
    if (r.chance(0.3)) view.scrollBy(side === 'scrollLeft' ? { left: offset } : { top: offset });
    else view[side] = offset;
    return `${side} of ${this.#name(view)} to or by ${offset}`;
  }

  #reachIntoSight() {
    const r = this.#r;
    const row = this.#unseenRow();
    const [from, to] = [row, row.parentElement].map(
      (each) => this.#rects.get(each) ?? new DOMRect(),
    );
    const x = Math.round(to.x - from.x) + r.int(0, 60);
    const y = Math.round(to.y - from.y + r.next() * 0.8 * to.height);
    const [name, reach] = r.pick(...Object.entries(REACHES));
    reach(r, row, x, y);
    return `${name} from ${this.#name(row)} by ${x}, ${y}`;
  }

  #restyle(element) {
    const r = this.#r;
    if (r.chance(0.4)) {
      const name = r.pick(...CLASSES);
      const toggled = (r.chance(0.3) && this.#target(`.${name}`)) || element;
      toggled.classList.toggle(name);
      return `toggle .${name} on ${this.#name(toggled)}`;
    }
    if (r.chance(0.25)) {
      const styled = this.#target('[style]');
      const name = r.pick(
        ...[...styled.style].filter((each) => !/^(flex|width|height|scrollbar)/.test(each)),
      );
      if (name) styled.style.removeProperty(name);
      return `remove ${name ?? 'nothing'} from ${this.#name(styled)}`;
    }
    const [name, value] = declaration(r);
    // What is inherited may also come from the panel's element, or from outside the panel.
    const isFromAbove = /^(--|color)/.test(name) && r.chance(0.4);
    const styled = isFromAbove ? r.pick(this.root, this.root.parentNode) : element;
    styled.style.setProperty(name, value);
    return `${name}: ${value} on ${this.#name(styled)}`;
  }

  #editSheet() {
    const [r, { sheet }] = [this.#r, this];
    const rules = sheet.cssRules;
    if (r.chance(sheet.disabled ? 0.7 : 0.1)) {
      sheet.disabled = !sheet.disabled;
      return `sheet.disabled = ${sheet.disabled}`;
    }
    const index = r.int(0, rules.length - 1);
    if (rules.length < 5 || (rules.length < 14 && r.chance(0.5))) {
      const selector = r.pick(...SELECTORS);
      const rule = `.${SCOPE} > * ${selector} { ${ruleDeclaration(r, selector).join(': ')} }`;
      sheet.insertRule(rule, r.pick(index, rules.length));
      return `insertRule ${rule}`;
    }
    const { cssText, selectorText, style } = rules[index];
    if (r.chance(0.4)) {
      sheet.deleteRule(index);
      return `deleteRule ${cssText}`;
    }
    const [name, value] = ruleDeclaration(r, selectorText);
    style.setProperty(name, value);
    return `${name}: ${value} in the rule for ${selectorText}`;
  }

  /** Changes what a view shows without scrolling it. */
  #reshape() {
    const r = this.#r;
    const view = this.#target('flex-item.view');
    const [name, values] = r.pick(
      ['height', [60, 110, 170]],
      ['width', [120, 150, 180]],
      ['dir', ['rtl', 'ltr']],
      ['flex-direction', FLOWS],
      ['overflow', ['auto', 'scroll', 'hidden', 'visible']],
      ['gap', [0, 5]],
      ['padding', [0, 8]],
    );
    const value = r.pick(...values);
    view.setAttribute(name, value);
    return `${name}="${value}" on ${this.#name(view)}`;
  }
}

const holdsOnlyText = (element) => !element.querySelector(':not(b)') && !element.matches('b');

/** Such as `flex-item[0] > div[12]`, by each element's place among its parent's children. */
export function pathOf(element, root) {
  if (element === root) return 'the root';
  if (!root.contains(element)) return 'the page';
  const { localName, parentElement: parent } = element;
  const step = `${localName}[${[...parent.children].indexOf(element)}]`;
  return parent === root ? step : `${pathOf(parent, root)} > ${step}`;
}

// One face for the three engines. `mount(tree)` builds the nodes; nothing is rounded to pixels.
import * as taffy from 'taffy-layout';
import Yoga from 'yoga-layout';
import { LayoutNode } from '../../dist/layout.js';
import { wrap } from './trees.mjs';

await taffy.loadTaffy();

/** An edit makes a text longer or a box larger; the next one undoes it. */
const MORE_WORDS = [40, 55, 30, 45, 60, 35, 50, 40, 55, 30, 45, 60, 35, 50, 40, 55, 30, 45, 60];
const editedWords = (spec, on) =>
  on ? [...spec.words, ...MORE_WORDS.slice(0, spec.words.length)] : spec.words;
const editedHeight = (spec, on) => spec.style.height + (on ? 3 : 0);

const limitOf = (available) =>
  typeof available === 'number' ? available : available === 'min-content' ? 0 : Infinity;

class Words {
  constructor(words) {
    this.words = words;
  }

  measure({ width, availableWidth }) {
    return wrap(this.words, width ?? limitOf(availableWidth));
  }
}

export function glyphframe(tree) {
  const nodes = [];
  let edited;
  const build = (spec) => {
    const node = new LayoutNode(spec.style);
    nodes.push(node);
    if (spec.words) node.adapter = new Words(spec.words);
    if (spec.edited) edited = { spec, node };
    if (spec.children) for (const child of spec.children) node.append(build(child));
    return node;
  };
  const root = build(tree);
  return {
    layout: (width) => root.layout({ width }),
    height: () => root.height,
    read() {
      let sum = 0;
      for (const node of nodes) sum += node.x + node.y + node.width + node.height;
      return sum;
    },
    edit(on) {
      const { spec, node } = edited;
      if (!spec.words) return node.setStyle({ height: editedHeight(spec, on) });
      node.adapter.words = editedWords(spec, on);
      node.contentSizeChanged();
    },
    free() {},
  };
}

const yogaConfig = Yoga.Config.create();
yogaConfig.setUseWebDefaults(true);
yogaConfig.setPointScaleFactor(0);

const YOGA_SETTERS = {
  width: (node, value) => node.setWidth(value),
  height: (node, value) => node.setHeight(value),
  flexGrow: (node, value) => node.setFlexGrow(value),
  flexShrink: (node, value) => node.setFlexShrink(value),
  flexBasis: (node, value) => node.setFlexBasis(value),
  padding: (node, value) => node.setPadding(Yoga.EDGE_ALL, value),
  gap: (node, value) => node.setGap(Yoga.GUTTER_ALL, value),
  flexWrap: (node) => node.setFlexWrap(Yoga.WRAP_WRAP),
  flexDirection: (node, value) =>
    node.setFlexDirection(value === 'row' ? Yoga.FLEX_DIRECTION_ROW : Yoga.FLEX_DIRECTION_COLUMN),
};

export function yoga(tree) {
  const nodes = [];
  let edited;
  const build = (spec) => {
    const node = Yoga.Node.create(yogaConfig);
    const text = { words: spec.words };
    nodes.push(node);
    for (const name in spec.style) YOGA_SETTERS[name](node, spec.style[name]);
    if (spec.words) {
      node.setMeasureFunc((width, mode) =>
        wrap(text.words, mode === Yoga.MEASURE_MODE_UNDEFINED ? Infinity : width),
      );
    }
    if (spec.edited) edited = { spec, node, text };
    spec.children?.forEach((child, index) => node.insertChild(build(child), index));
    return node;
  };
  const root = build(tree);
  return {
    layout: (width) => root.calculateLayout(width, undefined),
    height: () => root.getComputedHeight(),
    read() {
      let sum = 0;
      for (const node of nodes) {
        sum += node.getComputedLeft() + node.getComputedTop();
        sum += node.getComputedWidth() + node.getComputedHeight();
      }
      return sum;
    },
    edit(on) {
      const { spec, node, text } = edited;
      if (!spec.words) return node.setHeight(editedHeight(spec, on));
      text.words = editedWords(spec, on);
      node.markDirty();
    },
    free: () => root.freeRecursive(),
  };
}

const TAFFY_VALUES = {
  padding: (value) => ({ left: value, right: value, top: value, bottom: value }),
  gap: (value) => ({ width: value, height: value }),
  flexWrap: () => taffy.FlexWrap.Wrap,
  flexDirection: (value) =>
    value === 'row' ? taffy.FlexDirection.Row : taffy.FlexDirection.Column,
};

/** Calls `use` with a Taffy style, which lives in WebAssembly memory. */
function withTaffyStyle(properties, use) {
  const style = new taffy.Style();
  for (const name in properties)
    style[name] = TAFFY_VALUES[name]?.(properties[name]) ?? properties[name];
  const result = use(style);
  style.free();
  return result;
}

function measureForTaffy(known, available, node, text, style) {
  style.free();
  return text ? wrap(text.words, limitOf(available.width)) : { width: 0, height: 0 };
}

export function taffyLayout(tree) {
  const engine = new taffy.TaffyTree();
  engine.disableRounding();
  const nodes = [];
  let edited;
  let hasText = false;
  const build = (spec) => {
    const text = spec.words && { words: spec.words };
    const children = spec.children?.map(build);
    // A root of auto width would take its content's width, not the space on offer.
    const node = withTaffyStyle(
      spec === tree ? { ...spec.style, width: '100%' } : spec.style,
      (style) => {
        if (children) return engine.newWithChildren(style, children);
        return text ? engine.newLeafWithContext(style, text) : engine.newLeaf(style);
      },
    );
    nodes.push(node);
    hasText ||= Boolean(text);
    if (spec.edited) edited = { spec, node, text };
    return node;
  };
  const root = build(tree);
  const readBox = (node, read) => {
    const box = engine.getLayout(node);
    const result = read(box);
    box.free();
    return result;
  };
  return {
    layout(width) {
      const space = { width, height: 'max-content' };
      if (hasText) engine.computeLayoutWithMeasure(root, space, measureForTaffy);
      else engine.computeLayout(root, space);
    },
    height: () => readBox(root, (box) => box.height),
    read() {
      let sum = 0;
      for (const node of nodes)
        sum += readBox(node, (box) => box.x + box.y + box.width + box.height);
      return sum;
    },
    edit(on) {
      const { spec, node, text } = edited;
      if (text) {
        text.words = editedWords(spec, on);
        engine.markDirty(node);
      } else {
        const properties = { ...spec.style, height: editedHeight(spec, on) };
        withTaffyStyle(properties, (style) => engine.setStyle(node, style));
      }
    },
    free: () => engine.free(),
  };
}

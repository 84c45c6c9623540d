// Random changes to a tree of every element, of the kinds that a copy of its markup also has.
export const OURS = 'flex-root, flex-item, uni-text, text-box, pinned-layout, ui-cockpit';
const IDS = ['a', 'b', 'c', 'd', 'e', 'f'];
const POINTS = ['top-left', 'top', 'right', 'center', 'bottom-start', 'bottom-right'];
const WORDS = 'a the quick brown foxes jumping AVAWAY 1,024 déjà-vu <b>bold</b>'.split(' ');

const FOR_ANY = {
  width: [40, 120, 260, '50%'],
  height: [30, 90, '40%'],
  'max-width': [100, '80%'],
  flex: [1, 2, 'none'],
  padding: [3, '2 8', '0.5em'],
  margin: [4, '0 auto'],
  'border-width': [1, 3],
  'align-self': ['center', 'baseline', 'end'],
  order: [-1, 1],
  position: ['absolute'],
  'font-size': [11, 20, '1.25em'],
  'font-weight': [300, 700],
  'letter-spacing': [1],
  'line-height': [1, 1.6],
  'text-align': ['center', 'end', 'justify'],
  color: ['red', 'teal'],
  dir: ['rtl', 'ltr'],
  hidden: [''],
  'flex-ignore': [''],
};
const FOR_CONTAINERS = {
  'flex-direction': ['column', 'row-reverse'],
  'flex-wrap': ['wrap'],
  'align-items': ['center', 'baseline', 'start'],
  'justify-content': ['center', 'space-between'],
  gap: [2, 9],
  overflow: ['hidden'],
};
const FOR_TEXT = {
  text: ['Set text', '<color=blue>Two</color>\n<size=22>lines</size>', ''],
  markup: [''],
  outline: ['1 orange'],
  'vertical-align': ['middle', 'bottom'],
};
const FOR_PINS = {
  pin: POINTS,
  'pin-to': [...POINTS, ...IDS.map((id) => `#${id} bottom`)],
  'pin-offset': ['8 0', '-5 12'],
  'pin-inside': [''],
};
const FOR_PINNED_LAYOUTS = { surface: ['cylinder', 'sphere', 'plane'], radius: [300, 900] };
const BY_TAG = {
  'flex-root': FOR_CONTAINERS,
  'flex-item': FOR_CONTAINERS,
  'uni-text': { ...FOR_TEXT, 'max-lines': [1, 2], 'auto-size': [''] },
  'text-box': {
    ...FOR_TEXT,
    'overflow-to': IDS,
    shape: ['ellipse'],
    'left-contour': ['30 0, 0 60'],
    'shrink-to-fit': [''],
    'text-scale': [0.8],
  },
  'pinned-layout': FOR_PINNED_LAYOUTS,
  'ui-cockpit': FOR_PINNED_LAYOUTS,
};

export const isText = (element) => element.matches('uni-text, text-box');
export const sentence = (r) =>
  Array.from({ length: r.int(1, 9) }, () => r.pick(...WORDS)).join(' ');

function setAttribute(r, element) {
  const isPinned = element.matches(':is(pinned-layout, ui-cockpit) > *');
  const own = element.matches(OURS) ? [FOR_ANY, BY_TAG[element.localName]] : [{ hidden: [''] }];
  const [name, values] = r.pick(...Object.entries(r.pick(...own, ...(isPinned ? [FOR_PINS] : []))));
  element.setAttribute(name, r.pick(...values));
}

function create(r, depth) {
  const tag = r.pick(...OURS.split(', '), 'flex-item', 'uni-text', 'text-box', 'button', 'div');
  const element = document.createElement(tag);
  if (isText(element) || tag === 'button' || depth === 0) element.innerHTML = sentence(r);
  else for (let count = r.int(1, 3); count > 0; count--) element.append(create(r, depth - 1));
  for (let count = r.int(0, 2); count > 0; count--) setAttribute(r, element);
  return element;
}

export function createTree(r) {
  const root = document.createElement('flex-root');
  root.setAttribute('flex-wrap', 'wrap');
  for (let count = 0; count < 5; count++) root.append(create(r, 1));
  return root;
}

/** Makes one change. A tree of a small `size` gives a failure that is easy to read. */
export function mutate(r, root, size = 40) {
  const all = [...root.querySelectorAll(`${OURS}, button, div`)];
  const target = r.pick(...all);
  const parent = r.pick(root, ...all.filter((each) => !isText(each) && !each.matches('button')));
  const insert = (node) => parent.insertBefore(node, r.pick(null, ...parent.childNodes));
  if (all.length < size / 3) return insert(create(r, 1));
  if (all.length > size) return target.remove();
  const text = r.pick(...all.filter(isText));
  r.pick(
    () => setAttribute(r, target),
    () => setAttribute(r, target),
    () => setAttribute(r, target),
    () => target.removeAttribute(r.pick('id', ...target.getAttributeNames())),
    () => target.removeAttribute(r.pick('id', ...target.getAttributeNames())),
    () => (target.style.fontSize = r.pick('', '13px', '19px')),
    () => (target.id = r.pick(...IDS)),
    () => insert(create(r, 1)),
    () => insert(r.pick(new Text('bare words'), new Comment())),
    () => target.contains(parent) || insert(target),
    () => r.pick(...parent.childNodes)?.remove(),
    () => text && (text.innerHTML = sentence(r)),
    () => text?.firstChild?.appendData?.(' more'),
    () => (root.parentNode.style.width = `${r.int(200, 600)}px`),
    () => (root.parentNode.style.fontSize = `${r.int(12, 20)}px`),
  )();
}

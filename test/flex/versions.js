// Chromium changed three rules between versions 147 and 156. We follow the newer ones, so a browser
// that shows an older rule is not asked about it.
import { nativeBoxes } from './native.js';
import { randomCase } from './random-trees.js';

const once = (find) => {
  let answer;
  return () => (answer ??= find());
};

const firstChild = (style, child) => nativeBoxes({ tree: { style, children: [child] } })[1];

/** `clip` on one axis stays `clip` when the other scrolls. Before, it became `hidden`. */
export const scrollsOneAxis = once(
  () => firstChild({ width: 10 }, { style: { overflow: 'clip auto' }, words: [50] })[2] === 50,
);

/** The ratio of an absolute box decides its height even between two insets. Before, they did. */
export const ratioBeatsInsets = once(() => {
  const style = { position: 'absolute', top: 0, bottom: 0, width: 10, aspectRatio: 1 };
  return firstChild({ height: 50 }, { style })[3] === 10;
});

/** An aligned absolute box may overflow a reversed scroller upwards. It is too rare to avoid. */
export const overflowsUpwards = once(() => {
  const style = { position: 'absolute', inset: 0, height: 30, alignSelf: 'end' };
  const scroller = { flexDirection: 'column-reverse', overflow: 'auto', height: 10 };
  return firstChild(scroller, { style })[1] < 0;
});

export function avoidOlderRules({ style, children = [] }) {
  const overflows = Object.keys(style).filter((name) => name.startsWith('overflow'));
  if (!scrollsOneAxis() && overflows.some((name) => /hidden|auto|scroll/.test(style[name]))) {
    for (const name of overflows) style[name] = style[name].replaceAll('clip', 'hidden');
  }
  const betweenInsets = [
    ['top', 'insetBlockStart'],
    ['bottom', 'insetBlockEnd'],
  ].every((names) => ['inset', 'insetBlock', ...names].some((name) => name in style));
  if (!ratioBeatsInsets() && style.position === 'absolute' && betweenInsets)
    delete style.aspectRatio;
  children.forEach(avoidOlderRules);
}

/** `randomCase`, which a current browser gets unchanged. */
export function portableCase(seed) {
  const testCase = randomCase(seed);
  avoidOlderRules(testCase.tree);
  return testCase;
}

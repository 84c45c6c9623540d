// How the cost of markup grows with its length, for ordinary text and for text made to be slow.
import { layoutText, loadFont, markdownPreset } from '../dist/text.js';
import { URLS } from '../test/font/urls.js';

const [SHORT, LONG] = [25_000, 200_000];
const fonts = [await loadFont(new URL(`..${URLS.noto}`, import.meta.url))];
const markup = { markup: true, styles: markdownPreset() };

const repeated = (unit) => (length) => unit.repeat(Math.ceil(length / unit.length));
const numbered = (unit) => (length) => {
  let text = '';
  for (let count = 0; text.length < length; count++) text += unit(count);
  return text;
};
const CASES = {
  prose: repeated('Some <b>bold</b> words, *some* in <color=red>red</color>, and [a link](/a). '),
  'unclosed tags': repeated('<b>a '),
  'overlapping tags': repeated('<b>a<li></i><i></b>'),
  'unfinished tags': repeated('<a href="a '),
  'unfinished noparse': repeated('<noparse></noparse '),
  'nested lists': repeated('<ol><li>a'),
  'a size each': numbered((count) => `<size=${10 + count / 1000}>a</size> `),
  'changes of case': repeated('<upper>ß</upper> '),
  'stray markers': repeated('*a _b [c '),
  'unfinished links': repeated('[a]('),
  'markers in a URL': (length) => `http://${repeated('a*')(length)}`,
  'brackets after a URL': (length) => `http://a${repeated(')')(length)}`,
  references: repeated('&amp;&#x &'),
};

/** The least CPU time of a few layouts, in ms. */
function time(text, options) {
  const times = Array.from({ length: 3 }, () => {
    const start = process.cpuUsage();
    layoutText(text, { fonts, width: 600, ...options });
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

const round = (value) => Number(value.toPrecision(3));
const rows = {};
for (const [label, make] of Object.entries(CASES)) {
  const [long, short] = [time(make(LONG), markup), time(make(SHORT), markup)];
  rows[label] = {
    'with markup': round(long),
    'as plain text': round(time(make(LONG))),
    growth: round(long / short / (LONG / SHORT)),
  };
}
console.log(`layoutText of ${LONG} characters, in ms of CPU time.`);
console.log(
  `Growth is the cost of a character there over that at ${SHORT}: 1 if linear, 8 if quadratic.`,
);
console.table(rows);

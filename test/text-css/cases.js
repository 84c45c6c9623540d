// Random text with inline children, and CSS on each. A case is a tree of `{ tag, css, children }`.
import { randomSource } from '../flex/random-trees.js';
import { FALLBACKS, FAMILIES } from './fonts.js';

const WORDS = {
  en: 'The ferry leaves at 7:45, and a well-known officer (AVA) finds 12% of Tokyo’s traffic “difficult” to wave away. I agree! in\u00adter\u00adna\u00adtion\u00adal and/or counterrevolutionaries',
  vi: 'Nguyễn Việt đường phố Hà Nội buổi sáng rất đẹp',
  ru: 'Паром отходит в семь, καλημέρα κόσμε, żółta łódź',
  he: 'שלום עולם, המעבורת יוצאת (בשבע) 42 בבוקר',
  ar: 'مرحبا بالعالم، تغادر العبارة في السابعة',
  th: 'เรือข้ามฟากออกเวลาเจ็ดโมงเช้า สวัสดีครับ',
  ja: 'フェリーは「七時」に出ます。 ちょっと待って、人々がWiFiを使う。 渡轮七点出发（早上）。',
};
/** Generated content has only these, and no other text has any of them. */
export const GENERATED = /[QqXx$§]/;

const ANYWHERE = {
  'font-family': FAMILIES.map((family) => `${family}, ${FALLBACKS}`),
  'font-size': ['11px', '14px', '20px', '27px', '0.8em', '1.25em'],
  'font-weight': ['300', '550', '700'],
  'font-style': ['italic', 'oblique', 'oblique 8deg', 'normal'],
  'font-stretch': ['50%', '75%', '120%', 'expanded'],
  'font-size-adjust': ['0.4', '0.6', 'cap-height 0.8', 'ch-width 0.5'],
  'font-variant-caps': ['small-caps', 'all-small-caps', 'petite-caps', 'normal'],
  'font-variant-numeric': ['tabular-nums', 'oldstyle-nums', 'normal'],
  'font-variant-ligatures': ['none', 'discretionary-ligatures', 'normal'],
  'font-variant-position': ['sub', 'super'],
  'font-kerning': ['none', 'normal'],
  'font-feature-settings': ['"liga" 0', '"smcp"', '"ss01", "zero"', 'normal'],
  'font-variation-settings': ['"wght" 650', '"wdth" 80', 'normal'],
  'font-optical-sizing': ['none'],
  'font-synthesis': ['none', 'weight'],
  'text-rendering': ['optimizeSpeed', 'optimizeLegibility'],
  'line-height': ['normal', '1', '1.5', '2.2', '18px', '0.8'],
  'letter-spacing': ['1px', '-0.5px', '0.1em', 'normal'],
  'word-spacing': ['6px', '-1px', '0.5em'],
  'text-transform': ['uppercase', 'lowercase', 'capitalize', 'none'],
  'white-space': ['normal', 'nowrap', 'pre', 'pre-wrap', 'pre-line', 'break-spaces'],
  'word-break': ['break-all', 'keep-all', 'break-word', 'normal'],
  'overflow-wrap': ['anywhere', 'break-word'],
  'line-break': ['strict', 'loose', 'normal', 'anywhere'],
  hyphens: ['none', 'manual'],
  'hyphenate-character': ['"="'],
  'tab-size': ['2', '4', '30px'],
  'text-justify': ['none', 'inter-word', 'inter-character'],
  'text-autospace': ['normal'],
  'text-spacing-trim': ['space-all'],
  direction: ['rtl', 'ltr'],
};
const ON_BLOCK = {
  'text-align': ['center', 'right', 'end', 'justify', 'justify'],
  'text-align-last': ['center', 'right', 'justify'],
  'text-indent': ['60px', '2em', '-10px', '10%', '20px hanging', '20px each-line'],
  'text-wrap-style': ['balance', 'balance', 'pretty'],
  '-webkit-line-clamp': ['1', '2', '3'],
  'text-box': ['trim-both cap alphabetic', 'trim-start ex text', 'trim-end text'],
  'unicode-bidi': ['plaintext'],
};
const ON_INLINE = {
  'vertical-align': [
    'sub',
    'super',
    '4px',
    '-30%',
    'middle',
    'top',
    'bottom',
    'text-top',
    'text-bottom',
  ],
  padding: ['2px 6px', '0 0 0 9px'],
  margin: ['0 4px', '0 7px 0 0'],
  border: ['2px solid'],
  position: ['relative; top: -3px; left: 2px'],
  'unicode-bidi': ['isolate', 'embed', 'bidi-override', 'plaintext'],
};
const OBJECTS = [
  { tag: 'span', css: { display: 'inline-block' }, children: ['home'] },
  { tag: 'span', css: { display: 'inline-block', width: '22px', height: '31px' }, children: [] },
  { tag: 'span', css: { display: 'inline-flex', padding: '3px 5px' }, children: ['7'] },
  { tag: 'button', css: {}, children: ['Go'] },
  { tag: 'svg', css: { width: '16px', height: '16px' }, children: [] },
];

export function randomCase(seed) {
  const random = randomSource(seed).next;
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const some = (table, most) =>
    Object.fromEntries(
      Array.from({ length: below(most + 1) }, () => pick(Object.entries(table)))
        .map(([name, values]) => [name, pick(values)])
        .filter(([name, value]) => CSS.supports(name, value.split(';')[0])),
    );
  const lang = pick(['en', 'en', 'en', ...Object.keys(WORDS)]);
  const space = () => (random() < 0.9 ? ' ' : pick(['  ', '\n', ' \n ', '\t', '\u00a0']));
  const text = (most) => {
    const words = WORDS[random() < 0.8 ? lang : 'en'].split(' ');
    const body = Array.from({ length: 1 + below(most) }, () => pick(words) + space()).join('');
    return (random() < 0.4 ? space() : '') + (random() < 0.5 ? body.trimEnd() : body);
  };
  const generated = () =>
    random() < 0.12 && {
      [pick(['before', 'after'])]: {
        content: pick(['"X$ "', '" §"', '"QX"']),
        ...some(ANYWHERE, 1),
      },
    };
  const content = (depth) =>
    Array.from({ length: 1 + below(depth ? 2 : 5) }, () => {
      const kind = random();
      if (kind < 0.55 || depth > 1) return text(depth ? 3 : 7);
      if (kind < 0.61) return { tag: pick(['br', 'wbr']), css: {}, children: [] };
      if (kind < 0.69) {
        const object = pick(OBJECTS);
        return { ...object, css: { ...object.css, ...some(ON_INLINE, 1) } };
      }
      const css = { ...some(ANYWHERE, 2), ...some(ON_INLINE, 2) };
      const children = random() < 0.05 ? [] : content(depth + 1);
      return {
        tag: pick(['span', 'span', 'b', 'i', 'sup', 'small']),
        css,
        children,
        ...generated(),
      };
    });
  const children = [text(7), ...content(0)];
  const css = {
    'font-family': pick(ANYWHERE['font-family']),
    width: random() < 0.8 ? `${120 + below(280)}px` : pick(['max-content', 'min-content']),
    ...some(ANYWHERE, 3),
    ...some(ON_BLOCK, 2),
  };
  return { lang, css, children, ...generated() };
}

const CLAMP = 'display: -webkit-box; -webkit-box-orient: vertical; overflow: hidden';

/** The attributes and the content of a case's block, and the rules for its pseudo-elements. */
export function markupOf(root) {
  const rules = [];
  const declare = (css) =>
    Object.entries(css)
      .map((entry) => entry.join(': '))
      .join('; ');
  const attributesOf = (node) => {
    const names = ['before', 'after'].filter((name) => node[name]);
    const classes = names.map(
      (name) => `p${rules.push(`.p${rules.length + 1}::${name} { ${declare(node[name])} }`)}`,
    );
    const style = declare(node.css) + (node.css['-webkit-line-clamp'] ? `; ${CLAMP}` : '');
    return (
      (style && ` style='${style}'`) + (names.length > 0 ? ` class="${classes.join(' ')}"` : '')
    );
  };
  const write = (node) =>
    typeof node === 'string'
      ? node
      : `<${node.tag}${attributesOf(node)}>${node.children.map(write).join('')}${/br/.test(node.tag) ? '' : `</${node.tag}>`}`;
  const attributes = `lang="${root.lang}"${attributesOf(root)}`;
  return { attributes, html: root.children.map(write).join(''), rules: rules.join('\n') };
}

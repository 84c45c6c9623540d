// The fonts that the tests use, each loaded once.
import { loadFont } from '../../src/text.ts';

const noto = (script, weight = '400Regular') =>
  `/node_modules/@expo-google-fonts/noto-sans${script && `-${script.toLowerCase()}`}` +
  `/${weight}/NotoSans${script}_${weight}.ttf`;

export const URLS = {
  inter: '/node_modules/inter-ui/web/Inter-Regular.woff2',
  interBold: '/node_modules/inter-ui/web/Inter-Bold.woff2',
  interItalic: '/node_modules/inter-ui/web/Inter-Italic.woff2',
  interVariable: '/node_modules/inter-ui/variable/InterVariable.woff2',
  emoji: '/node_modules/twemoji-colr-font/twemoji.woff2',
  noto: noto(''),
  notoBold: noto('', '700Bold'),
  arabic: noto('Arabic'),
  bengali: noto('Bengali'),
  chinese: noto('SC'),
  devanagari: noto('Devanagari'),
  hebrew: noto('Hebrew'),
  khmer: noto('Khmer'),
  tamil: noto('Tamil'),
  thai: noto('Thai'),
};

const loaded = {};
const registered = {};

export const font = (name) => (loaded[name] ??= loadFont(URLS[name]));
export const fonts = (...names) => Promise.all(names.map(font));
export const bytesOf = async (name) =>
  new Uint8Array(await (await fetch(URLS[name])).arrayBuffer());

/** Gives the browser the same files, and returns the `font-family` that selects them. */
export async function browserFamily(...names) {
  for (const name of names) {
    registered[name] ??= new FontFace(`test-${name}`, `url(${URLS[name]})`).load();
    document.fonts.add(await registered[name]);
  }
  return names.map((name) => `test-${name}`).join(', ');
}

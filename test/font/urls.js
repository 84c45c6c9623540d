// Where the test fonts are, from the root of the project.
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

// What the tests in Node, in the page and in a worker all draw.
export const MARKUP = {
  colours: 'Plain <b>bold</b> <color=oklch(0.6 0.2 30)>red</color> <color=teal>teal</color>',
  lines: '<u>Hugely a/b</u> <s=blue>struck</s> <u=red>x<sup>2</sup></u>',
  'a linear gradient': 'A <gradient=45deg, red, gold 30%, blue>long gradient</gradient>',
  'a fading gradient': '<gradient=red, transparent>Fading away</gradient>',
  'a radial gradient': '<gradient=radial, gold, green>Round and round</gradient>',
  'a conic gradient': '<gradient=conic, 30deg, red, lime, blue>Round and round</gradient>',
  outlines: '<outline=3 black><color=gold>Gold</color></outline> <outline=5 #00f6>lap</outline>',
  'a translucent face': '<outline=3 black><color=#f008>See <u>through</u></color></outline>',
  shadows: '<shadow=3 4 6 black>Soft</shadow> <shadow=4 4 0 red, -3 -3 0 blue>hard</shadow>',
  'a glow': '<glow=12 red>Glowing</glow>',
  emoji: '😀 <outline=3 red>🎉</outline> <shadow=4 4 0 blue>🦊</shadow> <color=#0008>🍉</color>',
  'a list': '<ul><li><color=red>One</color></li><li>Two</li></ul>',
};

export const NOTO_EMOJI = (part) =>
  `/node_modules/@infolektuell/noto-color-emoji/files/${part}.woff2`;

/** What differs between two pictures over white, as a share of the second one's ink. */
export function difference({ data }, { data: expected }) {
  const inkAt = (pixels, i) => ((255 - pixels[i]) * pixels[i | 3]) / 255;
  let [wrong, ink] = [0, 0];
  for (let i = 0; i < expected.length; i++) {
    if (i % 4 === 3) continue;
    wrong += Math.abs(inkAt(data, i) - inkAt(expected, i));
    ink += inkAt(expected, i);
  }
  return wrong / Math.max(ink, 255);
}

export const pixelsOf = (context) =>
  context.getImageData(0, 0, context.canvas.width, context.canvas.height);

export const pixelAt = (context, x, y) => [...context.getImageData(x, y, 1, 1).data];

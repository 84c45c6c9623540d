// Text boxes in a font whose every character is 10 wide, on lines 20 high.
import { settled } from '../../elements/index.ts';
import '../../elements/text-box/define.ts';
import { FontFamily, loadFont, registerFontFamily } from '../../src/text.ts';
import { boxFont } from '../font/built-fonts.js';
import { insert } from '../support/page.js';

before(async () => {
  const font = await loadFont(boxFont('abcdefghijklmnopqrstuvwxyz0123456789<>/=אבג'));
  registerFontFamily(new FontFamily('Boxes', [{ source: font }]));
});

/** Puts markup in a page 400 wide, and gives its elements by id, with that `page`. */
export async function boxes(html) {
  const page = insert(html, 'font: 20px/20px Boxes');
  await settled();
  const named = Array.from(page.querySelectorAll('[id]'), (element) => [element.id, element]);
  return { page, ...Object.fromEntries(named) };
}

/** Words of three characters that all differ: w00 w01 … */
export const words = (count, from = 0) =>
  Array.from({ length: count }, (_, i) => `w${(from + i).toString(36).padStart(2, 0)}`).join(' ');

/** How many words each box shows. */
export const counts = (...list) =>
  list.map(({ shownText }) => shownText.split(/\s+/).filter(Boolean).length);

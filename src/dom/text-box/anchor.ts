import { readKeyword } from '../browser/bad-values.js';
import { BOX_SETTINGS, type BoxHostElement } from './box-properties.js';

const sheets = new Map<string, CSSStyleSheet>();

/** Moves an element so that a point of it, given in shares of its size, is where its corner was. */
export function anchor(shadow: ShadowRoot, [x, y]: readonly [number, number]): void {
  const translate = `${-100 * x}% ${-100 * y}%`;
  let sheet = sheets.get(translate);
  if (!sheet && x + y > 0) {
    sheets.set(translate, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(`:host { translate: ${translate} }`);
  }
  const all = new Set(sheets.values());
  const adopted = [...shadow.adoptedStyleSheets];
  if (adopted.find((other) => all.has(other)) === sheet) return;
  const others = adopted.filter((other) => !all.has(other));
  shadow.adoptedStyleSheets = sheet ? [...others, sheet] : others;
}

/** The point of a box that lies on its origin, as shares of its width and height. */
export function readAnchor(element: BoxHostElement): [x: number, y: number] {
  const share = (name: 'horizontalAnchor' | 'verticalAnchor'): number => {
    const keywords: readonly string[] = BOX_SETTINGS[name].takes;
    const keyword = readKeyword(element, name, element[name], keywords);
    return keyword ? keywords.indexOf(keyword) / 2 : 0;
  };
  return [share('horizontalAnchor'), share('verticalAnchor')];
}

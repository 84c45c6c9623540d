// Selectors §17.
import { masked, outlineOf, splitList } from '../sheets/selectors.js';

const [ID, CLASS, TYPE] = [2 ** 20, 2 ** 10, 1];

/** One simple selector in an outline, with the brackets that it may have. */
const SIMPLE = /(::|[#.:])?([^\s#.:[(>+~*|&]+)(\(_*\))?|\[_*\]/g;

const highestOf = (list: string): number => Math.max(0, ...splitList(list).map(specificityOf));

/** For one complex selector. A higher number wins. */
export function specificityOf(selector: string): number {
  let sum = 0;
  for (const { 0: found, 1: sign, 2: name = '', 3: brackets = '', index } of outlineOf(
    selector,
  ).matchAll(SIMPLE)) {
    const end = index + found.length;
    const argument = brackets && masked(selector).slice(end - brackets.length + 1, end - 1);
    if (sign === '#') sum += ID;
    else if (sign === '.' || !name) sum += CLASS;
    else if (sign === ':') sum += ofPseudoClass(name, argument);
    else sum += TYPE + (name === 'slotted' ? highestOf(argument) : 0);
  }
  return sum;
}

function ofPseudoClass(name: string, argument: string): number {
  if (name === 'where') return 0;
  if (['is', 'not', 'has'].includes(name)) return highestOf(argument);
  return CLASS + highestOf(name.startsWith('host') ? argument : (argument.split(' of ')[1] ?? ''));
}

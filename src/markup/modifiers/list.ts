import { Modifier, type RangeStyler, type TextEdit, type TextRange } from '../styles/modifier.js';

/** In ems, for each level. Levels past the last add none, or the text would have no room. */
const INDENT = 2;
const MAX_LEVELS = 8;
/** Ranges that overlap can chain without end, so the search for lists stops after this many. */
const MAX_ANCESTORS = 128;
/** Every text font has these two, and few have CSS's circle and square. */
const BULLETS = '•–';
const ROMAN = 'm1000 cm900 d500 cd400 c100 xc90 l50 xl40 x10 ix9 v5 iv4 i1';

const letters = (number: number): string =>
  number ? letters(Math.floor((number - 1) / 26)) + (((number - 1) % 26) + 10).toString(36) : '';

function roman(number: number): string {
  return ROMAN.replace(/(\D+)(\d+) ?/g, (_, symbol: string, worth: string) => {
    const count = Math.floor(number / +worth);
    number %= +worth;
    return symbol.repeat(count);
  });
}

/** `type` is as in HTML: `1`, `a`, `A`, `i` or `I`. */
function numeral(number: number, type: string): string {
  const spell = { a: letters, i: roman }[type.toLowerCase()[0] ?? ''];
  const text = spell && number > 0 && number < 4000 ? spell(number) : `${number}`;
  return /^[AI]/.test(type) ? text.toUpperCase() : text;
}

/** The lists that hold a range, innermost first. */
function listsAround({ parent }: TextRange): TextRange[] {
  const lists = [];
  for (let count = 0; parent && count < MAX_ANCESTORS; count++, parent = parent.parent) {
    if (parent.name === 'ul' || parent.name === 'ol') lists.push(parent);
  }
  return lists;
}

const integer = (value = '') => (/^-?\d{1,9}$/.test(value) ? +value : undefined);

/**
 * `<li>`, in `<ul>` or in `<ol type="a" start="3">`. It indents a range and hangs a marker in the
 * indent: a bullet, a number, or the range's parameter.
 */
export class ListModifier extends Modifier {
  /** The number of the last item of each list. */
  readonly #numbers = new WeakMap<TextRange, number>();

  override edit(range: TextRange): TextEdit {
    const lists = listsAround(range);
    const [list] = lists;
    let marker = BULLETS[Math.max(lists.length - 1, 0) % BULLETS.length]!;
    if (list?.name === 'ol') {
      const { start, type = list.parameter } = list.attributes;
      const last = this.#numbers.get(list) ?? (integer(start) ?? 1) - 1;
      const number = integer(range.attributes.value) ?? last + 1;
      this.#numbers.set(list, number);
      marker = `${numeral(number, type)}.`;
    }
    return { prefix: `${range.parameter || marker} ` };
  }

  apply(range: TextRange, styler: RangeStyler): void {
    const { indent, fontSize } = styler.inherited;
    const levels = Math.min(listsAround(range).length || 1, MAX_LEVELS);
    styler.setStyle({ indent: Math.max(indent, levels * INDENT * fontSize) });
  }
}

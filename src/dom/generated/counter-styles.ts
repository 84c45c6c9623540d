// CSS Counter Styles §6: numbers as letters, Roman numerals and the digits of other scripts.

const LATIN = 'abcdefghijklmnopqrstuvwxyz';
const ALPHABETS: Partial<Record<string, string>> = {
  alpha: LATIN,
  latin: LATIN,
  greek: 'αβγδεζηθικλμνξοπρστυφχψω',
};
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
/** The names that `Intl` has for the numeric styles. */
const DIGITS: Partial<Record<string, string>> = {
  decimal: 'latn',
  'arabic-indic': 'arab',
  persian: 'arabext',
  bengali: 'beng',
  devanagari: 'deva',
  thai: 'thai',
  'cjk-decimal': 'hanidec',
};
const SYMBOLS: Partial<Record<string, string>> = { disc: '•', circle: '◦', square: '▪', none: '' };

/** A style that it does not know is counted in decimals, with a warning. */
export function formatCounter(value: number, style: string, warn: () => void): string {
  const [, letterCase, system = ''] = /^(lower|upper)-(.*)/.exec(style) ?? [];
  const letters = ALPHABETS[system];
  if (letters || system === 'roman') {
    const text = value < 1 ? String(value) : letters ? lettered(value, letters) : roman(value);
    return letterCase === 'upper' ? text.toUpperCase() : text;
  }
  if (style === 'decimal-leading-zero') return String(value).padStart(2, '0');
  const numberingSystem = DIGITS[style];
  if (numberingSystem) return value.toLocaleString('en', { numberingSystem, useGrouping: false });
  if (!(style in SYMBOLS)) warn();
  return SYMBOLS[style] ?? String(value);
}

function lettered(value: number, letters: string): string {
  const rest = Math.floor((value - 1) / letters.length);
  return (rest ? lettered(rest, letters) : '') + letters[(value - 1) % letters.length]!;
}

function roman(value: number): string {
  if (value > 3999) return String(value);
  const [sign, worth] = ROMAN.find(([, each]) => each <= value) ?? [];
  return sign ? sign + roman(value - worth!) : '';
}

// Where browsers depart from UAX #14, as Chromium does it. Each rule here is tested against it.

/** Small kana and the long vowel mark (class CJ), which may start a line like any other kana. */
const SMALL_KANA = /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーㇰ-ㇿｧ-ｰ]/g;

const ITERATION_MARKS = /[々〻ゝゞヽヾ]/g;
const LOOSE_PUNCTUATION = /[・：；！？‼⁇-⁉･％＄￥]|(?<=[\u3040-\u9fff])[‐–℃°]/g;

/** CSS Text 3 §5.3. Whatever `line-break` lets start a line is replaced with a plain kana. */
export function loosened(text: string, lineBreak = 'auto', lang = ''): string {
  if (lineBreak === 'strict' || !/[\u2010-\uffe5]/.test(text)) return text;
  const isLoose = lineBreak === 'loose';
  text = text.replace(SMALL_KANA, 'あ');
  if (isLoose) text = text.replace(ITERATION_MARKS, 'あ');
  if (!(lineBreak === 'auto' ? /^zh/i : /^(ja|zh)/i).test(lang)) return text;
  return (isLoose ? text.replace(LOOSE_PUNCTUATION, 'あ') : text).replace(/[〜゠]/g, 'あ');
}

const isVisibleAscii = (unit: number) => unit > 0x20 && unit < 0x7f;
const isNewline = (character: string) => '\n\v\f\r\u0085\u2028\u2029'.includes(character);

/** Whether a line may break at an offset, or undefined where Unicode's rules stand. */
export function browserBreaksAt(text: string, offset: number): boolean | undefined {
  const before = text[offset - 1]!;
  const after = text[offset];
  if (after === undefined || isNewline(before)) return undefined;
  if (after === ' ' || after === '\t' || isNewline(after)) return false;
  if (before === ' ' || before === '\t') return true;
  if (!isVisibleAscii(before.charCodeAt(0)) || !isVisibleAscii(after.charCodeAt(0)))
    return undefined;

  // A hyphen before a digit is a minus sign, unless it follows a letter or a digit.
  if (before === '-' && /\d/.test(after)) return /[a-z\d]/i.test(text[offset - 2] ?? '');
  if (before === '-') return !'!$),./:;?]}'.includes(after);
  if (before === '?') return !'!"\'),./:;?]}'.includes(after);
  return '(<[{'.includes(after) && '!"#%&)*+,.:;=>\\]|}~'.includes(before);
}

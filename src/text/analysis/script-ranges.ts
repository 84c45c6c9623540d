import { CLOSING_BRACKET, OPENING_BRACKET, SCRIPT_MASK } from './characters.js';
import { isPlainLatin, propertiesOf, sizeOf } from './characters.js';
import { COMMON, LATIN } from './scripts.js';

/** The script of the text from the end of the range before up to `end`. */
export interface ScriptRange {
  end: number;
  script: number;
}

/**
 * UAX #24 §5. Characters common to all scripts take the script before them, or at the start the
 * one after. A closing bracket takes that of its opening one, so that the pair looks alike.
 */
export function findScriptRanges(text: string): ScriptRange[] {
  if (isPlainLatin(text) && /[a-z]/.test(text)) return [{ end: text.length, script: LATIN }];
  let current: ScriptRange = { end: text.length, script: COMMON };
  const ranges = [current];
  const brackets: ScriptRange[] = [];
  for (let offset = 0; offset < text.length;) {
    const codePoint = text.codePointAt(offset)!;
    const properties = propertiesOf(codePoint);
    let script = properties & SCRIPT_MASK;
    if (properties & CLOSING_BRACKET) script = brackets.pop()?.script ?? script;
    if (script !== COMMON && script !== current.script) {
      if (current.script === COMMON) {
        current.script = script;
      } else {
        current.end = offset;
        ranges.push((current = { end: text.length, script }));
      }
    }
    if (properties & OPENING_BRACKET) brackets.push(current);
    offset += sizeOf(codePoint);
  }
  return ranges;
}

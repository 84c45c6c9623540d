// Reads the markup of a source in one pass, and pairs what opens with what closes.
import type { Problems } from './problems.js';
import type { Cursor, Rule, Tag, Token } from './styles/rule.js';
import { readReference, readTag } from './tags.js';

/** The most ranges of markup that can be open at once. Any more show as typed. */
export const MAX_NESTING = 128;

/** A token where it stands. */
export interface Mark {
  readonly start: number;
  readonly token: Token;
  /** Undefined for a character reference. */
  readonly rule: Rule | undefined;
  /** `typed` for one that has found no partner. */
  role: 'open' | 'close' | 'whole' | 'typed';
  /** The marks whose ranges end here. */
  closes?: Mark[];
  /** For one that opens: the token that closed it. */
  closer?: Token;
}

const BLANK_LINE = /\n[ \t\r]*\n/g;

class SourceCursor implements Cursor {
  index = 0;
  #tag: Tag | undefined;
  #tagIndex = -1;

  constructor(readonly source: string) {}

  get tag(): Tag | undefined {
    if (this.#tagIndex !== this.index) this.#tag = readTag(this.source, this.index);
    this.#tagIndex = this.index;
    return this.#tag;
  }
}

/** Of two rules that read equally far, the later is used. */
export function scan(source: string, rules: Iterable<Rule>, problems: Problems): Mark[] {
  const rulesByTrigger = new Map<string, Rule[]>([['&', []]]);
  for (const rule of rules) {
    for (const trigger of new Set(rule.read && rule.triggers?.split(''))) {
      if (!rulesByTrigger.get(trigger)?.push(rule)) rulesByTrigger.set(trigger, [rule]);
    }
  }
  const triggers = new RegExp(`[${[...rulesByTrigger.keys()].map(unitEscape).join('')}]`, 'g');
  const cursor = new SourceCursor(source);
  const pairs = new Pairs(source);
  const marks: Mark[] = [];
  while (triggers.test(source)) {
    cursor.index = triggers.lastIndex - 1;
    const mark = readMark(cursor, rulesByTrigger.get(source[cursor.index]!)!, problems);
    if (!mark) continue;
    if (mark.token.kind === 'whole') mark.role = 'whole';
    else pairs.add(mark);
    marks.push(mark);
    triggers.lastIndex = mark.token.end;
  }
  return marks;
}

const unitEscape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

function readMark(cursor: Cursor, rules: readonly Rule[], problems: Problems): Mark | undefined {
  const { source, index: start } = cursor;
  // References come before any rule, so that `escapeMarkup` holds whatever the styles are.
  const reference = source[start] === '&' && readReference(source, start);
  if (reference) {
    const token = { kind: 'whole', name: '', ...reference } as const;
    return { start, token, rule: undefined, role: 'whole' };
  }
  let mark: Mark | undefined;
  for (const rule of rules) {
    try {
      const token = checkToken(rule.read!(cursor), cursor);
      if (token && token.end >= (mark?.token.end ?? 0))
        mark = { start, token, rule, role: 'typed' };
    } catch (cause) {
      problems.fail('rule', rule, cause);
    }
  }
  return mark;
}

function checkToken(token: Token | undefined, { source, index }: Cursor): Token | undefined {
  if (!token) return undefined;
  if (!Number.isInteger(token.end) || token.end <= index || token.end > source.length) {
    throw new RangeError(`A token at ${index} cannot end at ${token.end}.`);
  }
  if (typeof (token.text ?? '') !== 'string') throw new TypeError('Its text is not a string.');
  return token;
}

/** The marks that are open. Ranges may overlap, as in `<b>a<i>b</b>c</i>`, except for blocks. */
class Pairs {
  #open: Mark[] = [];
  /** By name, how many marks were past the limit and have yet to be closed. */
  readonly #excess = new Map<string, number>();
  #paragraphEnd = -1;

  constructor(private readonly source: string) {}

  add(mark: Mark): void {
    const { kind, name, block } = mark.token;
    if (mark.start > this.#paragraphEnd) this.#startParagraph(mark.start);
    const excess = kind === 'close' && this.#excess.get(name);
    if (excess) return void this.#excess.set(name, excess - 1);

    const isPartner = (other: Mark) => other.rule === mark.rule && other.token.name === name;
    const partner = kind === 'open' ? -1 : this.#open.findLastIndex(isPartner);
    if (kind === 'cancel') {
      if (partner >= 0) this.#open.splice(partner, 1)[0]!.role = 'typed';
      return;
    }
    // The two asterisks of `a**b` are not an empty pair.
    if (partner >= 0 && (kind === 'close' || this.#open[partner]!.token.end < mark.start)) {
      this.#open[partner]!.closer = mark.token;
      this.#close(partner, mark);
      mark.role = 'close';
    } else if (kind !== 'close') {
      const last = block === 'paragraph' ? this.#open.findLastIndex(isBlock) : -1;
      if (last >= 0 && isPartner(this.#open[last]!)) this.#close(last, mark);
      this.#push(mark);
    }
  }

  /** A block takes with it the blocks inside it. */
  #close(index: number, closer: Mark): void {
    const opener = this.#open[index]!;
    opener.role = 'open';
    const inner = this.#open.splice(index).slice(1);
    closer.closes = [opener];
    for (const mark of inner) {
      (isBlock(opener) && isBlock(mark) ? closer.closes : this.#open).push(mark);
    }
  }

  #push(mark: Mark): void {
    const { name, needsClose } = mark.token;
    if (this.#open.length === MAX_NESTING) {
      // Stray asterisks and brackets must not use up the limit.
      const stray = this.#open.findIndex(({ token }) => token.needsClose);
      if (stray < 0 && !needsClose) this.#excess.set(name, (this.#excess.get(name) ?? 0) + 1);
      if (stray < 0) return;
      this.#open.splice(stray, 1);
    }
    if (!needsClose) mark.role = 'open';
    this.#open.push(mark);
  }

  #startParagraph(start: number): void {
    this.#open = this.#open.filter(({ token }) => !token.needsClose);
    BLANK_LINE.lastIndex = start;
    this.#paragraphEnd = BLANK_LINE.exec(this.source)?.index ?? Infinity;
  }
}

const isBlock = ({ token }: Mark) => token.block !== undefined;

// Takes the markup out of a source, and notes the range of the text that each pair of marks held.
import { FoundRange } from './found-range.js';
import { RewrittenText } from './rewritten-text.js';
import type { Mark } from './scan.js';
import type { Modifier } from './styles/modifier.js';
import type { RangeDetails, Rule } from './styles/rule.js';
import { decodeReferences } from './tags.js';

/** The modifiers of each rule. A standalone rule has `undefined` among them. */
export type ModifiersByRule = ReadonlyMap<Rule, ReadonlySet<Modifier | undefined>>;

const ALL_SPACE = /[ \t\r\n]*/y;
const REST_OF_LINE = /[ \t]*(\r?\n[ \t]*)?/y;

export class StrippedText extends RewrittenText {
  readonly ranges: FoundRange[] = [];
  /** The ranges of `whole` tokens, in order. */
  readonly literals: FoundRange[] = [];
  readonly #open = new Map<Mark, FoundRange[]>();
  /** The ranges that have opened, less some that have closed. */
  readonly #parents: FoundRange[] = [];
  #position = 0;
  #openBlocks = 0;
  #isLineUsed = false;
  /** The edge of a block that has ended the line. It becomes a newline if anything follows. */
  #lineEnd: Mark | undefined;

  /** `newline` is what a forced line break becomes. */
  constructor(
    source: string,
    marks: readonly Mark[],
    private readonly modifiers: ModifiersByRule,
    private readonly newline: string,
  ) {
    super(source);
    marks.forEach((mark, order) => mark.role !== 'typed' && this.#take(mark, order));
    this.#write(this.#position, source.length);
    for (const mark of this.#open.keys()) this.#close(mark, marks.length);
  }

  #take(mark: Mark, order: number): void {
    const { start, token, role } = mark;
    const isBlock = token.block !== undefined && role !== 'whole';
    let textEnd = start;
    // As in HTML, white space at the edges of blocks is only there to lay out the source.
    if (isBlock && this.#openBlocks > 0) {
      while (textEnd > this.#position && ' \t\r\n'.includes(this.source[textEnd - 1]!)) textEnd--;
    }
    this.#write(this.#position, textEnd);
    this.#position = token.end;

    for (const opener of mark.closes ?? []) this.#close(opener, order - 0.5);
    if (isBlock && this.#isLineUsed) this.#lineEnd ??= mark;
    if (role !== 'close') this.#start(mark, order);
    if (role === 'whole') this.#writeWhole(mark, order);
    if (!isBlock) return;
    if (role === 'open' && token.block === 'paragraph') this.#isLineUsed = true;
    const space = this.#openBlocks > 0 ? ALL_SPACE : REST_OF_LINE;
    space.lastIndex = token.end;
    this.#position += space.exec(this.source)![0].length;
  }

  #start(mark: Mark, order: number): void {
    this.#finishLine();
    if (!mark.rule) return;
    const parents = this.#parents;
    while (parents.length && parents.at(-1)!.order![1] < Infinity) parents.pop();
    const details = detailsOf(mark);
    const group = this.modifiers.get(mark.rule)!;
    const ranges = Array.from(group, (modifier) => {
      const range = new FoundRange(this.text.length, this.text.length, details, modifier);
      range.isShared = group.size > 1;
      range.order = [order, Infinity];
      range.parent = parents.at(-1);
      this.ranges.push(range);
      parents.push(range);
      return range;
    });
    this.#open.set(mark, ranges);
    if (mark.token.block) this.#openBlocks++;
  }

  #close(opener: Mark, order: number): void {
    for (const range of this.#open.get(opener)!) {
      range.end = this.text.length;
      range.order![1] = order;
    }
    this.#open.delete(opener);
    if (opener.token.block) this.#openBlocks--;
  }

  #writeWhole(mark: Mark, order: number): void {
    const { text, textStart, end } = mark.token;
    if (textStart !== undefined && text) this.#write(textStart, textStart + text.length, text);
    else this.#write(mark.start, end, text === '\n' && mark.rule ? this.newline : text);
    if (!mark.rule) return;
    this.literals.push(this.ranges.at(-1)!);
    this.#close(mark, order + 0.25);
  }

  #write(from: number, to: number, text = this.source.slice(from, to)): void {
    if (!text) return;
    this.#finishLine();
    this.add(from, to, text);
    this.#isLineUsed = !text.endsWith(this.newline);
  }

  #finishLine(): void {
    if (!this.#lineEnd) return;
    this.add(this.#lineEnd.start, this.#lineEnd.token.end, this.newline);
    this.#lineEnd = undefined;
    this.#isLineUsed = false;
  }
}

/** The parameter may come with either end, as that of a Markdown link comes last. */
function detailsOf({ token, closer }: Mark): RangeDetails {
  const { name, parameter = closer?.parameter, attributes } = token;
  const decode = (value: unknown) => decodeReferences(String(value));
  return {
    name,
    parameter: parameter && decode(parameter),
    attributes:
      attributes &&
      Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, decode(value)])),
  };
}

import type { Modifier, TextRange } from './styles/modifier.js';
import type { RangeDetails } from './styles/rule.js';

const NO_ATTRIBUTES = Object.freeze({});

/** A user's rule may well give a number. */
const textOf = (value: string | number | undefined) => `${value ?? ''}`;

/** A range while its text is still being made. */
export class FoundRange implements TextRange {
  readonly name: string;
  readonly parameter: string;
  readonly attributes: Readonly<Record<string, string>>;
  parent: TextRange | undefined;
  /** For a range of markup: the places of its two ends among all marks, which settle ties. */
  order: [open: number, close: number] | undefined;
  /** Its rule has other modifiers too, and its parameter may be meant for one of them. */
  isShared = false;
  /** The length of the prefix that its modifier gave it. */
  prefixLength = 0;

  constructor(
    public start: number,
    public end: number,
    { name, parameter, attributes }: RangeDetails,
    readonly modifier: Modifier | undefined,
  ) {
    this.name = textOf(name);
    this.parameter = textOf(parameter);
    this.attributes = attributes ?? NO_ATTRIBUTES;
  }
}

/** Ranges come after those that hold them. Equal ones keep their order. */
export const outerFirst = (a: TextRange, b: TextRange) => a.start - b.start || b.end - a.end;

/** Gives parents to the ranges that are not of markup. `ranges` has outer ones first. */
export function findParents(ranges: readonly FoundRange[]): void {
  const open: FoundRange[] = [];
  for (const range of ranges) {
    while (open.length && open.at(-1)!.end <= range.start) open.pop();
    if (!range.order) range.parent = open.at(-1);
    open.push(range);
  }
}

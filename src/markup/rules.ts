// The built-in rules. Each takes linear time over a whole text.
import { Changeable } from './styles/changeable.js';
import type { Cursor, Rule, RuleMatch, Token } from './styles/rule.js';

export interface TagRuleOptions {
  /** The tag has no content and no end tag. Its range is the tag as typed, for a modifier to edit. */
  readonly empty?: boolean;
  /** The tag is empty, and stands for this text. The rule is then standalone. */
  readonly text?: string;
  /** The tag's content has lines of its own. */
  readonly block?: Token['block'];
}

/** Finds `<name>…</name>` and `<name=parameter key="value">…</name>`, in any letter case. */
export class TagRule implements Rule {
  readonly triggers = '<';
  readonly names: readonly string[];
  readonly standalone: boolean;
  readonly #options: TagRuleOptions;

  constructor(names: string | readonly string[], options: TagRuleOptions = {}) {
    this.names = [names].flat().map((name) => {
      if (/^[a-z][\w-]*$/i.exec(name)?.[0] === name) return name.toLowerCase();
      throw new TypeError(`"${name}" is not a tag name.`);
    });
    this.standalone = (options.text ?? options.block) !== undefined;
    this.#options = options;
  }

  read({ tag }: Cursor): Token | undefined {
    if (!tag || !this.names.includes(tag.name)) return undefined;
    const { text, empty = text !== undefined, block } = this.#options;
    const { kind, name, end, parameter, attributes } = tag;
    if (!empty) return { kind, name, end, parameter, attributes, block, text: '' };
    if (kind === 'close') return undefined;
    // A parameter without quotes runs up to the `>`, so it has taken the slash of `<obj=a/>`.
    return {
      kind: 'whole',
      name,
      end,
      parameter: parameter?.replace(/ ?\/$/, ''),
      attributes,
      text,
    };
  }
}

/** Shows all between `<noparse>` and `</noparse>` as typed. It is standalone. */
export class NoParseRule implements Rule {
  readonly triggers = '<';
  readonly standalone = true;

  read({ source, tag }: Cursor): Token | undefined {
    if (tag?.name !== 'noparse' || tag.kind !== 'open') return undefined;
    const closer = /<\/noparse\s*>|$/gi;
    closer.lastIndex = tag.end;
    const text = source.slice(tag.end, closer.exec(source)!.index);
    return { ...tag, kind: 'whole', text, textStart: tag.end, end: closer.lastIndex };
  }
}

const MAX_RUN = 3;
const URL_START = /(?<=\b(https?:\/\/|www\.)[^\s<>"()[\]]{0,200})/iy;
const URL_GOES_ON = /^[.?]?[\w/#&=%-]/;

function isInUrl(source: string, index: number): boolean {
  URL_START.lastIndex = index;
  return URL_START.test(source);
}

/** Finds text between two markers, such as `**`. As in Markdown, they must touch the text. */
export class MarkdownRule implements Rule {
  readonly triggers: string;

  /** `marker` is one of `* _ ~ = ^ | +` and the backtick, up to three times. */
  constructor(readonly marker: string) {
    if (!/^([*_~=^|+`])\1{0,2}$/.test(marker)) throw new TypeError(`"${marker}" is not a marker.`);
    this.triggers = marker[0]!;
  }

  read({ source, index }: Cursor): Token | undefined {
    const { marker, triggers } = this;
    let [from, to] = [index, index];
    while (source[from - 1] === triggers && to - from <= MAX_RUN) from--;
    while (source[to] === triggers && to - from <= MAX_RUN) to++;
    if (to - from > MAX_RUN || to < index + marker.length) return undefined;
    const [before, after] = [source[from - 1] ?? ' ', source[to] ?? ' '];
    // An underscore inside a word is part of it.
    const isEdge = (inner: string, outer: string) =>
      /\S/.test(inner) && !(triggers === '_' && /[\p{L}\p{N}]/u.test(outer));
    const [opens, closes] = [isEdge(after, before), isEdge(before, after)];
    // So is a marker that is followed by more of a URL.
    if (
      (!opens && !closes) ||
      (isInUrl(source, from) && URL_GOES_ON.test(source.slice(to, to + 2)))
    )
      return undefined;
    const kind = !closes ? 'open' : opens ? 'either' : 'close';
    return { kind, name: marker, end: index + marker.length, needsClose: true };
  }
}

/** Finds `[text](url)`. The URL is the parameter. */
export class MarkdownLinkRule implements Rule {
  readonly triggers = '[]';

  read({ source, index }: Cursor): Token | undefined {
    const name = 'link';
    if (source[index] === '[') return { kind: 'open', name, end: index + 1, needsClose: true };
    const target = /]\(([^\s()]*(?:\([^\s()]*\)[^\s()]*){0,4})(?: "[^"\n]*")?\)/y;
    target.lastIndex = index;
    const parameter = target.exec(source)?.[1];
    if (parameter) return { kind: 'close', name, parameter, end: target.lastIndex };
    return { kind: 'cancel', name, end: index + 1 };
  }
}

/** Finds URLs that start with `http://`, `https://`, `www.` or `mailto:`. The URL is the parameter. */
export class UrlRule implements Rule {
  *find(text: string, isLiteral: (offset: number) => boolean): Iterable<RuleMatch> {
    const urls =
      /\b(https?:\/\/|(www\.)|mailto:)[^\s<>"\p{Cf}\u3000-\u303f\uff01-\uff1f\ufffc]+/giu;
    for (const { 0: found, 1: scheme, 2: www, index: start } of text.matchAll(urls)) {
      // Punctuation at the end is the sentence's, and so is a bracket that the URL did not open.
      let unopened = found.split(/[)\]]/).length - found.split(/[([]/).length;
      let { length } = found;
      for (; length > scheme!.length; length--) {
        const last = found[length - 1]!;
        if (/[)\]]/.test(last) ? unopened-- <= 0 : !/[.,:;!?'’”»…*،؟]/.test(last)) break;
      }
      if (length === scheme!.length || isLiteral(start)) continue;
      const parameter = (www ? 'https://' : '') + found.slice(0, length);
      yield { start, end: start + length, name: 'link', parameter };
    }
  }
}

/** Finds each match of a regular expression in the text without its markup. */
export class RegexRule implements Rule {
  readonly #pattern: RegExp;
  readonly #parameter: string | ((match: RegExpExecArray) => string);

  /** The parameter of each range is `parameter`, or what that makes of the match. */
  constructor(
    pattern: RegExp | string,
    parameter: string | ((match: RegExpExecArray) => string) = '',
  ) {
    this.#pattern = new RegExp(pattern, `${new RegExp(pattern).flags.replace('g', '')}g`);
    this.#parameter = parameter;
  }

  *find(text: string): Iterable<RuleMatch> {
    const given = this.#parameter;
    for (const match of text.matchAll(this.#pattern)) {
      const parameter = typeof given === 'function' ? given(match) : given;
      yield { start: match.index, end: match.index + match[0].length, parameter };
    }
  }
}

/** Gives ranges by their offsets in the text without its markup. They are cut to fit it. */
export class RangeRule extends Changeable implements Rule {
  #ranges: readonly RuleMatch[];

  constructor(ranges: Iterable<RuleMatch> = []) {
    super();
    this.#ranges = [...ranges];
  }

  get ranges(): readonly RuleMatch[] {
    return this.#ranges;
  }

  set ranges(ranges: Iterable<RuleMatch>) {
    this.#ranges = [...ranges];
    this.changed();
  }

  find(): Iterable<RuleMatch> {
    return this.#ranges;
  }
}

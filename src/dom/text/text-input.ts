// Gathers all that an element's text is made from, grouped by the stage that needs it.
import type { FontList } from '../../font/stack.js';
import { parseColor } from '../../paint/color.js';
import type { ColorRun } from '../../paint/text-list.js';
import type { TextOptions, TextSpan } from '../../text/options.js';
import { LENT_PREFIX } from '../fonts/browser-faces.js';
import type { ElementFonts } from '../fonts/element-fonts.js';
import { systemFonts } from '../fonts/system-fonts.js';
import type { TextContent } from './text-content.js';
import { collapsingOf, paragraphOf, spanStyleOf, transformCase } from './text-css.js';
import { cleanSource, readSource } from './text-source.js';

export interface TextInput {
  readonly text: string;
  readonly options: TextOptions;
  /** Equal lists give equal shaped text. */
  readonly shapingKey: readonly unknown[];
  readonly colors: readonly ColorRun[];
  /** Every font that some part of the text may take. */
  readonly fonts: FontList;
  readonly elements: readonly Element[];
  readonly drawable: boolean;
}

export function readInput(
  { element: host, authored }: TextContent,
  fonts: ElementFonts,
): TextInput {
  const { replacement } = authored;
  const source = readSource(host, replacement);
  const computed = source.pieces.map(({ element }) => getComputedStyle(element));
  const own = computed[0]!;
  const styles = computed.map((css, index) => spanStyleOf(css, source.pieces[index]!.element));
  const { text, pieces, isolates, elements, drawable } = cleanSource(
    source,
    replacement === undefined ? collapsingOf(own) : 'pre-wrap',
    (part, index, before) =>
      transformCase(part, computed[index]!.textTransform, styles[index]!.lang!, before),
  );

  fonts.read();
  // Children inherit the families that the hidden text is given, and those stand for the element's.
  const lists = computed.map(({ fontFamily }) =>
    fonts.listFor(fontFamily.includes(LENT_PREFIX) ? own.fontFamily : fontFamily),
  );
  const spans = pieces.flatMap(({ start, element }, index): TextSpan[] => {
    const end = pieces[index + 1]?.start ?? text.length;
    return element === host ? [] : [{ ...styles[index], fonts: lists[index]!, start, end }];
  });
  const hyphenate = typeof host.hyphenate === 'function' ? host.hyphenate : undefined;
  const options = {
    ...paragraphOf(own, host),
    ...styles[0],
    fonts: lists[0]!,
    spans: [...spans, ...isolates],
    hyphenate,
    systemFonts,
  };
  const described = JSON.stringify(options, (key, value: unknown) => (key === 'fonts' ? 0 : value));
  const colors = pieces.map(({ start }, index) => {
    const { color, visibility } = computed[index]!;
    const isHidden = index > 0 && visibility !== 'visible' && own.visibility === 'visible';
    return { start, color: parseColor(isHidden ? 'transparent' : color) };
  });
  const shapingKey = [text, described, hyphenate, ...lists.flat()];
  return {
    text,
    options,
    shapingKey,
    colors,
    fonts: [...new Set(lists.flat())],
    elements,
    drawable,
  };
}

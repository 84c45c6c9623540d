import type { FlowOptions } from '../../../text-style/options.js';
import type { FontSizeRange } from '../../../text/text-fitter.js';
import { readKeyword, warnOfValue } from '../../browser/bad-values.js';
import { LateCode } from '../../browser/late-code.js';
import { LINE_SETTINGS, type LineSetting, type TextHostElement } from '../state/properties.js';
import type { TextState } from '../state/text-state.js';
import { flowOf } from '../styling/read-css.js';

/** How an element sets its shaped text in its box. */
export interface FlowSettings {
  /** What bears on the size of the text. */
  readonly options: FlowOptions;
  readonly alignment: Pick<FlowOptions, 'textAlign' | 'textAlignLast' | 'verticalAlign'>;
  readonly autoSize: FontSizeRange | undefined;
  /** Names `options.improveLines`, for settings to be compared as data. */
  readonly wrapStyle: string | undefined;
}

const balanceCode = new LateCode('text-wrap', () => import('../../../text/breaking/balance.js'));

const DEFAULT_MIN_FONT_SIZE = 8;

function keyword<Name extends 'verticalAlign' | 'leadingDistribution' | 'overEdge' | 'underEdge'>(
  element: TextHostElement,
  name: Name,
): FlowOptions[Name] {
  const keywords: readonly string[] = LINE_SETTINGS[name].takes;
  return readKeyword(element, name, element[name], keywords) as FlowOptions[Name];
}

function positive(element: TextHostElement, name: LineSetting, least: number): number | undefined {
  const value = element[name] ?? 'none';
  if (value === 'none') return undefined;
  const number = Number(typeof value === 'string' ? value.replace(/px$/, '') : value);
  if (number >= least && number < Infinity) return number;
  warnOfValue(element, name, value, `a number of at least ${least}`, 'Ignoring it');
  return undefined;
}

export function readFlowSettings(state: TextState, fontSize: number): FlowSettings {
  const { element } = state;
  const css = state.box.computed;
  const wrapStyle = /balance|pretty/.exec(css.textWrapStyle)?.[0] as 'balance' | undefined;
  const code = wrapStyle && balanceCode.get((loading) => state.readAgainAfter(loading));
  const { textAlign, textAlignLast, ...flow } = flowOf(css, element);
  const maxLines = positive(element, 'maxLines', 1);
  return {
    wrapStyle: code && wrapStyle,
    options: {
      improveLines: code?.[wrapStyle!],
      ...flow,
      ...(maxLines && { maxLines, cut: undefined }),
      ellipsis: typeof element.ellipsis === 'string' ? element.ellipsis : flow.ellipsis,
      leadingDistribution: keyword(element, 'leadingDistribution'),
      overEdge: element.overEdge == null ? flow.overEdge : keyword(element, 'overEdge'),
      underEdge: element.underEdge == null ? flow.underEdge : keyword(element, 'underEdge'),
    },
    alignment: { textAlign, textAlignLast, verticalAlign: keyword(element, 'verticalAlign') },
    autoSize: element.autoSize && fontSize > 0 ? readRange(element, fontSize) : undefined,
  };
}

/** As with CSS's sizes, a minimum wins over a maximum. */
function readRange(element: TextHostElement, fontSize: number): FontSizeRange {
  const max = positive(element, 'maxFontSize', 1) ?? fontSize;
  const minFontSize = positive(element, 'minFontSize', 1) ?? Math.min(DEFAULT_MIN_FONT_SIZE, max);
  return { minFontSize, maxFontSize: Math.max(max, minFontSize) };
}

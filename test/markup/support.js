import { styleText } from '../../src/markup/style-text.ts';
import { globalPreset, markdownPreset } from '../../src/text.ts';

/** Styles markup with the built-in tags, and any more styles. */
export const styled = (source, ...styles) =>
  styleText(source, { markup: true, styles: [...globalPreset, ...styles] });

/** The same with every built-in rule that reads markup. */
export const markdown = (source) => styled(source, ...markdownPreset());

/** Each range as `name:text`, or `name=parameter:text`. */
export const rangesOf = ({ ranges, text }) =>
  ranges.map(
    ({ name, parameter, start, end }) =>
      `${name}${parameter && `=${parameter}`}:${text.slice(start, end)}`,
  );

/** All that the spans over an offset set. */
export function styleAt({ spans }, offset) {
  const covering = spans.filter(({ start, end }) => start <= offset && offset < end);
  const style = Object.assign({}, ...covering);
  delete style.start;
  delete style.end;
  return style;
}

// A layout with markup counts offsets in its source, and its appearances count them in the clean text.
import type { StyledText } from '../../markup/styled-text.js';
import type { AppearanceRun } from '../../text-style/appearance.js';
import { TextLayout } from '../../text/text-layout.js';

/** A layout and its appearances, in the same offsets. */
export function styledLayout(layout: TextLayout): {
  layout: TextLayout;
  appearances: readonly AppearanceRun[];
} {
  const { styled } = layout;
  if (!styled) return { layout, appearances: [{ start: 0, appearance: {} }] };
  // The page draws in clean offsets, and modifiers expect them. Text that styles add has no others.
  const { prepared, options } = layout.parts;
  const clean = new TextLayout({ ...prepared, styled: undefined }, options);
  return hasSameLines(clean, layout, styled)
    ? { layout: clean, appearances: styled.appearances }
    : { layout, appearances: inSourceOffsets(styled) };
}

/** The lines of a filled box do not follow from its options, so they cannot be set again. */
function hasSameLines({ lines }: TextLayout, layout: TextLayout, styled: StyledText): boolean {
  return (
    lines.length === layout.lines.length &&
    layout.lines.every(({ start, x, y, width }, index) => {
      const line = lines[index]!;
      const isAtStart = styled.toSource(line.start, 'before') === start;
      return isAtStart && line.x === x && line.y === y && line.width === width;
    })
  );
}

function inSourceOffsets(styled: StyledText): AppearanceRun[] {
  return styled.appearances.map(({ start, appearance }) => {
    const { gradient } = appearance;
    const moved = gradient && {
      ...gradient,
      start: styled.toSource(gradient.start),
      end: styled.toSource(gradient.end, 'before'),
    };
    return {
      start: start && styled.toSource(start),
      appearance: moved ? { ...appearance, gradient: moved } : appearance,
    };
  });
}

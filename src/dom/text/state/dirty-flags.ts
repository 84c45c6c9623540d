/** The stages of making text, as flags. A stage that runs again has the ones after it run too. */
export const TextDirty = {
  None: 0,
  /** Drawing the glyphs. A change of colour needs no more. */
  Paint: 1,
  /** Breaking and aligning lines. A change of width needs no more. */
  Lines: 2,
  /** Choosing fonts and glyphs. */
  Shaping: 4,
  /** Reading and resolving the text. */
  Text: 8,
  All: 15,
} as const;

/** What stands in for an element's authored text, as flags. */
export const TextOverride = { None: 0, SetText: 1, Resolver: 2 } as const;

/** Gives the text to show for a source text, or undefined to leave it as it is. */
export type TextResolver = (text: string, element: HTMLElement) => string | null | undefined;

/** Adds the stages that follow from the earliest in `flags`. */
export const withLaterStages = (flags: number) =>
  (1 << (32 - Math.clz32(flags & TextDirty.All))) - 1;

import type { StyledSource } from '../styling/styled-source.js';

/** Part of a text as it is copied or read aloud: each inline object is its `alt`. */
export function plainText({ text, markup }: StyledSource, start: number, end?: number): string {
  const alts = new Map(markup.objects.map(({ offset, object }) => [offset, object.alt]));
  return text.slice(start, end).replace(/\ufffc/g, (_, at: number) => alts.get(start + at) ?? '');
}

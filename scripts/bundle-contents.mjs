// Says which of our source files a user's bundle is made from.
import { existsSync, readFileSync } from 'node:fs';

/** What a bundle that has only labels must not have: Lit, the elements, flexbox, and the code for pages. */
const NOT_FOR_LABELS = /@lit\/|(^|\/)elements\/|src\/(dom|flex|tree|layout)\//;

/** `files` are the bundled files. Each of the build's has a source map, and counts whole. */
export function strangersToLabels(files) {
  const sources = files.flatMap((file) =>
    existsSync(`${file}.map`) && !file.includes('@lit')
      ? JSON.parse(readFileSync(`${file}.map`, 'utf8')).sources
      : file,
  );
  if (!sources.some((source) => source.endsWith('labels/label.ts')))
    throw new Error('The bundle has no Label.');
  return sources.filter((source) => NOT_FOR_LABELS.test(source.replaceAll('\\', '/')));
}

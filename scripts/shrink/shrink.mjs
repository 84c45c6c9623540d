// Takes: the source, with its types.
// Gives: each module as JavaScript that does the same in fewer bytes, in ways that no minifier can.
import { resolve } from 'node:path';
import { withConstantsInlined } from './constants.mjs';
import { withoutAssignedFields } from './fields.mjs';
import { esbuildOptionsFor, shortNames } from './short-names.mjs';

/** Where the build notes the short name that it gave each property. */
export const SHORT_NAMES = '.cache/short-names.json';

/** A module's steps are `load`, esbuild with `esbuildOptions`, and `finish`. */
export function shrinker(source) {
  const names = shortNames(source);
  const texts = new Map(
    source.files.map((file) => [
      resolve(file.fileName),
      withConstantsInlined(file, source.checker),
    ]),
  );
  return {
    names,
    /** Gives undefined for a module that is not ours. */
    load: (path) => texts.get(path),
    esbuildOptions: esbuildOptionsFor(names),
    finish: (code) => withoutAssignedFields(code, names),
  };
}

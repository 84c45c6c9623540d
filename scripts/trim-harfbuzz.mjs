// HarfBuzz's WebAssembly without the functions that we never call, which saves 12 kB gzipped.
import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../src/font/faces/', import.meta.url);

/** Every call to HarfBuzz is in these, written as `hb.name`. */
export const CALLERS = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.ts'))
  .map((name) => new URL(name, FOLDER));

export async function trimHarfBuzz(bytes) {
  const { default: binaryen } = await import('binaryen');
  const used = new Set(
    CALLERS.flatMap((file) => readFileSync(file, 'utf8').match(/(?<=\bhb\.)\w+/g) ?? []),
  );
  const module = binaryen.readBinary(bytes);
  const { MutableGlobals, SignExt, NontrappingFPToInt, BulkMemory, BulkMemoryOpt } =
    binaryen.Features;
  module.setFeatures(MutableGlobals | SignExt | NontrappingFPToInt | BulkMemory | BulkMemoryOpt);
  for (let index = module.getNumExports() - 1; index >= 0; index--) {
    const { name } = binaryen.getExportInfo(module.getExportByIndex(index));
    if (!used.has(name)) module.removeExport(name);
  }
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(2);
  module.optimize();
  // With its control flow rebuilt, a second round finds a little more.
  module.runPasses(['flatten', 'rereloop']);
  module.optimize();
  module.optimize();
  if (!module.validate()) throw new Error('Trimming HarfBuzz gave a module that is not valid.');
  return module.emitBinary();
}

// Writes THIRD-PARTY-LICENSES.txt beside a bundle. licenses/ has the texts that no package carries.
import { existsSync, readFileSync } from 'node:fs';
import license from 'rollup-plugin-license';

/** What ships as a file of its own, which the bundler does not trace to a package. */
const ASSETS = {
  'HarfBuzz (harfbuzz.wasm)': 'licenses/harfbuzz.txt',
  'harfbuzzjs (harfbuzz.wasm)': 'node_modules/harfbuzzjs/LICENSE',
  'Inter (inter*.woff)': 'node_modules/inter-ui/LICENSE.txt',
};

const notice = (title, text) => `${title}\n\n${text.trim()}\n`;

function textOf({ name, licenseText }) {
  const kept = `licenses/${name}.txt`;
  if (existsSync(kept)) return readFileSync(kept, 'utf8');
  if (!licenseText) throw new Error(`${name} has no licence text. Put it in ${kept}.`);
  return licenseText;
}

function template(packages) {
  return [
    ...packages.map((each) => notice(`${each.name} ${each.version}`, textOf(each))),
    ...Object.entries(ASSETS).map(([title, file]) => notice(title, readFileSync(file, 'utf8'))),
  ].join(`\n${'='.repeat(80)}\n\n`);
}

export const licenses = (dir) =>
  license({ thirdParty: { output: { file: `${dir}/THIRD-PARTY-LICENSES.txt`, template } } });

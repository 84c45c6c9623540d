// Lists the test files of `npm test`, and says what each needs.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** The files among `paths` and in the folders among them. */
export function findTestFiles(paths) {
  const all = readdirSync('test', { recursive: true })
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => join('test', name))
    .sort();
  const within = (path) => {
    const found = all.filter((file) => (file + sep).startsWith(relative('.', path) + sep));
    if (found.length === 0) throw new Error(`${path} is no *.test.js file, and holds none.`);
    return found;
  };
  return [...new Set(paths.flatMap(within))];
}

/** A script of the tests, as an import or a script tag names it. */
const SCRIPT = /(?<=['"`])(\.\.?|\/test)\/[\w./-]+\.js/g;

/** Whether a file, or a script of the tests that it loads, has a match. */
function mentions(testFile, pattern) {
  const files = new Set([testFile]);
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    if (pattern.test(text)) return true;
    for (const name of text.match(SCRIPT) ?? []) {
      const path = join(name.startsWith('/') ? '.' : dirname(file), name);
      if (path.startsWith(`test${sep}`) && existsSync(path)) files.add(path);
    }
  }
  return false;
}

export const runsInNode = (file) => file.endsWith('.node.test.js');
export const needsBuild = (file) => mentions(file, /[.'"`]\/dist\//);
export const hasLongRuns = (file) => mentions(file, /\/long-runs\.js/);

// The names that belong to the language, the DOM or a dependency.
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { isMember, isOurs, nameOf, walk } from './syntax.mjs';

function declaredNames(program) {
  const names = [];
  for (const file of program.getSourceFiles().filter((each) => !isOurs(each))) {
    walk(file, (node) => {
      // A global is a property of the window, and an export is one of its module.
      if (isMember(node) || ts.isDeclarationStatement(node) || ts.isVariableDeclaration(node))
        names.push(nameOf(node));
    });
  }
  return names;
}

function importedPackages(files) {
  const specifiers = files.flatMap((file) => ts.preProcessFile(file.text).importedFiles);
  const bare = specifiers.map(({ fileName }) => fileName).filter((name) => !name.startsWith('.'));
  return [...new Set(bare)];
}

/** A package's types may leave names out. Asked to shorten all of them, esbuild lists them. */
function namesInCode(packages) {
  // Inside `try`, esbuild lets a package of types alone go unresolved.
  const contents = packages.map((name) => `try { require('${name}') } catch {}`).join('\n');
  const { mangleCache } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    write: false,
    format: 'esm',
    external: ['module', 'node:*'],
    logLevel: 'error',
    mangleProps: /./,
    mangleQuoted: true,
    mangleCache: {},
  });
  return Object.keys(mangleCache);
}

export function foreignNames({ program, files }) {
  return new Set([...declaredNames(program), ...namesInCode(importedPackages(files))]);
}

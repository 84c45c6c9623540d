// The manual's scripts, against the built package.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { blocksIn } from './blocks.mjs';

const blocks = blocksIn('js', 'ts');

/** A program in which each block is a module of the project, so that `glyphframe` resolves. */
function programOf(files) {
  const options = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    allowJs: true,
    checkJs: true,
    strict: false,
    skipLibCheck: true,
    noEmit: true,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files.get(resolve(name))?.code ?? readFile(name);
  return ts.createProgram([...files.keys()], options, host);
}

const files = new Map(
  blocks.map((block, index) => [resolve(`example-${index}.${block.language}`), block]),
);
const program = programOf(files);

test('the manual has scripts', () => assert.ok(blocks.length > 10));

for (const [name, { place }] of files) {
  test(`${place} type-checks`, () => {
    const file = program.getSourceFile(name);
    const problems = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    assert.deepEqual(
      problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
      [],
    );
  });
}

// A script that needs no page, and says in comments what it logs, is run too.
for (const { code, language, place } of blocks) {
  const logged = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  const needsPage = /\bdocument\b|'glyphframe(\/three)?'|loadFont\(/.test(code);
  if (language !== 'js' || needsPage || logged.length === 0) continue;
  test(`${place} logs what it says`, () => {
    const output = execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
      encoding: 'utf8',
    });
    assert.deepEqual(output.trimEnd().split('\n'), logged);
  });
}

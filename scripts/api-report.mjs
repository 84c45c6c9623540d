// Writes api-report.txt: the public API of the last build, one fact a line. A line that a change
// takes away or alters is a break, unless the new line accepts all that the old one did.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const REPORT = 'api-report.txt';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const printer = ts.createPrinter({ removeComments: true });

function print(node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?|;$/g, '')
    .replace(/import\("[^"]*"\)\./g, '')
    .replace(/\s+/g, ' ');
}

const isPublic = (member) =>
  !(member.name && ts.isPrivateIdentifier(member.name)) &&
  !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);

/** A class or an interface gives a line for its head and one for each member. */
function linesOf(declaration) {
  if (!ts.isClassDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration)) {
    return [print(declaration)];
  }
  const { name, members, heritageClauses = [] } = declaration;
  const kind = ts.isClassDeclaration(declaration) ? 'class' : 'interface';
  return [
    [kind, name.text, ...heritageClauses.map((clause) => print(clause).trim())].join(' '),
    ...members.filter(isPublic).map((member) => `${name.text} › ${print(member)}`),
  ];
}

function exportLines() {
  const { name, exports } = readJson('package.json');
  const entries = Object.entries(exports)
    .filter(([path, target]) => target.types && !path.includes('*'))
    .map(([path, { types }]) => [name + path.slice(1), resolve(types)]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const targetOf = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = (declaration) =>
    resolve(declaration.getSourceFile().fileName).startsWith(resolve('dist'));

  // A type that no entry exports is still public when an export mentions it.
  const reached = new Set();
  const reach = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const target = symbol && targetOf(symbol);
    const { Class, Interface, TypeAlias } = ts.SymbolFlags;
    if (target?.flags & (Class | Interface | TypeAlias) && target.declarations.every(isOurs)) {
      reached.add(target);
    }
    ts.forEachChild(node, reach);
  };

  const lines = [];
  for (const [entry, file] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    for (const symbol of module ? checker.getExportsOfModule(module) : []) {
      lines.push(`${entry} exports ${symbol.name}`);
      reached.add(targetOf(symbol));
    }
  }
  for (const { declarations } of reached) {
    declarations.forEach(reach);
    lines.push(...declarations.flatMap(linesOf));
  }
  return lines;
}

function elementLines() {
  const kinds = {
    attributes: 'attribute',
    events: 'event',
    cssStates: 'state',
    cssParts: 'part',
    cssProperties: 'CSS property',
  };
  return readJson('custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .flatMap((element) =>
      Object.entries(kinds).flatMap(([list, kind]) =>
        (element[list] ?? []).map(({ name }) => `<${element.tagName}> ${kind} ${name}`),
      ),
    );
}

export const apiLines = () => [...new Set([...elementLines(), ...exportLines()])].sort();

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(REPORT, `${apiLines().join('\n')}\n`);
}

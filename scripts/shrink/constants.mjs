// Puts numbers in the place of the constants that name them. Minifiers do not, across modules.
import ts from 'typescript';
import { isOurs, targetOf, walk } from './syntax.mjs';

/** A longer number costs more than a minified name. */
const MAX_DIGITS = 4;

const isModuleConstant = (node) =>
  ts.isVariableDeclaration(node) &&
  ts.isVarConst(node) &&
  ts.isSourceFile(node.parent.parent.parent);

/** Whether it is `const SIZE = 4`, or a member of `const Mark = { Style: 16 } as const`. */
function isConstant(declaration) {
  if (!ts.isPropertyAssignment(declaration)) return isModuleConstant(declaration);
  const table = declaration.parent.parent;
  return ts.isConstAssertion(table) && isModuleConstant(table.parent);
}

/** The digits that an expression always comes to, if it names a constant. */
function digitsOf(node, checker) {
  const declarationOf = (each) =>
    targetOf(checker.getSymbolAtLocation(each), checker)?.valueDeclaration;
  const declaration = declarationOf(node);
  const value = declaration?.initializer;
  if (!value || !ts.isNumericLiteral(value) || !isOurs(value) || !isConstant(declaration)) return;
  // Another object can have the table's type.
  const isDirect =
    ts.isIdentifier(node) || declarationOf(node.expression) === declaration.parent.parent.parent;
  return isDirect && value.text.length <= MAX_DIGITS ? value.text : undefined;
}

/** Whether a number can stand there: not as a name, nor before a dot. */
const isValue = (node) => node !== node.parent.name && !ts.isPropertyAccessExpression(node.parent);

/** The text of a file. All else stays in its line and column, so no source map is needed. */
export function withConstantsInlined(file, checker) {
  let { text } = file;
  walk(file, (node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isPartOfTypeNode(node))
      return false;
    if (!(ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) || !isValue(node)) return;
    if (node === node.parent.propertyName) return;
    const digits = digitsOf(node, checker);
    const name = node.getText();
    if (!digits || digits.length > name.length || name.includes('\n')) return;
    text = text.slice(0, node.getStart()) + digits.padEnd(name.length) + text.slice(node.end);
    return false;
  });
  return text;
}

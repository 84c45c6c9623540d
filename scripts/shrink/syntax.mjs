// Small helpers over TypeScript's syntax trees and types.
import ts from 'typescript';

/** Calls `visit` for a node and all within it. `visit` returns false to leave out what is within. */
export function walk(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => void walk(child, visit));
}

export const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

/** Whether a node declares a member of a class, an interface or an object type. */
export const isMember = (node) =>
  !!node.parent &&
  (((ts.isClassElement(node) || ts.isTypeElement(node)) &&
    !ts.isObjectLiteralExpression(node.parent)) ||
    ts.isParameterPropertyDeclaration(node, node.parent));

/** The name that a declaration spells out, if it has one that is not `#private`. */
export const nameOf = ({ name }) => (name && ts.isIdentifier(name) ? name.text : undefined);

/** Whether a string names a property that it creates. esbuild shortens it with the property. */
export const isMarkedAsKey = (node) =>
  ts.isStringLiteral(node) && node.getFullText().includes('/* @__KEY__ */');

export const targetOf = (symbol, checker) =>
  symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The types of a union or an intersection, or else the type alone. */
export const partsOf = (type) =>
  type.isUnionOrIntersection() ? type.types.flatMap(partsOf) : [type];

// The names of objects that are handled by their keys, and those used where no type declares them.
import ts from 'typescript';
import { isMember, nameOf, partsOf, walk } from './syntax.mjs';

/** Calls that list the keys of their first argument, or take one as a value. */
const REFLECTION = /^(Reflect\.|Object\.(hasOwn|getOwnProp|defineProp)|JSON\.stringify|Proxy$)/;
/** Calls that list only those that are enumerable, as a class's methods and accessors are not. */
const LISTING = /^Object\.(keys|entries)$/;

const isEnumerable = ({ valueDeclaration: node }) =>
  !(node && ts.isFunctionLike(node) && ts.isClassLike(node.parent));

const isIn = (node) =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword;

export function reflectedNames({ checker, files }, candidates) {
  const names = new Set();
  const typeOf = (node) => checker.getTypeAtLocation(node);

  const membersOf = (type) =>
    partsOf(checker.getBaseConstraintOfType(type) ?? type).flatMap((part) => part.getProperties());

  function keepKeys(type) {
    for (const { name } of membersOf(type)) names.add(name);
  }

  function keepListed(object) {
    for (const { name } of membersOf(typeOf(object)).filter(isEnumerable)) names.add(name);
  }

  /** For an object and an expression that gives one of its keys. */
  function keepKey(object, key) {
    for (const type of partsOf(typeOf(key))) {
      if (type.isStringLiteral()) names.add(type.value);
      else if (!(type.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike)))
        keepKeys(typeOf(object));
    }
  }

  /** Another copy of the library can get at what lies under a symbol, or at the items of that. */
  function keepShared(value) {
    for (const type of partsOf(typeOf(value))) {
      keepKeys(type);
      if (type.objectFlags & ts.ObjectFlags.Reference)
        checker.getTypeArguments(type).forEach(keepKeys);
    }
  }

  function keepUndeclared(name, getType) {
    if (!candidates.has(name) || names.has(name)) return;
    const type = getType();
    const parts = type ? partsOf(checker.getBaseConstraintOfType(type) ?? type) : [];
    if (!parts.some((part) => part.getProperty(name)?.declarations?.some(isMember)))
      names.add(name);
  }

  function visit(node) {
    const { parent, expression } = node;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      // A module's exports keep their names.
      if (ts.isImportCall(node)) keepKeys(checker.getAwaitedType(typeOf(node)));
      else if (LISTING.test(expression.getText())) keepListed(node.arguments[0]);
      else if (REFLECTION.test(expression.getText())) keepKeys(typeOf(node.arguments[0]));
    } else if (ts.isNamespaceImport(node)) {
      keepKeys(typeOf(node.name));
    } else if (ts.isElementAccessExpression(node)) {
      keepKey(expression, node.argumentExpression);
      if (typeOf(node.argumentExpression).flags & ts.TypeFlags.ESSymbolLike) keepShared(node);
    } else if (ts.isForInStatement(node)) {
      keepKeys(typeOf(expression));
    } else if (isIn(node) && !ts.isPrivateIdentifier(node.left)) {
      keepKey(node.right, node.left);
    } else if (ts.isPropertyAccessExpression(node)) {
      keepUndeclared(node.name.text, () => typeOf(expression));
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent)) {
      const key = node.propertyName ?? node.name;
      if (ts.isComputedPropertyName(key)) keepKey(parent, key.expression);
      else if (!node.dotDotDotToken) keepUndeclared(key.text, () => typeOf(parent));
    } else if (ts.isObjectLiteralExpression(node)) {
      // A literal that no type describes may be a table.
      for (const name of node.properties.map(nameOf))
        keepUndeclared(name, () => checker.getContextualType(node));
    }
  }

  for (const file of files) walk(file, visit);
  return names;
}

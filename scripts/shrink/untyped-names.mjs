// The names of plain data that crosses into code where the types no longer tell what is done with
// its keys, or that comes from there: `any`, `unknown`, `object`, a record, or a generic function.
import ts from 'typescript';
import { isOurs, partsOf, walk } from './syntax.mjs';

const { TypeFlags } = ts;

const isClass = (type) => !!(type.symbol?.flags & ts.SymbolFlags.Class);
const isLiteral = (type) => !!(type.symbol?.flags & ts.SymbolFlags.ObjectLiteral);
const isObject = (type) => !!(type.flags & TypeFlags.Object);

/** Whether any string may be used as a key of it. */
const isRecord = (type) => !!(type.flags & TypeFlags.Any || type.getStringIndexType());
const isOpaque = (type) => !!(type.flags & (TypeFlags.Unknown | TypeFlags.NonPrimitive));
const isGeneric = (type) =>
  partsOf(type).some((part) => part.isTypeParameter() || part.aliasTypeArguments?.some(isGeneric));

const ownMembersOf = (type) =>
  type.getProperties().filter(({ declarations }) => declarations?.some(isOurs) ?? true);

const isCall = (node) => ts.isCallExpression(node) || ts.isNewExpression(node);

/** Whether an expression's value goes where a type may be asked of it. */
function isHandedOn(node) {
  const { parent } = node;
  if (!parent || !ts.isExpression(node) || ts.isLiteralExpression(node)) return false;
  if (isCall(parent)) return node !== parent.expression;
  // A pattern asks for `any` in each place, but its variables get the types that the value has.
  if (ts.isVariableDeclaration(parent) && !parent.type) return false;
  if (ts.isBinaryExpression(parent))
    return node === parent.right && ts.isAssignmentOperator(parent.operatorToken.kind);
  return (
    node === parent.initializer ||
    node === parent.body ||
    ts.isReturnStatement(parent) ||
    ts.isYieldExpression(parent) ||
    ts.isAsExpression(parent)
  );
}

export function untypedNames({ checker, files }) {
  const names = new Set();
  const typeOf = (node) => checker.getTypeAtLocation(node);
  const argumentsOf = (type) =>
    type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];

  const kept = new Set();
  /** To any depth, but for instances of our classes, which no other code makes or takes for data. */
  function keepData(type) {
    for (const part of partsOf(type)) {
      if (!isObject(part) || isClass(part) || kept.has(part)) continue;
      kept.add(part);
      argumentsOf(part).forEach(keepData);
      for (const index of checker.getIndexInfosOfType(part)) keepData(index.type);
      for (const member of ownMembersOf(part)) {
        names.add(member.name);
        keepData(checker.getTypeOfSymbol(member));
      }
    }
  }

  const followed = new Map();
  /** A value of one type is taken for another. */
  function follow(from, to) {
    if (from === to || followed.get(from)?.has(to)) return;
    followed.set(from, (followed.get(from) ?? new Set()).add(to));
    if (from.isUnion()) return from.types.forEach((part) => follow(part, to));
    if (to.isUnion()) {
      if (!to.types.includes(from)) for (const part of to.types) follow(from, part);
    } else if ([from, to].some((type) => isRecord(type) || isOpaque(type))) {
      [from, to].forEach(keepData);
      if (isObject(to) && isRecord(to)) for (const { name } of ownMembersOf(from)) names.add(name);
    } else if (!isClass(to) && [from, to].every((type) => partsOf(type).some(isObject))) {
      followParts(from, to);
    }
  }

  function followParts(from, to) {
    const wanted = argumentsOf(to);
    argumentsOf(from).forEach((item, index) => {
      if (wanted.length > 0) follow(item, wanted[from.target === to.target ? index : 0]);
    });
    const [made, asked] = [from, to].map((type) => type.getCallSignatures()[0]?.getReturnType());
    if (made && asked) follow(made, asked);
    // A short name could pass for a member that is left out, such as the `a` of a matrix.
    if (
      to.getProperties().some(({ name }) => name.length <= 2 && !from.getProperty(name)) &&
      checker.isTypeAssignableTo(from, to)
    )
      for (const { name } of ownMembersOf(from)) names.add(name);
    for (const member of ownMembersOf(to)) {
      const given = from.getProperty(member.name);
      if (given) follow(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(member));
      // The value may be a user's, with a member of its own that has the short name.
      else if (!isLiteral(from) && !isClass(from) && member.flags & ts.SymbolFlags.Optional)
        names.add(member.name);
    }
  }

  function keepGenericArguments(call) {
    const { declaration } = checker.getResolvedSignature(call);
    if (!declaration || !isOurs(declaration)) return;
    call.arguments?.forEach((argument, index) => {
      const parameter = declaration.parameters[index];
      if (parameter && isGeneric(typeOf(parameter))) keepData(typeOf(argument));
    });
  }

  for (const file of files) {
    walk(file, (node) => {
      if (isCall(node)) keepGenericArguments(node);
      const wanted = isHandedOn(node) && checker.getContextualType(node);
      if (wanted) follow(typeOf(node), wanted);
    });
  }
  return names;
}

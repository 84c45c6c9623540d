// The names that users' code can spell, or could collide with.
import ts from 'typescript';
import { isMember, isOurs, nameOf, partsOf, targetOf, walk } from './syntax.mjs';

const isHidden = (node) =>
  ts.isInternalDeclaration(node) ||
  (node.name && ts.isPrivateIdentifier(node.name)) ||
  (!ts.isParameter(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);

/**
 * Every member of every type that the entries lead to. That takes in the private and `@internal`
 * ones, since a subclass may have a member `a` of its own, but not the types that only those name.
 */
export function publicNames({ checker, files, entries }) {
  const names = new Set();
  const reached = new Set();

  function reachMember(symbol) {
    names.add(symbol.name);
    if (symbol.declarations?.every((each) => !isOurs(each) || isHidden(each))) return;
    reach(checker.getTypeOfSymbol(symbol));
  }

  function reachSignature(signature) {
    if (signature.declaration && isHidden(signature.declaration)) return;
    signature.typeParameters?.forEach(reach);
    for (const parameter of signature.parameters) reach(checker.getTypeOfSymbol(parameter));
    reach(signature.getReturnType());
    reach(checker.getTypePredicateOfSignature(signature)?.type);
  }

  function reach(type) {
    if (!type || reached.has(type)) return;
    reached.add(type);
    type.aliasTypeArguments?.forEach(reach);
    if (type.isUnionOrIntersection()) return type.types.forEach(reach);
    if (type.flags & ts.TypeFlags.Instantiable) return reach(checker.getBaseConstraintOfType(type));
    if (!(type.flags & ts.TypeFlags.Object)) return;
    if (type.objectFlags & ts.ObjectFlags.Reference) {
      checker.getTypeArguments(type).forEach(reach);
      if (type.target !== type) return reach(type.target);
    }
    const isNamed = type.objectFlags & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Tuple);
    if (isNamed && !type.symbol?.declarations.some(isOurs)) return;
    type.getBaseTypes()?.forEach(reach);
    type.getProperties().forEach(reachMember);
    [...type.getCallSignatures(), ...type.getConstructSignatures()].forEach(reachSignature);
    for (const index of checker.getIndexInfosOfType(type)) reach(index.type);
  }

  for (const entry of entries) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(entry))) {
      const symbol = targetOf(exported, checker);
      if (symbol.flags & ts.SymbolFlags.Value) reach(checker.getTypeOfSymbol(symbol));
      if (symbol.flags & ts.SymbolFlags.Type) reach(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }

  // `declare global` adds to what every user sees.
  for (const statement of files.flatMap((file) => file.statements)) {
    if (!ts.isModuleDeclaration(statement)) continue;
    walk(statement, (node) => {
      if (!isMember(node) && !ts.isVariableDeclaration(node)) return;
      names.add(nameOf(node));
      reach(checker.getTypeAtLocation(node));
    });
  }

  /** An element or a mesh is in users' hands even if its class is not. */
  const isShared = (type) =>
    partsOf(type).some(
      (part) =>
        reached.has(part.target ?? part) ||
        !part.symbol?.declarations.some(isOurs) ||
        (part.target ?? part).getBaseTypes()?.some(isShared),
    );
  for (const file of files) {
    walk(file, (node) => {
      if (!ts.isClassLike(node)) return;
      const type = checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(node).symbol);
      if (isShared(type)) for (const { name } of type.getProperties()) names.add(name);
    });
  }
  return names;
}

// Chooses the properties whose names the build shortens. A name is shortened everywhere in our
// modules or nowhere, so one doubtful use anywhere keeps it.
import ts from 'typescript';
import { foreignNames } from './foreign-names.mjs';
import { publicNames } from './public-names.mjs';
import { reflectedNames } from './reflected-names.mjs';
import { spelledNames } from './spelled-names.mjs';
import { isMarkedAsKey, isMember, nameOf, walk } from './syntax.mjs';
import { untypedNames } from './untyped-names.mjs';

/** Each gives names that must stay. */
const RULES = [publicNames, foreignNames, spelledNames, reflectedNames, untypedNames];

/** The commonest in minified code come first, since they cost the fewest bits. */
const LETTERS = [...'etnrisoalcudfhpmgvbywxkjqzSCTEMPOADLRNIWFBHVUGKXYZJQ_$'];

const isCreation = (node) =>
  ts.isObjectLiteralExpression(node.parent) ||
  ((ts.isClassLike(node.parent) || ts.isParameter(node)) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient));

/** Our files in the order that they run, so that those of the first entry lie together. */
function filesInOrder({ checker, entries, files }) {
  const [seen, ordered] = [new Set(), []];
  const add = (file) => {
    if (!files.includes(file) || seen.has(file)) return;
    seen.add(file);
    for (const { moduleSpecifier, importClause } of file.statements) {
      if (moduleSpecifier && !importClause?.isTypeOnly)
        add(checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration);
    }
    ordered.push(file);
  };
  [...entries, ...files].forEach(add);
  return ordered;
}

/** Every property name in the source, and those that a type of ours declares and our code creates. */
function collectNames(source) {
  const [used, declared, created] = [new Set(), new Set(), new Set()];
  for (const file of filesInOrder(source)) {
    walk(file, (node) => {
      if (ts.isBindingElement(node)) used.add((node.propertyName ?? node.name).text);
      if (isMarkedAsKey(node)) created.add(node.text);
      const name = nameOf(node);
      if (!name) return;
      if (ts.isPropertyAccessExpression(node)) used.add(name);
      if (isMember(node)) declared.add(name);
      if ((isMember(node) || ts.isObjectLiteralElement(node)) && isCreation(node))
        created.add(name);
    });
  }
  return {
    all: new Set([...used, ...declared, ...created]),
    own: new Set([...used].filter((name) => declared.has(name) && created.has(name))),
  };
}

function* freeNames(taken) {
  for (let names = LETTERS; ; names = names.flatMap((name) => LETTERS.map((next) => next + name)))
    yield* names.filter((name) => !taken.has(name));
}

/** A map from each name that can be shortened to its short one. */
export function shortNames(source) {
  const { all, own } = collectNames(source);
  const kept = new Set(RULES.flatMap((rule) => [...rule(source, own)]));
  const free = freeNames(all);
  const names = [...own].filter((name) => name.length > 2 && !kept.has(name));
  return new Map(names.map((name) => [name, free.next().value]));
}

/** The options that have esbuild apply such a map. */
export const esbuildOptionsFor = (names) => ({
  mangleProps: new RegExp(`^(${[...names.keys()].join('|').replaceAll('$', '\\$')})$`),
  mangleCache: Object.fromEntries(names),
});

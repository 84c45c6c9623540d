// Drops the declaration of a class's field when its constructor assigns it whatever happens.
import ts from 'typescript';
import { nameOf, walk } from './syntax.mjs';

/** The names in the run of `this.name = …` that a constructor has before anything can leave it. */
function assignedBy({ body }) {
  const names = new Set();
  for (const statement of body.statements) {
    if (ts.isVariableStatement(statement)) continue;
    if (!ts.isExpressionStatement(statement)) break;
    let { expression } = statement;
    for (; ts.isAssignmentExpression(expression, true); expression = expression.right)
      if (ts.isThisProperty(expression.left)) names.add(nameOf(expression.left));
  }
  return names;
}

/** For JavaScript. All else stays in its line and column, so no source map is needed. */
export function withoutAssignedFields(code, shortened = new Map()) {
  if (!code.includes('constructor(')) return code;
  walk(ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true), (node) => {
    // With no declaration, an assignment would run a setter that a base class has.
    if (!ts.isClassLike(node) || node.heritageClauses) return;
    const constructor = node.members.find(ts.isConstructorDeclaration);
    const assigned = constructor ? assignedBy(constructor) : new Set();
    for (const field of node.members.filter(ts.isPropertyDeclaration)) {
      // esbuild declares a constructor's parameter by its long name, and assigns the short one.
      const isAssigned = assigned.has(nameOf(field)) || shortened.has(nameOf(field));
      if (field.initializer || field.modifiers || !nameOf(field) || !isAssigned) continue;
      code = code.slice(0, field.getStart()) + ' '.repeat(field.getWidth()) + code.slice(field.end);
    }
  });
  return code;
}

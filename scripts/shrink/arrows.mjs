// Writes a chunk's functions as arrows, which are shorter, wherever nothing can tell the difference.
import ts from 'typescript';
import { walk } from './syntax.mjs';

const OWN_CONTEXT = /\b(this|arguments|new\.target)\b/;

function namesIn(statement) {
  const names = new Set();
  walk(statement, (node) => void (ts.isIdentifier(node) && names.add(node.text)));
  return names;
}

/** The functions that are hoisted for a reason: a statement before them may lead to a call. */
function neededEarly(statements) {
  const functions = new Map(
    statements.filter(ts.isFunctionDeclaration).map((each) => [each.name?.text, each]),
  );
  const [reached, early] = [new Set(), new Set()];
  for (const statement of statements) {
    if (ts.isFunctionDeclaration(statement)) continue;
    const names = namesIn(statement);
    for (const name of names) {
      const target = functions.get(name);
      if (!target || reached.has(target)) continue;
      reached.add(target);
      if (target.pos > statement.pos) early.add(target);
      namesIn(target).forEach(names.add, names);
    }
  }
  return early;
}

/** For a chunk that is in no cycle of imports. All stays in its line, so no source map is needed. */
export function withArrows(code) {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);
  const early = neededEarly(file.statements);
  for (const each of file.statements.filter(ts.isFunctionDeclaration).reverse()) {
    const { name, body, modifiers, asteriskToken } = each;
    if (early.has(each) || modifiers || asteriskToken || OWN_CONTEXT.test(each.getText())) continue;
    if (new RegExp(`\\bnew ${name.text}\\b`).test(code)) continue;
    const parameters = code.slice(name.end, body.getStart()).trimEnd();
    const arrow = `const   ${name.text}=${parameters}=>${body.getText()};`;
    code = code.slice(0, each.getStart()) + arrow + code.slice(each.end);
  }
  return code;
}

// The names that a string in the source spells, or that a template or a sum of strings could.
import ts from 'typescript';
import { isMarkedAsKey, partsOf, walk } from './syntax.mjs';

const isSum = (node) =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;

/** The pieces of a template or a sum, in order. One that is not written out is undefined. */
function piecesOf(node) {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (isSum(node)) return [node.left, node.right].flatMap(piecesOf);
  if (!ts.isTemplateExpression(node)) return [undefined];
  const rest = node.templateSpans.flatMap(({ literal }) => [undefined, literal.text]);
  return [node.head.text, ...rest];
}

/** What a text such as `${side}Width` could come to, if that can be a name at all. */
function patternOf(node) {
  const pieces = piecesOf(node);
  if (!/^\w+$/.test(pieces.join(''))) return undefined;
  // What is filled in makes whole words, so `${count}s` does not stand for every plural.
  const gap = (index) => (/^[a-z]/.test(pieces[index + 1] ?? '') ? '\\b' : '.*');
  // Nor does `a${letter}` stand for every name that starts so.
  const start = pieces[0]?.length === 1 ? '(?!.[a-z])' : '';
  return new RegExp(`^${start}${pieces.map((piece, index) => piece ?? gap(index)).join('')}$`);
}

const isSplit = ({ parent }) =>
  ts.isPropertyAccessExpression(parent) && parent.name.text === 'split';

export function spelledNames({ checker, files }, candidates) {
  const names = new Set();
  for (const file of files) {
    walk(file, (node) => {
      if (ts.isLiteralTypeNode(node) || isMarkedAsKey(node)) return false;
      if (ts.isStringLiteralLike(node)) {
        for (const word of isSplit(node) ? node.text.split(/\W/) : [node.text]) names.add(word);
      } else if (ts.isTemplateExpression(node) || isSum(node)) {
        const pattern = patternOf(node);
        if (!pattern) return;
        const types = partsOf(checker.getTypeAtLocation(node));
        if (types.every((type) => type.isStringLiteral()))
          for (const { value } of types) names.add(value);
        else for (const name of candidates) if (pattern.test(name)) names.add(name);
      }
    });
  }
  return names;
}

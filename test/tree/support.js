import { LayoutNode } from '../../src/layout.ts';
import { wordsAdapter } from '../flex/trees.js';

export function node(style, ...children) {
  const result = new LayoutNode(style);
  result.append(...children);
  return result;
}

export function leaf(adapter, style) {
  return Object.assign(new LayoutNode(style), { adapter });
}

/** A text leaf whose `requests` lists what it was asked. */
export function text(words, style) {
  const { measure } = wordsAdapter(words);
  const requests = [];
  const adapter = { measure: (request) => (requests.push(request), measure(request)) };
  return Object.assign(leaf(adapter, style), { requests });
}

/** Returns the list that the node's problems will go to. */
export function problemsOf(target) {
  const problems = [];
  target.owner = { report: (problem) => problems.push(problem) };
  return problems;
}

export const rectOf = ({ x, y, width, height }) => [x, y, width, height];

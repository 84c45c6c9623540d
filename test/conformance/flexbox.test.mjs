// Taffy's flex fixtures and known pitfalls, against the boxes that Chromium gave them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { boxesOf, buildNodes, firstDifference } from '../flex/trees.js';

const recorded = ({ box, children = [] }) => [box, ...children.flatMap(recorded)];

for (const [file, count] of [
  ['cases', 2376],
  ['pitfalls', 6],
]) {
  describe(`flexbox ${file}`, () => {
    const url = new URL(`../../../shared/data/flexbox/${file}.jsonl`, import.meta.url);
    const cases = readFileSync(url, 'utf8').trim().split('\n').map(JSON.parse);

    it(`has all ${count}`, () => assert.equal(cases.length, count));

    for (const { name, tree } of cases) {
      it(name, () => {
        const root = buildNodes(tree);
        root.layout();
        assert.equal(firstDifference(boxesOf(root), recorded(tree)), undefined);
      });
    }
  });
}

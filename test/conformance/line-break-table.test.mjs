import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { lineBreakRuns } from '../../scripts/text-dependencies.mjs';
import { RunTable } from '../../src/text/analysis/run-table.ts';

test('the table that the build gives linebreak agrees with its trie on every code point', async () => {
  const { trie, values, lengths } = await lineBreakRuns(
    fileURLToPath(import.meta.resolve('linebreak')),
  );
  const table = new RunTable(values, lengths);
  const codePoints = Array.from({ length: 0x110000 }, (_, codePoint) => codePoint);
  assert.deepEqual(
    codePoints.filter((codePoint) => table.get(codePoint) !== trie.get(codePoint)),
    [],
  );
});

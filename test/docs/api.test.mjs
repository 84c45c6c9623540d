import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { apiLines, REPORT } from '../../scripts/api-report.mjs';

const reported = readFileSync(REPORT, 'utf8').trimEnd().split(/\r?\n/);
const built = apiLines();
const missingFrom = (lines, others) => others.filter((line) => !lines.includes(line));

test('nothing in the API report is gone or changed', () => {
  const gone = missingFrom(built, reported);
  assert.deepEqual(gone, [], `These would break programs that use them:\n${gone.join('\n')}`);
});

test('the API report has all that is public', () => {
  const added = missingFrom(reported, built);
  assert.deepEqual(added, [], `Run \`npm run api\` to promise these:\n${added.join('\n')}`);
});

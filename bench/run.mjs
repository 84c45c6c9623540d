// Runs each benchmark in a process of its own. `npm run bench -- text` runs those that match.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const filter = process.argv[2] ?? '';
const folder = new URL('.', import.meta.url);

for (const name of readdirSync(folder)) {
  if (!name.endsWith('.bench.mjs') || !name.includes(filter)) continue;
  const file = fileURLToPath(new URL(name, folder));
  execFileSync(process.execPath, ['--expose-gc', file], { stdio: 'inherit' });
}

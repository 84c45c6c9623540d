// Cuts the default font, from inter-ui, into src/font/bundled.
import { mkdirSync } from 'node:fs';

mkdirSync(new URL('../src/font/bundled', import.meta.url), { recursive: true });

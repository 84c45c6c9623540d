// Lets Node import the source. Mocha loads this before the tests.
import { register } from 'node:module';

process.setSourceMapsEnabled(true);
register('./node-hooks.mjs', import.meta.url);

// drawText beside fillText, on canvases that are drawn without a GPU.
import { fileURLToPath } from 'node:url';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import * as text from '../dist/text.js';
import { URLS } from '../test/font/urls.js';
import { timeCases } from './draw-text/cases.js';
import { startDriver } from './driver.mjs';

const driver = await startDriver();
console.log(`µs for each label, in ${driver.version}`);
console.table(await driver.once('draw-text', 'run', URLS.noto).finally(driver.stop));

const file = new URL(`..${URLS.noto}`, import.meta.url);
GlobalFonts.registerFromPath(fileURLToPath(file), 'peer');
console.log('µs for each label, on @napi-rs/canvas');
console.table(
  timeCases(text, createCanvas(1000, 720).getContext('2d'), await text.loadFont(file), 'peer'),
);

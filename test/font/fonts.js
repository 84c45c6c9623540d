// The fonts that the tests use, each loaded once.
import { loadFont } from '../../src/text.ts';
import { URLS } from './urls.js';

const loaded = {};
const registered = {};

/** On the test server in a browser, and on disk in Node. */
const urlOf = (name) => new URL(`../..${URLS[name]}`, import.meta.url);

export const font = (name) => (loaded[name] ??= loadFont(urlOf(name)));
export const fonts = (...names) => Promise.all(names.map(font));
export const bytesOf = async (name) =>
  new Uint8Array(await (await fetch(URLS[name])).arrayBuffer());

/** Gives the browser the same files, and returns the `font-family` that selects them. */
export async function browserFamily(...names) {
  for (const name of names) {
    const weight = name === 'interVariable' ? '100 900' : 'normal';
    registered[name] ??= new FontFace(`test-${name}`, `url(${URLS[name]})`, { weight }).load();
    document.fonts.add(await registered[name]);
  }
  return names.map((name) => `test-${name}`).join(', ');
}

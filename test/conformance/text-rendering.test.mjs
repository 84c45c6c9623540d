// Unicode's text-rendering-tests, through the public interface. A case passes when every glyph
// has the expected outline and place, to the suite's own tolerance of 1/1000 em.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { layoutText, loadFont, PathCommand } from '../../src/text.ts';

const DATA = new URL('../../../shared/data/text-rendering/', import.meta.url);
const EM = 1000;
const TOLERANCE = 1;

const attribute = (tag, name) =>
  new RegExp(`\\s${name}="([^"]*)"`)
    .exec(tag)?.[1]
    .replace(/&#(x?)(\w+);/g, (_, hex, code) =>
      String.fromCodePoint(parseInt(code, hex ? 16 : 10)),
    );

function casesIn(html) {
  return Array.from(html.matchAll(/(<td class="expected"[^>]*>)([^]*?)<\/td>/g), ([, td, svg]) => {
    const symbols = svg.matchAll(/<symbol id="([^"]*)"[^>]*>\s*<path d="([^"]*)"/g);
    const paths = new Map(Array.from(symbols, ([, id, path]) => [`#${id}`, path]));
    const axes = attribute(td, 'ft:var')?.split(';') ?? [];
    return {
      id: attribute(td, 'ft:id'),
      text: attribute(td, 'ft:render'),
      file: attribute(td, 'ft:font'),
      variations: axes.map((axis) => axis.split(':')).map(([tag, to]) => [tag.padEnd(4), +to]),
      width: Number(attribute(svg, 'viewBox').split(' ')[2]),
      glyphs: Array.from(svg.matchAll(/<use[^>]*>/g), ([use]) => ({
        origin: [Number(attribute(use, 'x')), Number(attribute(use, 'y'))],
        contours: contoursOfPath(paths.get(attribute(use, 'xlink:href'))),
      })),
    };
  });
}

// A contour is a list of segments, and a segment the coordinates of its points after the first.
function contoursOfPath(path) {
  return (path.match(/M[^M]*/g) ?? []).map((contour) => {
    const [start, ...segments] = contour
      .match(/[MLQC][^A-Z]*/g)
      .map((command) => command.match(/-?[\d.]+/g).map(Number));
    return withoutPoints([...segments, start]);
  });
}

function contoursOfOutline({ commands, coordinates }, scale) {
  // The suite's outlines are cut to whole numbers, and it compares them so.
  const values = Array.from(coordinates, (value) => Math.trunc(value * scale));
  const contours = [];
  for (const command of commands) {
    const segment = values.splice(0, 2 * Math.max(command, 1));
    if (command === PathCommand.Move) contours.push([]);
    else contours.at(-1).push(segment);
  }
  return contours.map(withoutPoints);
}

const near = (a, b, tolerance = TOLERANCE) =>
  a.length === b.length && a.every((value, i) => Math.abs(value - b[i]) <= tolerance);

/** Drops lines of no length, such as one that closes a contour already closed. */
function withoutPoints(segments) {
  return segments.filter((segment, i) => !near(segment, segments.at(i - 1).slice(-2), 1e-3));
}

/** Renderers start a contour at different points of it. */
const sameContour = (a, b) =>
  a.length === b.length &&
  a.some((_, turn) => a.every((segment, i) => near(segment, b[(i + turn) % b.length])));

function differenceIn({ text, variations, width, glyphs: expected }, font) {
  // The suite asks for the font's default instance, whatever its weight and optical size.
  const defaults = Object.entries(font.axes).map(([tag, axis]) => [tag, axis.default]);
  const fontVariations = Object.fromEntries([...defaults, ...variations]);
  const laid = layoutText(text, { fonts: [font], fontSize: EM, fontVariations });
  const inked = (glyphs) => glyphs.filter(({ contours }) => contours.some(({ length }) => length));
  const found = inked(
    Array.from(laid.glyphs(), (glyph) => ({
      origin: [glyph.x, laid.baseline - glyph.y],
      contours: contoursOfOutline(glyph.font.outline(glyph.id), EM / font.unitsPerEm),
    })),
  );
  if (found.length !== inked(expected).length) return `has ${found.length} glyphs`;
  for (const [i, { origin, contours }] of inked(expected).entries()) {
    const [ours, theirs] = [found[i].contours, contours].map((all) => all.filter((c) => c.length));
    if (ours.length !== theirs.length || !ours.every((c, j) => sameContour(c, theirs[j]))) {
      return `glyph ${i} has another outline`;
    }
    if (!near(found[i].origin, origin)) return `glyph ${i} is at ${found[i].origin}, not ${origin}`;
  }
  // The suite's width includes trailing spaces.
  const advance = Math.max(laid.width, laid.caretAt(text.length).x);
  return near([advance], [width]) ? undefined : `is ${advance} wide, not ${width}`;
}

test('text-rendering-tests: glyphs, places and outlines', async (context) => {
  const cases = readdirSync(new URL('testcases/', DATA)).flatMap((name) =>
    casesIn(readFileSync(new URL(`testcases/${name}`, DATA), 'utf8')),
  );
  const fonts = {};
  const misses = [];
  for (const each of cases) {
    fonts[each.file] ??= await loadFont(new URL(`fonts/${each.file}`, DATA));
    const difference = differenceIn(each, fonts[each.file]);
    if (!difference) continue;
    misses.push(each.id);
    context.diagnostic(`${each.id} ${difference}`);
  }
  context.diagnostic(`${cases.length - misses.length} of ${cases.length} cases pass`);
  assert.equal(cases.length, 369);
  assert.deepEqual(misses, []);
});

import { callback, hb } from './harfbuzz.js';

/** The commands of an outline. They take 1, 1, 2 and 3 points. */
export const PathCommand = { Move: 0, Line: 1, Quadratic: 2, Cubic: 3 } as const;

/** A glyph's shape, in font units with y up. Each contour ends on its first point. */
export interface Outline {
  readonly commands: Uint8Array;
  /** x and y of each command's points in turn, control points first. */
  readonly coordinates: Float32Array;
}

export const pointCountOf = (command: number) => Math.max(command, 1);

let commands: number[] = [];
let coordinates: number[] = [];
let recorder = 0;

function createRecorder(): number {
  const functions = hb.hb_draw_funcs_create();
  const setters = [
    hb.hb_draw_funcs_set_move_to_func,
    hb.hb_draw_funcs_set_line_to_func,
    hb.hb_draw_funcs_set_quadratic_to_func,
    hb.hb_draw_funcs_set_cubic_to_func,
  ];
  setters.forEach((set, command) => {
    const count = 2 * pointCountOf(command);
    // The points come between three pointers and a fourth.
    const record = callback(`iii${'f'.repeat(count)}i`, (...values) => {
      commands.push(command);
      for (let i = 0; i < count; i++) coordinates.push(values[3 + i]!);
    });
    set(functions, record, 0, 0);
  });
  return functions;
}

/** The outline of a glyph of a HarfBuzz font, with each coordinate multiplied by `scale`. */
export function drawOutline(font: number, glyph: number, scale: number): Outline {
  commands = [];
  coordinates = [];
  hb.hb_font_draw_glyph(font, glyph, (recorder ||= createRecorder()), 0);
  const scaled = new Float32Array(coordinates.length);
  for (let i = 0; i < scaled.length; i++) scaled[i] = coordinates[i]! * scale;
  return { commands: new Uint8Array(commands), coordinates: scaled };
}

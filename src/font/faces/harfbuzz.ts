// HarfBuzz's C interface, called directly. The wrapper in harfbuzzjs makes an object for every
// glyph, and loads its WebAssembly on import.
import { reasonOf } from '../files/font-error.js';
import { readBytes } from '../files/read.js';

type FunctionName =
  | 'malloc'
  | 'free'
  | '__wasm_call_ctors'
  | `hb_blob_${'create' | 'destroy' | 'get_length'}`
  | `hb_buffer_${'create' | 'add_utf16' | 'clear_contents'}`
  | `hb_buffer_get_${'length' | 'glyph_infos' | 'glyph_positions'}`
  | `hb_buffer_set_${'direction' | 'script' | 'language' | 'flags'}`
  | `hb_draw_funcs_${'create' | `set_${'move' | 'line' | 'quadratic' | 'cubic'}_to_func`}`
  | `hb_face_${'create' | 'destroy' | 'get_upem'}`
  | `hb_font_${'create' | 'destroy' | 'set_scale' | 'set_variations' | 'draw_glyph'}`
  | `hb_font_get_${'nominal_glyph' | 'h_extents' | 'glyph_extents' | 'glyph_h_advance'}`
  | `hb_ot_color_glyph_${'get_layers' | 'has_paint' | 'reference_png'}`
  | `hb_ot_${'layout_get_glyph_class' | 'layout_get_ligature_carets'}`
  | `hb_ot_${'metrics_get_position' | 'name_get_utf16'}`
  | 'hb_language_from_string'
  | 'hb_shape';

type HarfBuzz = Record<FunctionName, (...values: number[]) => number> & {
  memory: WebAssembly.Memory;
  __indirect_function_table: WebAssembly.Table;
};

/** Set once `loadHarfBuzz` resolves, which it has wherever there is a font. */
export let hb: HarfBuzz;

/** Views of HarfBuzz's memory. Any call may replace them, so read them after it. */
export let heap: { u8: Uint8Array; u16: Uint16Array; i32: Int32Array; f32: Float32Array };

const PAGE = 65536;
let loading: Promise<void> | undefined;

export function loadHarfBuzz(): Promise<void> {
  return (loading ??= instantiate().catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}

async function instantiate(): Promise<void> {
  const url = new URL('../bundled/harfbuzz.wasm', import.meta.url);
  const bytes = await readBytes(url).catch((cause: unknown) => {
    throw new Error(`the text engine ${url.href} did not load: ${reasonOf(cause)}`, { cause });
  });
  const abort = () => {
    throw new Error('HarfBuzz stopped unexpectedly.');
  };
  const env = {
    emscripten_resize_heap: growMemory,
    _abort_js: abort,
    _setitimer_js: abort,
    _emscripten_runtime_keepalive_clear: abort,
  };
  try {
    const imports = { env, wasi_snapshot_preview1: { proc_exit: abort } };
    const { instance } = await WebAssembly.instantiate(bytes as BufferSource, imports);
    hb = instance.exports as HarfBuzz;
  } catch (cause) {
    throw new Error(
      `WebAssembly could not run ${url.href}. A Content Security Policy must allow ` +
        `'wasm-unsafe-eval' in script-src (${reasonOf(cause)})`,
      { cause },
    );
  }
  viewMemory();
  hb.__wasm_call_ctors();
}

function viewMemory(): void {
  const { buffer } = hb.memory;
  heap = {
    u8: new Uint8Array(buffer),
    u16: new Uint16Array(buffer),
    i32: new Int32Array(buffer),
    f32: new Float32Array(buffer),
  };
}

function growMemory(wanted: number): boolean {
  const size = heap.u8.length;
  try {
    hb.memory.grow(Math.ceil(Math.max((wanted >>> 0) - size, size / 4) / PAGE));
  } catch {
    return false;
  }
  viewMemory();
  return true;
}

export function allocate(size: number): number {
  const pointer = hb.malloc(size);
  if (!pointer) throw new RangeError('The text engine is out of memory.');
  return pointer;
}

let scratchPointer = 0;
let scratchSize = 0;

/** Memory for the arguments and results of one call. The next use overwrites it. */
export function scratch(size: number): number {
  if (size > scratchSize) {
    const pointer = allocate(size + 1024);
    hb.free(scratchPointer);
    scratchPointer = pointer;
    scratchSize = size + 1024;
  }
  return scratchPointer;
}

/** An OpenType tag as a number. */
export function tag(name: string): number {
  let value = 0;
  for (let i = 0; i < 4; i++) value = (value << 8) | (name.charCodeAt(i) & 0xff || 0x20);
  return value;
}

export function language(name: string): number {
  const bytes = new TextEncoder().encode(name);
  const pointer = scratch(bytes.length + 1);
  heap.u8.set(bytes, pointer);
  return hb.hb_language_from_string(pointer, bytes.length);
}

const cleanups = new FinalizationRegistry<() => void>((cleanup) => cleanup());

/** Frees what `owner` holds in HarfBuzz once it is garbage. `cleanup` must not refer to it. */
export function releaseWith(owner: object, cleanup: () => void): void {
  cleanups.register(owner, cleanup);
}

/**
 * A C function pointer to `target`. `parameters` has a letter for each: `i` for an integer or a
 * pointer, `f` for a float. A table takes only WebAssembly functions, so this wraps the target in
 * a module that imports it and exports it again.
 */
export function callback(parameters: string, target: (...values: number[]) => void): number {
  const section = (id: number, ...body: number[]) => [id, body.length + 1, 1, ...body];
  const types = Array.from(parameters, (letter) => (letter === 'f' ? 0x7d : 0x7f));
  const name = [1, 0x66];
  const module = new WebAssembly.Module(
    Uint8Array.of(
      ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      ...section(1, 0x60, types.length, ...types, 0),
      ...section(2, ...name, ...name, 0, 0),
      ...section(7, ...name, 0, 0),
    ),
  );
  const table = hb.__indirect_function_table;
  const pointer = table.grow(1);
  table.set(pointer, new WebAssembly.Instance(module, { f: { f: target } }).exports.f);
  return pointer;
}

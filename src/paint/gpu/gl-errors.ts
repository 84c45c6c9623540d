// Asking WebGL for its errors waits for the GPU, so callers do it only for what is new.

const NAMES: Record<number, string> = { 0x502: 'INVALID_OPERATION', 0x505: 'OUT_OF_MEMORY' };

export function clearGlErrors(gl: WebGL2RenderingContext): void {
  while (takeGlError(gl));
}

/** The name or number of an error since the last call. A lost context is none. */
export function takeGlError(gl: WebGL2RenderingContext): string | undefined {
  const code = gl.getError();
  return code && !gl.isContextLost() ? (NAMES[code] ?? `error ${code}`) : undefined;
}

// Asking WebGL for its errors waits for the GPU, so callers do it only for what is new.

export function clearGlErrors(gl: WebGL2RenderingContext): void {
  while (takeGlError(gl));
}

/** An error, by its code in the specification, since the last call. A lost context is none. */
export function takeGlError(gl: WebGL2RenderingContext): string | undefined {
  const code = gl.getError();
  return code && !gl.isContextLost() ? `error 0x${code.toString(16)}` : undefined;
}

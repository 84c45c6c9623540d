let reducedMotion: MediaQueryList | undefined;

/** Matches while the user has asked for less motion. */
export function lessMotion(): MediaQueryList {
  return (reducedMotion ??= matchMedia('(prefers-reduced-motion: reduce)'));
}

/** In seconds. The clock starts again before a shader's floats grow too coarse for smooth motion. */
const PERIOD = 3600;

/** What shaders get as `glyph.time`, in seconds. It stands at 0 under reduced motion. */
export function materialTime(): number {
  // A worker cannot ask.
  return 'matchMedia' in globalThis && lessMotion().matches
    ? 0
    : (performance.now() / 1000) % PERIOD;
}

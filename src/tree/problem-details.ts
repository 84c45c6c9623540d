/** Bad input, as the code that meets it can tell of it. See `LayoutProblem` for each field. */
export interface ProblemDetails {
  readonly kind:
    'unknown-property' | 'invalid-value' | 'invalid-measure' | 'adapter-error' | 'algorithm-error';
  readonly property?: string;
  readonly value?: unknown;
  readonly expected?: string;
  readonly fallback?: string;
  readonly cause?: unknown;
}

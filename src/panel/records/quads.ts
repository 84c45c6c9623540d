// What every program that a host draws with has: its mesh of quads, their margin, and the host's own GLSL.

/**
 * How many quads a host's mesh has. It is drawn as often as it takes to give each of a batch's instances
 * one. A mesh of one quad would leave most of a GPU's lanes idle, and software GL pays for each repeat.
 */
export const QUADS = 32;

/** What a host adds to the shaders. It also declares `modelViewMatrix`, `viewMatrix` and `projectionMatrix`. */
export interface HostGlsl {
  readonly vertexDeclarations: string;
  /** Runs once `gl_Position` is set, and `mvPosition`, which is the point in the camera's space. */
  readonly vertexEnd: string;
  readonly fragmentDeclarations: string;
  /** Writes `panelColor`, which is sRGB and not premultiplied, to `gl_FragColor`. */
  readonly colorOutput: string;
  readonly fragmentEnd: string;
}

/** `panelMargin` is the size of a screen pixel in a record's own, up to `most`, from how its point moves in clip space. */
export const marginGlsl = (most: number): string => /* glsl */ `
uniform vec2 panelViewport;

bool isPerspectiveMatrix(mat4 projection) { return projection[2][3] == -1.0; }

vec2 panelMargin(vec4 at, vec4 across, vec4 down) {
  vec2 scale = 0.5 * panelViewport / max(at.w * at.w, 1e-12);
  vec2 x = (across.xy * at.w - at.xy * across.w) * scale;
  vec2 y = (down.xy * at.w - at.xy * down.w) * scale;
  return min(vec2(length(y), length(x)) / max(abs(x.x * y.y - x.y * y.x), 1e-12), ${most}.0);
}
`;

// A label's program: it finds a glyph's record and its label's node, and draws as the page and panels do.
import type { TextMaterial } from '../../materials/material.js';
import { ATTRIBUTES, MATERIAL_ATTRIBUTES } from '../../paint/gpu/instances.js';
import { fragmentGlsl, vertexGlsl } from '../../paint/gpu/shaders.js';
import { heapGlsl, HEAP_GLSL } from '../../panel/records/heap.js';
import { marginGlsl, QUADS, type HostGlsl } from '../../panel/records/quads.js';
import { SURFACE_GLSL } from '../../panel/records/surface-samples.js';
import { CHUNK, LEAN } from './chunks.js';

/** The flags of a node. */
export const Turn = { ToScreen: 1, Upright: 2, ScreenSize: 4 } as const;

/** The most that a quad grows for antialiasing, in the layout's pixels. */
const MAX_MARGIN = 300;

/** From a label's own coordinates to the camera's. `seenMatrixOf` does the same for rays. */
const PLACE_GLSL = /* glsl */ `
mat4 labelToView(int node, float depthOffset, int flags) {
  mat4 rows = mat4(labelTexel(node), labelTexel(node + 1), labelTexel(node + 2), vec4(0, 0, 0, 1));
  mat4 toView = modelViewMatrix * transpose(rows);
  mat3 axes = mat3(toView);
  vec3 origin = toView[3].xyz;
  bool isPerspective = isPerspectiveMatrix(projectionMatrix);
  if ((flags & ${Turn.ToScreen | Turn.Upright}) != 0) {
    mat3 turned = mat3(1);
    if ((flags & ${Turn.Upright}) != 0) {
      vec3 up = normalize(viewMatrix[1].xyz);
      vec3 right = cross(up, isPerspective ? -normalize(origin) : vec3(0, 0, 1));
      right = dot(right, right) > 1e-10 ? normalize(right) : vec3(1, 0, 0);
      turned = mat3(right, up, cross(right, up));
    }
    axes = mat3(turned[0] * length(axes[0]), turned[1] * length(axes[1]), turned[2] * length(axes[2]));
  }
  if ((flags & ${Turn.ScreenSize}) != 0) {
    float w = max((projectionMatrix * vec4(origin, 1)).w, 0.0);
    axes *= 2.0 * w * labelPixelRatio / abs(projectionMatrix[1][1] * panelViewport.y);
  }
  // It slides along the line of sight, and shrinks to look the same.
  float nearer = isPerspective && origin.z < 0.0 ? max(1.0 + depthOffset / origin.z, 0.01) : 1.0;
  toView = mat4(axes * nearer);
  toView[3].xyz = isPerspective ? origin * nearer : origin + vec3(0, 0, depthOffset);
  return toView;
}

// A point of the layout in the label's coordinates, after how that changes with x and with y.
mat3 labelBend(int samples, vec2 point, vec2 anchor) {
  if (samples != 0) return panelBend(samples, point, 0.0);
  return mat3(1, 0, 0, 0, -1, 0, point.x - anchor.x, anchor.y - point.y, 0);
}
`;

export function vertexShader(host: HostGlsl, material: TextMaterial | undefined): string {
  const attributes = material ? MATERIAL_ATTRIBUTES : ATTRIBUTES;
  const read = (name: string, index: number): string =>
    `${name} = ${index < LEAN ? '' : 'isLean ? vec4(0) : '}panelTexel(record + ${index});`;
  return /* glsl */ `
${host.vertexDeclarations}
uniform int labelFirst, labelCount;
uniform float labelPixelRatio;
flat out float labelOpacity;
${HEAP_GLSL}${heapGlsl('labelPlaces', 'labelTexel')}${SURFACE_GLSL}${marginGlsl(MAX_MARGIN)}${PLACE_GLSL}
vec4 ${attributes.join()};
${vertexGlsl(material)}

void main() {
  gl_Position = vec4(2, 2, 2, 1);
  int quad = gl_InstanceID * ${QUADS} + (gl_VertexID >> 2);
  if (quad / ${CHUNK} >= labelCount) return;
  int entry = labelFirst + quad / ${CHUNK};
  int chunk = int(labelTexel(entry >> 2)[entry & 3]);
  ivec4 header = ivec4(panelTexel(chunk));
  if (quad % ${CHUNK} >= header.y) return;
  int record = chunk + 1 + quad % ${CHUNK} * header.z;
  bool isLean = header.z <= ${LEAN + 1};
  ${attributes.map(read).join('\n  ')}

  vec4 color = labelTexel(header.x + 3), frame = labelTexel(header.x + 4);
  gfColor.rgb = max(gfColor.rgb, 0.0) - min(gfColor.rgb, 0.0) * color.rgb;
  labelOpacity = color.a;
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1 & 1);
  if (header.w != 0) {
    vec4 cell = panelTexel(record + header.z - 1);
    corner = mix(cell.xy, cell.zw, equal(corner, vec2(1)));
  }

  mat4 toView = labelToView(header.x, frame.z, int(frame.w));
  mat4 toClip = projectionMatrix * toView;
  mat3 bent = labelBend(header.w, gfVertex(corner, vec2(0)), frame.xy);
  vec2 margin = panelMargin(toClip * vec4(bent[2], 1), toClip * vec4(bent[0], 0), toClip * vec4(bent[1], 0));
  vec4 mvPosition = toView * vec4(labelBend(header.w, gfVertex(corner, margin), frame.xy)[2], 1);
  gl_Position = projectionMatrix * mvPosition;
  ${host.vertexEnd}
}
`;
}

/** Depth is written where the text covers half of a pixel. */
export function fragmentShader(
  host: HostGlsl,
  material: TextMaterial | undefined,
  isDepth: boolean,
): string {
  return /* glsl */ `
#define GF_MAX_TAPS 6
${host.fragmentDeclarations}
flat in float labelOpacity;
${fragmentGlsl(material)}

void main() {
  vec4 ink = gfFragment();
  float alpha = ink.a * labelOpacity;
  if (alpha < ${isDepth ? 0.5 : 0.002}) discard;
  vec4 panelColor = vec4(clamp(ink.rgb / ink.a, 0.0, 1.0), alpha);
  ${host.colorOutput}
  ${host.fragmentEnd}
}
`;
}

// One program draws boxes, pictures and glyphs, so that they can come in any order in one call.
import type { TextMaterial } from '../../materials/material.js';
import { ATTRIBUTES, MATERIAL_ATTRIBUTES } from '../../paint/gpu/instances.js';
import { fragmentGlsl, vertexGlsl } from '../../paint/gpu/shaders.js';
import type { Batch } from './batch.js';
import { BASE } from './draw-order.js';
import { HEAP_GLSL } from './heap.js';
import { marginGlsl, QUADS, type HostGlsl } from './quads.js';
import { COVERAGE_GLSL, SHAPE_GLSL } from './shape-glsl.js';
import { SURFACE_GLSL } from './surface-samples.js';

/** The most that a quad grows for antialiasing, in its own pixels. */
const MAX_MARGIN = 48;

const varyings = (direction: 'in' | 'out'): string => /* glsl */ `
${direction} vec4 panelPoint; // In the record's pixels, then in flat ones.
flat ${direction} vec4 panelInstance; // Kind, record, clip, opacity.
flat ${direction} vec4 panelColorMix, panelUnclipped;
`;

/** Gives the point of a record for a corner from (0, 0) to (1, 1). */
const CORNER_GLSL = /* glsl */ `
vec2 panelCorner(bool isGlyph, vec4 bounds, vec2 corner, vec2 margin) {
#ifndef PANEL_DEPTH
  if (isGlyph) return gfVertex(corner, margin);
#endif
  return mix(bounds.xy, bounds.zw, corner) + (floor(corner) + ceil(corner) - 1.0) * margin;
}
`;

export function vertexShader(host: HostGlsl, material: TextMaterial | undefined): string {
  const attributes = material ? MATERIAL_ATTRIBUTES : ATTRIBUTES;
  return /* glsl */ `
${host.vertexDeclarations}
uniform int panelFirst, panelCount;
${varyings('out')}${HEAP_GLSL}${SURFACE_GLSL}
#ifndef PANEL_DEPTH
vec4 ${attributes.join()};
${vertexGlsl(material)}
#endif
${CORNER_GLSL}${marginGlsl(MAX_MARGIN)}
void main() {
  gl_Position = vec4(2, 2, 2, 1);
  int quad = gl_InstanceID * ${QUADS} + (gl_VertexID >> 2);
  if (quad >= panelCount) return;
  ivec4 instance = ivec4(panelTexel(panelFirst + quad));
  if (instance.x == 0) return;
  vec4 linear = panelTexel(instance.y);
  vec4 node = panelTexel(instance.y + 1);
  ivec2 links = ivec2(panelTexel(instance.y + 2).xy);
  if (node.w <= 0.0) return;
  mat2 toFlat = mat2(linear);
  int kind = instance.w / ${BASE};
  vec4 bounds = panelTexel(instance.x);
#ifndef PANEL_DEPTH
  if (kind == 0) {
    ${attributes.map((name, index) => `${name} = panelTexel(instance.x + ${index});`).join('\n    ')}
  }
#endif

  panelUnclipped = links.y == 0 ? vec4(-1e9, -1e9, 1e9, 1e9) : panelTexel(links.y + 1);
  if (links.y != 0 && linear == vec4(1, 0, 0, 1)) {
    vec4 shown = panelTexel(links.y) - node.xyxy;
    // A glyph's effects and material may reach well past its ink.
    float reach = kind == 0 ? ${MAX_MARGIN}.0 + 2.0 * (bounds.w - bounds.y) : 0.0;
    bounds = vec4(max(bounds.xy - reach, shown.xy), min(bounds.zw + reach, shown.zw));
    if (any(greaterThanEqual(bounds.xy, bounds.zw))) return;
  }

  ivec2 cells = instance.zw % ${BASE};
  int cell = instance.z / ${BASE};
  ivec2 step = ivec2(cell % cells.x + (gl_VertexID & 1), cell / cells.x + (gl_VertexID >> 1 & 1));
  vec2 corner = mix(vec2(step) / vec2(cells), vec2(1), equal(step, cells));

  vec2 point = panelCorner(kind == 0, bounds, corner, vec2(0));
  mat3 bent = panelBend(links.x, toFlat * point + node.xy, node.z);
  mat4 toClip = projectionMatrix * modelViewMatrix;
  vec2 margin = panelMargin(
    toClip * vec4(bent[2], 1),
    toClip * vec4(bent * vec3(toFlat[0], 0), 0),
    toClip * vec4(bent * vec3(toFlat[1], 0), 0));
  point = panelCorner(kind == 0, bounds, corner, margin);
  panelPoint = vec4(point, toFlat * point + node.xy);
  panelInstance = vec4(kind, instance.x, links.y, node.w);
  panelColorMix = panelTexel(instance.y + 3);
  // A filter's matrix follows, and the fragment shader is told where.
  if (panelColorMix.a < 0.0) panelColorMix.x = float(instance.y + 4);

  vec4 mvPosition = modelViewMatrix * vec4(panelBend(links.x, panelPoint.zw, node.z)[2], 1);
#ifdef PANEL_DEPTH
  // A little way back along the line of sight, so that another panel can lie in the same place.
  vec3 away = isPerspectiveMatrix(projectionMatrix) ? normalize(mvPosition.xyz) : vec3(0, 0, -1);
  mvPosition.xyz += away * length(mat3(modelViewMatrix) * bent[0]);
#endif
  gl_Position = projectionMatrix * mvPosition;
  ${host.vertexEnd}
}
`;
}

/**
 * A clip's record: bounds, unclipped part, the map into its pixels, the next clip and a count of edges,
 * its shape, and those edges. A negative count says that the rule is even-odd.
 */
const CLIP_GLSL = /* glsl */ `
float panelPolygon(int first, int count, vec2 point, vec2 pixel) {
  int winding = 0;
  float nearest = 0.25;
  for (int index = 0; index < abs(count); index++) {
    vec4 edge = (panelTexel(first + index) - point.xyxy) / pixel.xyxy;
    vec2 along = edge.zw - edge.xy;
    vec2 foot = edge.xy + along * clamp(-dot(edge.xy, along) / max(dot(along, along), 1e-9), 0.0, 1.0);
    nearest = min(nearest, dot(foot, foot));
    if ((edge.y > 0.0) != (edge.w > 0.0) && (edge.x * edge.w > edge.y * edge.z) == (along.y > 0.0))
      winding += along.y > 0.0 ? 1 : -1;
  }
  return 0.5 + ((count < 0 ? winding & 1 : winding) != 0 ? 1.0 : -1.0) * sqrt(nearest);
}

float panelClipped(vec2 dx, vec2 dy) {
  if (panelIsWithin(panelUnclipped, panelPoint.zw, abs(dx) + abs(dy))) return 1.0;
  float covered = 1.0;
  for (int clip = int(panelInstance.z); clip != 0 && covered > 0.0; ) {
    mat2 toOwn = mat2(panelTexel(clip + 2));
    vec4 rest = panelTexel(clip + 3);
    vec2 across = toOwn * dx, down = toOwn * dy;
    vec2 pixel = max(sqrt(across * across + down * down), 1e-5);
    vec2 point = toOwn * panelPoint.zw + rest.xy;
    covered = min(covered, panelRounded(clip + 4, point, pixel));
    if (rest.w != 0.0) covered = min(covered, panelPolygon(clip + 7, int(rest.w), point, pixel));
    clip = int(rest.z);
  }
  return covered;
}
`;

const COLOR_MAIN = /* glsl */ `
  int rows = int(panelColorMix.x);
  if (panelColorMix.a < 0.0)
    ink.rgb = ink * mat3x4(panelTexel(rows), panelTexel(rows + 1), panelTexel(rows + 2));
  else ink.rgb = ink.rgb * panelColorMix.a + panelColorMix.rgb * ink.a;
  float alpha = ink.a * panelInstance.w * panelClipped(dx.zw, dy.zw);
  if (alpha < 0.002) discard;
  vec4 panelColor = vec4(clamp(ink.rgb / ink.a, 0.0, 1.0), alpha);`;

const DEPTH_MAIN = /* glsl */ `
  vec2 pixel = max(abs(dx.xy) + abs(dy.xy), 1e-5);
  float covered = panelRounded(record + 4, panelPoint.xy, pixel);
  if (covered * panelInstance.w * panelClipped(dx.zw, dy.zw) < 0.99) discard;
  gl_FragColor = vec4(0);`;

/** A batch of glyphs alone has a program that is quicker to compile. */
export function fragmentShader(host: HostGlsl, batch: Batch): string {
  const { isDepth, hasShapes } = batch;
  const material = batch.material?.material;
  const shape = 'panelShape(record, kind - 1, panelPoint.xy, dx.xy, dy.xy)';
  // An instance's kind is the same for all of its pixels, so derivatives hold within the branch.
  const ink = hasShapes
    ? `vec4 ink; if (kind == 0) ink = gfFragment(); else ink = ${shape};`
    : 'vec4 ink = gfFragment();';
  return /* glsl */ `
#define GF_MAX_TAPS 6
${host.fragmentDeclarations}
${varyings('in')}${HEAP_GLSL}${COVERAGE_GLSL}${CLIP_GLSL}
${hasShapes && !isDepth ? SHAPE_GLSL : ''}
${isDepth ? '' : fragmentGlsl(material)}

void main() {
  int kind = int(panelInstance.x), record = int(panelInstance.y);
  vec4 dx = dFdx(panelPoint), dy = dFdy(panelPoint);
  ${isDepth ? DEPTH_MAIN : ink + COLOR_MAIN + host.colorOutput}
  ${host.fragmentEnd}
}
`;
}

/** Distance and coverage from the field atlas. Every host draws glyphs with these functions. */
export const FIELD_GLSL = /* glsl */ `
uniform mediump sampler2DArray fields;

// The distance to the glyph's edge, positive inside, as a share of the field's spread.
float fieldDistance(vec3 uv) {
  return textureLod(fields, uv, 0.0).r * 2.0 - 1.0;
}

// How much of the pixel the glyph covers. One sample would thicken thin strokes and round corners at
// small sizes, so four on a rotated grid each stand for a quarter of the pixel.
float fieldCoverage(vec3 uv, float spreadInTexels) {
  vec2 dx = dFdx(uv.xy);
  vec2 dy = dFdy(uv.xy);
  float texelsPerPixel = sqrt(0.5 * (dot(dx, dx) + dot(dy, dy))) * float(textureSize(fields, 0).x);
  vec3 a = vec3(0.125 * dx + 0.375 * dy, 0.0);
  vec3 b = vec3(0.375 * dx - 0.125 * dy, 0.0);
  vec4 distances = vec4(
    fieldDistance(uv + a), fieldDistance(uv - a), fieldDistance(uv + b), fieldDistance(uv - b));
  vec4 covered = clamp(distances * 2.0 * spreadInTexels / texelsPerPixel + 0.5, 0.0, 1.0);
  return dot(covered, vec4(0.25));
}
`;

/** One instance a glyph. The attributes are laid out by `QuadBuffer`. */
export const VERTEX_SHADER = /* glsl */ `#version 300 es
layout(location = 0) in vec4 bounds;
layout(location = 1) in vec4 texels;
layout(location = 2) in vec4 color;
layout(location = 3) in vec2 source;
uniform vec2 viewport;
out vec3 texel;
flat out vec4 tint;
flat out float spread;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  vec2 position = mix(bounds.xy, bounds.zw, corner) / viewport;
  gl_Position = vec4(position.x * 2.0 - 1.0, 1.0 - position.y * 2.0, 0.0, 1.0);
  texel = vec3(mix(texels.xy, texels.zw, corner), source.x);
  tint = color;
  spread = source.y;
}
`;

/** Writes premultiplied colour. A quad with no spread shows a bitmap. */
export const FRAGMENT_SHADER = /* glsl */ `#version 300 es
precision highp float;
${FIELD_GLSL}
uniform mediump sampler2DArray bitmaps;
in vec3 texel;
flat in vec4 tint;
flat in float spread;
out vec4 pixel;

vec3 uvIn(mediump sampler2DArray atlas) {
  return vec3(texel.xy / vec2(textureSize(atlas, 0).xy), texel.z);
}

void main() {
  vec4 ink = spread > 0.0
    ? vec4(fieldCoverage(uvIn(fields), spread))
    : textureLod(bitmaps, uvIn(bitmaps), 0.0);
  pixel = ink * vec4(tint.rgb * tint.a, tint.a);
}
`;

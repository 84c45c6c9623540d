import { TextMaterial } from './material.js';

/**
 * Burns text away as `progress` goes from 0 to 1. Each glyph's `data0.x` is added to it. `grain` is
 * the size of the holes in ems, and `edgeWidth` the share of the progress that a spot glows for.
 */
export const dissolveMaterial = /* @__PURE__ */ new TextMaterial({
  name: 'dissolve',
  uniforms: { progress: 0, grain: 0.3, edgeWidth: 0.1, edgeColor: [1, 0.45, 0.1, 1] },
  fragment: /* glsl */ `
float randomAt(vec2 cell) {
  uvec2 bits = uvec2(ivec2(cell)) * uvec2(1597334673u, 3812015801u);
  return float((bits.x ^ bits.y) * 1597334673u >> 8) / 16777216.0;
}
float noiseAt(vec2 p) {
  vec2 cell = floor(p), f = smoothstep(0.0, 1.0, p - cell), o = vec2(0.0, 1.0);
  return mix(
    mix(randomAt(cell), randomAt(cell + o.yx), f.x),
    mix(randomAt(cell + o), randomAt(cell + o.yy), f.x), f.y);
}
vec4 shade(Glyph glyph) {
  vec2 p = glyph.position / (glyph.size * grain);
  float fuel = 0.7 * noiseAt(p) + 0.3 * noiseAt(mat2(2.3, 1.4, -1.4, 2.3) * p);
  float soft = fwidth(fuel) + 1e-4;
  float left = fuel - mix(-edgeWidth - soft, 1.0, progress + glyph.data0.x);
  vec4 color = glyphColor(glyph);
  float heat = edgeColor.a * (1.0 - smoothstep(0.0, edgeWidth + 1e-4, left));
  return vec4(mix(color.rgb, edgeColor.rgb, heat), color.a * clamp(left / soft, 0.0, 1.0));
}`,
});

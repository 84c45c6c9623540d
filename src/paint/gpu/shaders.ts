// The GLSL that every host draws instances with. A host adds its version line, the attributes of
// instances.ts, and a `main` that places and outputs.
import { glslTypeOf, type TextMaterial } from '../../materials/material.js';
import { FRAGMENT_FUNCTIONS, REACH_GLSL, varyings } from './glyph-glsl.js';
import { Shape } from './instances.js';

/**
 * Defines `vec2 gfVertex(vec2 corner, vec2 margin)`, which gives the point of the text, in CSS
 * pixels, for a `corner` from (0, 0) to (1, 1). `margin` is the size there of a device pixel.
 */
export function vertexGlsl(material?: TextMaterial): string {
  const padding = material
    ? 'gfShape.w'
    : 'gfReach(int(gfShape.x), gfShape, abs(gfShape.w)) / scale';
  return /* glsl */ `${varyings('out')}
${material ? materialGlsl(material, 'vertex') : REACH_GLSL}
vec2 gfVertex(vec2 corner, vec2 margin) {
  float scale = (gfTexels.w - gfTexels.y) / (gfBounds.w - gfBounds.y);
  vec2 padding = ${padding} + 0.5 * margin;
  vec2 point = mix(gfBounds.xy - padding, gfBounds.zw + padding, corner);
  gfAt = vec4(gfTexels.xy + (point - gfBounds.xy) * scale, point);
  gfBox = gfTexels;
  gfTint = gfColor;
  gfForm = gfShape;
  gfAxis = gfGradient;
  gfStops = gfRamp;
  ${material ? MATERIAL_VERTEX : ''}
  return point${material?.vertex ? ' + displace(gfThisGlyph(gfColor))' : ''};
}
`;
}

/** Defines `vec4 gfFragment()`, which gives premultiplied sRGB. It takes derivatives. */
export function fragmentGlsl(material?: TextMaterial): string {
  const shade = material?.fragment ? 'shade' : 'glyphColor';
  const shaded = /* glsl */ `
  gfPixel = gfFootprint();
  vec4 color = clamp(${shade}(gfThisGlyph(gfStraight(gfFill()))), 0.0, 1.0);
  return vec4(color.rgb * color.a, color.a);`;
  return /* glsl */ `${varyings('in')}
${FRAGMENT_FUNCTIONS}
${material ? materialGlsl(material, 'fragment') : ''}
vec4 gfFragment() {
  ${material ? shaded : 'return gfInk(gfAt.xy, gfForm.w, gfFootprint()) * gfFill();'}
}
`;
}

/** With a material, the last number of `gfForm` is texels per em. */
const MATERIAL_VERTEX = /* glsl */ `
  gfForm.w = scale * gfGlyph.z;
  gfOwn = gfGlyph;
  gfOwn0 = gfData0;
  gfOwn1 = gfData1;`;

const GLYPH = /* glsl */ `
uniform float gfTime;
struct Glyph { vec2 position, origin, uv; float size, index, time; vec4 color, data0, data1; };
Glyph gfThisGlyph(vec4 color) {
  vec2 uv = (gfAt.xy - gfBox.xy) / (gfBox.zw - gfBox.xy);
  return Glyph(gfAt.zw, gfOwn.xy, uv, gfOwn.z, gfOwn.w, gfTime, color, gfOwn0, gfOwn1);
}
`;

/** What docs/materials.md promises to `shade`. A bitmap's distance is known only at its edge. */
const HELPERS = /* glsl */ `
vec2 gfPixel;
vec4 gfStraight(vec4 color) { return vec4(color.rgb / max(color.a, 1e-6), color.a); }
float glyphDistance(vec2 offset) {
  vec2 texel = gfAt.xy + offset * gfForm.w;
  int kind = int(gfForm.x);
  if (kind == ${Shape.Bar}) return gfDistance(texel) / gfForm.w;
  vec2 near = clamp(texel, gfBox.xy - gfForm.z + 0.5, gfBox.zw + gfForm.z - 0.5);
  if (kind < ${Shape.Bar}) return (gfDistance(near) - distance(near, texel)) / gfForm.w;
  float alpha = gfTap(near, 0.0, 1.0).a;
  return alpha > 0.0 ? (alpha - 0.5) / gfForm.w : -1e3;
}
float glyphDistance() { return glyphDistance(vec2(0.0)); }
float glyphCoverage(float grow, vec2 offset) {
  if (grow >= 0.0) return gfInk(gfAt.xy + offset * gfForm.w, grow * gfForm.w, gfPixel).a;
  return clamp((glyphDistance(offset) + grow) * gfForm.w / max(gfPixel.x, gfPixel.y) + 0.5, 0.0, 1.0);
}
float glyphCoverage(float grow) { return glyphCoverage(grow, vec2(0.0)); }
float glyphCoverage() { return glyphCoverage(0.0); }
vec4 glyphColor(Glyph glyph) {
  vec4 ink = gfInk(gfAt.xy, 0.0, gfPixel);
  return glyph.color * (ink.a > 0.0 ? gfStraight(ink) : vec4(1.0, 1.0, 1.0, 0.0));
}
`;

/** Whether it has textures, or declares uniforms that its values may not suit. */
export function needsUniformChecks({ uniforms, vertex, fragment }: TextMaterial): boolean {
  const types = Object.values(uniforms).map(glslTypeOf);
  return /\b(uniform|sampler2D)\b/.test([vertex, fragment, types].join());
}

function materialGlsl(material: TextMaterial, stage: 'vertex' | 'fragment'): string {
  const source = material[stage];
  const declared = (source.replace(/\/\/.*|\/\*[^]*?\*\//g, '').match(/\buniform\b[^;]*/g) ?? [])
    .join(' ')
    .split(/\W+/);
  const uniforms = Object.entries(material.uniforms)
    .filter(([name]) => source && !declared.includes(name))
    .map(([name, value]) => `uniform ${glslTypeOf(value)!} ${name};`);
  // The line numbers in a compiler's log are then those of the user's source.
  return /* glsl */ `flat ${stage === 'vertex' ? 'out' : 'in'} vec4 gfOwn, gfOwn0, gfOwn1;
${GLYPH}
${stage === 'fragment' ? HELPERS : ''}
${uniforms.join('\n')}
#line 1
${source}
`;
}

// What the two stages do for every instance, with or without a material. Comments stay outside the
// strings, which no minifier touches.
import { MITRE_LIMIT } from '../../field/mitres.js';
import { BLUR_REACH } from '../list/effects.js';
import { RAMP_SIZE } from '../list/gradients.js';
import { GradientKind, Shape } from './instances.js';

/** `gfAt` is the texel and the point of the text. The others are the instance's attributes. */
export const varyings = (direction: 'in' | 'out'): string => /* glsl */ `
${direction} vec4 gfAt;
flat ${direction} vec4 gfBox, gfTint, gfForm, gfAxis, gfStops;
`;

/** How many texels past its box a shape has ink, once it is grown. */
export const REACH_GLSL = /* glsl */ `
float gfReach(int kind, vec4 shape, float grow) {
  if (kind == ${Shape.Bar}) return grow + ${BLUR_REACH}.0 * shape.z;
  return min(kind == ${Shape.Msdf} ? ${MITRE_LIMIT}.0 * grow : grow, shape.z);
}
`;

/**
 * A host may define `GF_ONLY` as the one shape of a batch that has no gradient. The compiler then
 * drops every other branch, all of which a software renderer would run.
 */
const KINDS = /* glsl */ `
#ifdef GF_ONLY
#define GF_SHAPE GF_ONLY
#define GF_GRADIENT 0
#else
#define GF_SHAPE int(gfForm.x)
#define GF_GRADIENT int(gfStops.w)
#endif
`;

const SAMPLERS = /* glsl */ `
uniform mediump sampler2DArray gfFields, gfMultiFields, gfBitmaps;
vec4 gfRead(mediump sampler2DArray atlas, vec2 texel, float page) {
  return textureLod(atlas, vec3(texel / vec2(textureSize(atlas, 0).xy), page), 0.0);
}
`;

/** From a texel to the edge of a field or a bar, in texels, positive inside. */
const DISTANCE = /* glsl */ `
float gfDistance(vec2 texel) {
  int kind = GF_SHAPE;
  if (kind == ${Shape.Sdf}) return (gfRead(gfFields, texel, gfForm.y).r * 2.0 - 1.0) * gfForm.z;
  if (kind == ${Shape.Msdf}) {
    vec3 c = gfRead(gfMultiFields, texel, gfForm.y).rgb;
    return (max(min(c.r, c.g), min(max(c.r, c.g), c.b)) * 2.0 - 1.0) * gfForm.z;
  }
  vec2 beyond = max(gfBox.xy - texel, texel - gfBox.zw);
  float sharp = max(beyond.x, beyond.y);
  return gfForm.y > 0.0 || sharp < 0.0 ? -sharp : -length(max(beyond, 0.0));
}
`;

/** What one sample adds. It stands for a square of `side` texels. A negative `grow` is hollow. */
const TAP = /* glsl */ `
vec4 gfTap(vec2 texel, float grow, float side) {
  int kind = GF_SHAPE;
  if (kind == ${Shape.Soft}) return vec4(gfRead(gfFields, texel, gfForm.y).r);
  if (kind > ${Shape.Soft}) {
    vec4 image = gfRead(gfBitmaps, texel, gfForm.y);
    return kind == ${Shape.Image} ? image : image.aaaa;
  }
  if (kind == ${Shape.Bar} && grow == 0.0) return vec4(1.0);
  vec2 covered = clamp((gfDistance(texel) + vec2(abs(grow), -gfAxis.x)) / side + 0.5, 0.0, 1.0);
  return vec4(grow < 0.0 ? covered.x - covered.y : covered.x);
}
`;

/** A blurred box has a closed form. The hyperbolic tangent stands in for the error function. */
const BLURRED_BAR = /* glsl */ `
float gfBlurredBar(vec2 texel, float grow, vec2 footprint) {
  vec2 deviation = sqrt(gfForm.z * gfForm.z + footprint * footprint / 12.0);
  vec4 edges = (gfBox - texel.xyxy + vec4(-grow, -grow, grow, grow)) / deviation.xyxy;
  edges = clamp(edges, -4.0, 4.0);
  edges = tanh(edges * (0.7979 + 0.0357 * edges * edges));
  return 0.25 * (edges.z - edges.x) * (edges.w - edges.y);
}
`;

/**
 * The mean of the shape over the `footprint` of a pixel, in texels. One sample would thicken thin
 * strokes and round corners, and would shimmer far away. So a grid of samples covers the part of
 * the pixel that lies on the glyph. However small the glyph gets, it then keeps its amount of ink,
 * and no sample reads its neighbour in the atlas. A field tells of the square around a sample, but
 * a bitmap only of one texel, so it takes more samples. At its own size, they all fall on one spot.
 */
const INK = /* glsl */ `
#ifndef GF_MAX_TAPS
#define GF_MAX_TAPS 2
#endif
vec4 gfInk(vec2 texel, float grow, vec2 footprint) {
  int kind = GF_SHAPE;
  if (kind == ${Shape.Bar} && gfForm.z > 0.0) return vec4(gfBlurredBar(texel, abs(grow), footprint));
  footprint = max(kind >= ${Shape.Soft} ? min(2.0 * footprint - 2.0, footprint) : footprint, 0.001);
  float reach = gfReach(kind, gfForm, abs(grow));
  vec2 low = max(-0.5 * footprint, gfBox.xy - reach - texel);
  vec2 size = min(0.5 * footprint, gfBox.zw + reach - texel) - low;
  if (min(size.x, size.y) <= 0.0) return vec4(0.0);
#if GF_MAX_TAPS > 2
  float widest = clamp(0.5 * min(footprint.x, footprint.y), 0.25, kind < ${Shape.Soft} ? 4.0 : 2.0);
  ivec2 taps = clamp(ivec2(size / widest + 0.75), 2, GF_MAX_TAPS * (kind < ${Shape.Soft} ? 1 : 5));
#else
  const ivec2 taps = ivec2(2);
#endif
  vec2 cell = size / vec2(taps);
  float side = sqrt(cell.x * cell.y);
  vec4 sum = vec4(0.0);
  for (int y = 0; y < taps.y; y++)
    for (int x = 0; x < taps.x; x++) sum += gfTap(texel + low + (vec2(x, y) + 0.5) * cell, grow, side);
  return sum * (cell.x / footprint.x) * (cell.y / footprint.y);
}
vec2 gfFootprint() {
  vec2 across = dFdx(gfAt.xy), down = dFdy(gfAt.xy);
  return sqrt(across * across + down * down);
}
`;

/** The instance's colour at this point, with any gradient, premultiplied. */
const FILL = /* glsl */ `
vec4 gfFill() {
  vec4 color = vec4(gfTint.rgb * gfTint.a, gfTint.a);
  int kind = GF_GRADIENT;
  if (kind == 0) return color;
  vec2 p = gfAt.zw - gfAxis.xy;
  float along = kind == ${GradientKind.linear} ? dot(p, gfAxis.zw) + 0.5
    : kind == ${GradientKind.radial} ? length(p * gfAxis.zw)
    : fract(atan(p.x, 1e-6 - p.y) / 6.2831853 - gfAxis.z);
  vec2 texel = gfStops.xy + vec2(clamp(along, 0.0, 1.0) * ${RAMP_SIZE - 1}.0, 0.0);
  return color * gfRead(gfBitmaps, texel, gfStops.z);
}
`;

export const FRAGMENT_FUNCTIONS =
  KINDS + SAMPLERS + REACH_GLSL + DISTANCE + TAP + BLURRED_BAR + INK + FILL;

// Shades the records that `RecordWriter` writes. Each starts with seven texels: bounds, core, colour,
// settings, and a rounded rectangle in three. What follows depends on its mode.
import { Mode } from './record-writer.js';

/** How many pictures one draw call shows. WebGL2 promises 16 textures in all. */
export const PICTURES_PER_BATCH = 8;

/** Throughout, `pixel` is the size of a screen pixel in the units of `point`. */
export const COVERAGE_GLSL = /* glsl */ `
bool panelIsWithin(vec4 edges, vec2 point, vec2 pixel) {
  return all(greaterThan(vec4(point - edges.xy, edges.zw - point), pixel.xyxy));
}

// The share of the pixel that lies in a rectangle, so that a thin line fades and never flickers.
float panelRectangle(vec4 edges, vec2 point, vec2 pixel) {
  vec4 past = clamp((point.xyxy - edges) / pixel.xyxy + 0.5, 0.0, 1.0);
  vec2 covered = max(past.xy - past.zw, 0.0);
  return covered.x * covered.y;
}

float panelRounded(int address, vec2 point, vec2 pixel) {
  vec4 edges = panelTexel(address);
  vec4 radiiX = max(panelTexel(address + 1), 1e-4);
  vec4 radiiY = max(panelTexel(address + 2), 1e-4);
  // The point in the unit circle of each corner at once.
  vec4 x = 1.0 - (point.x - edges.xzzx) * vec4(1, -1, -1, 1) / radiiX;
  vec4 y = 1.0 - (point.y - edges.yyww) * vec4(1, 1, -1, -1) / radiiY;
  bvec4 inCorner = greaterThan(min(min(x, y), min(radiiX, radiiY) - 1e-3), vec4(0));
  vec4 reach = sqrt(x * x + y * y);
  vec4 slopeX = x * pixel.x / radiiX;
  vec4 slopeY = y * pixel.y / radiiY;
  vec4 outside = (reach - 1.0) * reach * inversesqrt(slopeX * slopeX + slopeY * slopeY);
  vec4 covered = mix(vec4(1), clamp(0.5 - outside, 0.0, 1.0), inCorner);
  covered.xy = min(covered.xy, covered.zw);
  return min(panelRectangle(edges, point, pixel), min(covered.x, covered.y));
}
`;

const BORDER_GLSL = /* glsl */ `
vec4 panelBorder(int record, vec4 background, float covered, float dash, vec2 point, vec2 pixel) {
  vec4 outer = panelTexel(record + 4);
  vec4 inner = panelTexel(record + 7);
  // Top, right, bottom, left. The point belongs to the side that it is least far through.
  vec4 widths = (inner - outer).yzwx * vec4(1, -1, -1, 1);
  vec4 depths = (point.yxyx - outer.yzwx) * vec4(1, -1, -1, 1);
  vec4 through = mix(vec4(1e9), depths / max(widths, 1e-4), greaterThan(widths, vec4(0)));
  int side = 0;
  for (int other = 1; other < 4; other++) if (through[other] < through[side]) side = other;

  float line = max(covered - panelRounded(record + 7, point, pixel), 0.0);
  if (dash > 0.0) {
    float period = dash * widths[side];
    float along = abs(fract((point - outer.xy)[side & 1] / period + 0.2) - 0.5) * period;
    float blur = pixel[side & 1];
    line *= mix(clamp((0.3 * period - along) / blur + 0.5, 0.0, 1.0), 0.6, min(blur / period, 1.0));
  }
  vec4 ink = panelTexel(record + 10 + side);
  return background * covered + (ink - background * ink.a) * line;
}
`;

const SHADOW_GLSL = /* glsl */ `
// The normal distribution's cumulative function, to within 0.0005.
vec2 panelNormalShare(vec2 deviations) {
  vec2 z = clamp(deviations, -5.0, 5.0);
  return 0.5 + 0.5 * tanh(z * (0.7978846 + 0.0356774 * z * z));
}

// A blurred rounded rectangle, as a sum of level strips. The blur of each is known exactly.
float panelBlurred(int address, float blur, vec2 point) {
  vec4 edges = panelTexel(address);
  vec4 radiiX = panelTexel(address + 1);
  vec4 radiiY = max(panelTexel(address + 2), 1e-4);
  float top = clamp(point.y - 3.0 * blur, edges.y, edges.w);
  float height = (clamp(point.y + 3.0 * blur, top, max(top, edges.w)) - top) / 6.0;
  float sum = 0.0;
  for (float strip = 0.0; strip < 6.0; strip++) {
    float y = top + (strip + 0.5) * height;
    vec4 up = clamp(1.0 - (y - edges.yyww) * vec4(1, 1, -1, -1) / radiiY, 0.0, 1.0);
    vec4 cut = radiiX * (1.0 - sqrt(1.0 - up * up));
    vec2 ends = edges.xz + vec2(max(cut.x, cut.w), -max(cut.y, cut.z));
    vec2 across = panelNormalShare((ends - point.x) / blur);
    vec2 down = panelNormalShare((y + vec2(-0.5, 0.5) * height - point.y) / blur);
    sum += max(across.y - across.x, 0.0) * (down.y - down.x);
  }
  return min(sum * 1.0025, 1.0);
}

float panelShadow(int record, vec4 settings, float inBox, vec2 point, vec2 pixel) {
  float shade = settings.y > 0.3 * max(pixel.x, pixel.y)
    ? panelBlurred(record + 7, settings.y, point)
    : panelRounded(record + 7, point, pixel);
  return settings.z > 0.0 ? inBox * (1.0 - shade) : shade * (1.0 - inBox);
}
`;

const GRADIENT_GLSL = /* glsl */ `
float panelAlong(int mode, vec4 geometry, vec2 point) {
  vec2 offset = point - geometry.xy;
  if (mode == ${Mode.Linear}) return 0.5 + dot(offset, geometry.zw) / dot(geometry.zw, geometry.zw);
  if (mode == ${Mode.Radial}) return length(offset / geometry.zw);
  return fract(atan(offset.x, -offset.y) / 6.2831853 - geometry.z);
}

// A negative count of stops says that they repeat.
vec4 panelGradient(int record, int mode, int count, vec2 point, vec2 pixel) {
  vec4 geometry = panelTexel(record + 8);
  float along = panelAlong(mode, geometry, point);
  // A sudden change of colour is spread over a pixel.
  float least = mode == ${Mode.Conic} ? 1e-6 : 1e-6 + length(vec2(
    panelAlong(mode, geometry, point + vec2(pixel.x, 0)),
    panelAlong(mode, geometry, point + vec2(0, pixel.y))) - along);
  int stops = record + 9;
  float from = panelTexel(stops).x;
  if (count < 0)
    along = from + mod(along - from, max(panelTexel(stops - 2 * count - 2).x - from, 1e-6));
  vec4 ink = panelTexel(stops + 1);
  for (int stop = 1; stop < abs(count); stop++) {
    float to = panelTexel(stops + 2 * stop).x;
    float share = (along - 0.5 * (from + to)) / max(to - from, least) + 0.5;
    ink = mix(ink, panelTexel(stops + 2 * stop + 1), clamp(share, 0.0, 1.0));
    from = to;
  }
  return ink;
}
`;

const slots = Array.from({ length: PICTURES_PER_BATCH }, (_, slot) => slot);

const PICTURE_GLSL = /* glsl */ `
#ifdef PANEL_PICTURES
uniform sampler2D panelPictures[${PICTURES_PER_BATCH}];
#endif

// GLSL can index samplers only by constants.
vec4 panelTap(int slot, vec2 at, float level) {
#ifdef PANEL_PICTURES
  ${slots.map((slot) => `if (slot == ${slot}) return textureLod(panelPictures[${slot}], at, level);`).join('\n  ')}
#endif
  return vec4(0);
}

// The mean over a pixel, from a grid of taps at a finer level. It is sharper than one tap, and
// needs no anisotropic filter, which some drivers lack and others get wrong where a tile repeats.
vec4 panelPicture(int slot, vec2 texels, vec2 at, vec2 dx, vec2 dy) {
  vec2 reach = vec2(length(dx * texels), length(dy * texels));
  float spacing = max(max(1.0, min(reach.x, reach.y) / 2.0), max(reach.x, reach.y) / 8.0);
  ivec2 taps = clamp(ivec2(reach / spacing + 0.75), 1, 8);
  vec4 sum = vec4(0);
  for (int tap = 0; tap < taps.x * taps.y; tap++) {
    vec2 offset = (vec2(tap % taps.x, tap / taps.x) + 0.5) / vec2(taps) - 0.5;
    sum += panelTap(slot, at + offset.x * dx + offset.y * dy, log2(spacing));
  }
  return sum / float(taps.x * taps.y);
}
`;

const SLICE_GLSL = /* glsl */ `
// CSS Backgrounds §5.6. Gives the point in the image, and the image's pixels for one of the frame's.
vec4 panelSliced(int slices, vec4 outer, vec2 size, vec2 point) {
  vec4 inner = panelTexel(slices), source = panelTexel(slices + 1);
  vec4 across = panelTexel(slices + 2), down = panelTexel(slices + 3);
  bvec2 isBefore = lessThan(point, inner.xy), isAfter = greaterThan(point, inner.zw);
  ivec2 cell = 1 - ivec2(isBefore) + ivec2(isAfter);
  if (cell == ivec2(1) && panelTexel(slices + 4).x == 0.0) return vec4(0);

  vec2 period = vec2(across[cell.y], down[cell.x]);
  vec2 origin = inner.xy + vec2(across.w, down.w) * (inner.zw - inner.xy - period) / 2.0;
  vec2 start = mix(mix(origin, outer.xy, isBefore), inner.zw, isAfter);
  vec2 room = mix(mix(period, inner.xy - outer.xy, isBefore), outer.zw - inner.zw, isAfter);
  vec2 from = mix(mix(source.xy, vec2(0), isBefore), source.zw, isAfter);
  vec2 to = mix(mix(source.zw, source.xy, isBefore), size, isAfter);
  if (any(lessThanEqual(min(to - from, room), vec2(0)))) return vec4(0);
  // Half a pixel in, so that no slice shows its neighbour.
  vec2 margin = min(vec2(0.5), (to - from) / 2.0);
  vec2 at = clamp(mix(from, to, fract((point - start) / room)), from + margin, to - margin);
  return vec4(at, (to - from) / room);
}
`;

/** `panelShape` gives premultiplied sRGB. `dx` and `dy` are the derivatives of `point`. */
export const SHAPE_GLSL = /* glsl */ `
${BORDER_GLSL}${SHADOW_GLSL}${GRADIENT_GLSL}${PICTURE_GLSL}${SLICE_GLSL}
vec4 panelShape(int record, int slot, vec2 point, vec2 dx, vec2 dy) {
  vec2 pixel = max(sqrt(dx * dx + dy * dy), 1e-5);
  vec4 ink = panelTexel(record + 2);
  vec4 core = panelTexel(record + 1);
  if (panelIsWithin(core, point, pixel)) return ink;

  vec4 settings = panelTexel(record + 3);
  int mode = int(settings.x);
  float covered = panelRounded(record + 4, point, pixel);
  if (mode == ${Mode.Fill}) return ink * covered;
  vec4 bounds = panelTexel(record);
  if (mode == ${Mode.Border})
    return panelBorder(record, ink, min(covered, panelRectangle(bounds, point, pixel)), settings.y, point, pixel);
  if (mode == ${Mode.Shadow}) return ink * panelShadow(record, settings, covered, point, pixel);

  vec4 tile = panelTexel(record + 7);
  vec2 size = tile.zw - tile.xy;
  // The soft edge reaches past the bounds, and must not show the next repeat.
  vec2 within = clamp(point, bounds.xy + 1e-3, bounds.zw - 1e-3);
  vec4 at = vec4(mix(within - tile.xy, mod(within - tile.xy, size), settings.yz), 1, 1);
  if (core.x > 0.0) at = panelSliced(record + int(core.x), bounds, size, within);
  if (at.z == 0.0) return vec4(0);
  covered = min(covered, panelRectangle(bounds, point, pixel));
  if (mode != ${Mode.Picture})
    return covered * panelGradient(record, mode, int(settings.w), at.xy, pixel * at.zw);

  vec4 picture = panelTexel(record + 8);
  vec2 scale = at.zw / size, texel = at.xy / size * picture.xy;
  if (picture.z > 0.0) {
    // Pixelated: one texel gives way to the next within a pixel of the screen.
    vec2 seam = round(texel);
    texel = seam + clamp((texel - seam) / min(pixel * scale * picture.xy, 1.0), -0.5, 0.5);
  }
  vec4 color = panelPicture(slot, picture.xy, texel / picture.xy, dx * scale, dy * scale);
  return covered * (picture.w > 0.0 ? ink * color.a : color);
}
`;

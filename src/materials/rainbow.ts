import { TextMaterial } from './material.js';

/**
 * Runs through the hues along text, whose alpha it keeps. `wavelength` is the ems from red to red,
 * `speed` is such rounds a second, and `saturation` and `brightness` go from 0 to 1.
 */
export const rainbowMaterial = /* @__PURE__ */ new TextMaterial({
  name: 'rainbow',
  uniforms: { wavelength: 7, speed: 0.25, saturation: 0.8, brightness: 1 },
  fragment: /* glsl */ `
vec4 shade(Glyph glyph) {
  float along = glyph.position.x + 0.4 * (glyph.position.y - glyph.origin.y);
  float hue = along / (glyph.size * wavelength) - glyph.time * speed;
  vec3 pure = smoothstep(0.0, 1.0, 0.55 + 0.6 * cos(6.2831853 * fract(hue - vec3(0.0, 1.0, 2.0) / 3.0)));
  return vec4(brightness * mix(vec3(1.0), pure, saturation), glyph.color.a * glyphCoverage());
}`,
});

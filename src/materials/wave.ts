import { TextMaterial } from './material.js';

/**
 * Sends a wave along text. `amplitude`, up to 0.5, and `wavelength` are ems, and `speed` is waves a
 * second. Each corner moves by where it is, so joined letters stay joined.
 */
export const waveMaterial = /* @__PURE__ */ new TextMaterial({
  name: 'wave',
  uniforms: { amplitude: 0.12, wavelength: 6, speed: 0.6 },
  displacement: 0.5,
  vertex: /* glsl */ `
vec2 displace(Glyph glyph) {
  float turns = glyph.position.x / (glyph.size * wavelength) - glyph.time * speed;
  return vec2(0.0, glyph.size * amplitude * sin(6.2831853 * fract(turns)));
}`,
});

import {
  dissolveMaterial,
  MaterialModifier,
  rainbowMaterial,
  Style,
  TagRule,
  TextMaterial,
  waveMaterial,
} from 'glyphframe';
import { html } from 'lit';
import { range } from './support/api.js';

export default { title: 'Text/Materials' };

/** A story whose controls are the uniforms of a material. They repaint, and cause no layout. */
function showing(options, text, uniforms) {
  const modifier = new MaterialModifier(options);
  const styles = [new Style(new TagRule('mat'), modifier)];
  const controls = Object.entries(uniforms);
  return {
    args: Object.fromEntries(controls.map(([name, [value]]) => [name, value])),
    argTypes: Object.fromEntries(controls.map(([name, [, max]]) => [name, range(0, max, 0.01)])),
    render(args) {
      Object.assign(modifier.uniforms, args);
      return html`
        <uni-text
          markup
          padding="32"
          font-size="80"
          font-weight="800"
          .styles=${styles}
          .text=${text}
        >
        </uni-text>
      `;
    },
  };
}

export const Dissolve = showing({ material: dissolveMaterial }, 'Ashes to <mat>ashes</mat>', {
  progress: [0.4, 1],
});

export const Wave = showing({ material: waveMaterial }, 'Out to <mat=#7dd3fc>open sea</mat>', {
  amplitude: [0.15, 0.5],
  speed: [0.6, 3],
});

export const Rainbow = showing({ material: rainbowMaterial }, 'A <mat>legendary</mat> find', {
  saturation: [0.7, 1],
  speed: [0.3, 3],
});

const contours = new TextMaterial({
  padding: 0.35,
  uniforms: { period: 0.09 },
  fragment: `
    vec4 shade(Glyph glyph) {
      float away = -glyphDistance();
      float line = smoothstep(0.5, 1.0, cos(6.283 * away / period));
      return vec4(0.37, 0.92, 0.83, line * (1.0 - smoothstep(0.0, 0.35, away)));
    }`,
});

/** Your own GLSL can read the distance field. This one draws contour lines under the plain text. */
export const OwnShader = showing({ material: contours, renderOrder: 'under' }, '<mat>Echo</mat>', {
  period: [0.09, 0.3],
});

/** A sunset over water, in place of a photograph. */
function sunset() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 128 });
  const context = canvas.getContext('2d');
  const sky = context.createLinearGradient(0, 0, 0, 80);
  ['#7c3aed', '#f43f5e', '#fb923c'].forEach((color, at) => sky.addColorStop(at / 2, color));
  context.fillStyle = sky;
  context.fillRect(0, 0, 256, 128);
  context.fillStyle = '#fef08a';
  context.arc(128, 80, 30, 0, 2 * Math.PI);
  context.fill();
  for (let y = 80; y < 128; y += 4) {
    context.fillStyle = y % 8 ? '#38bdf8' : '#0369a1';
    context.fillRect(0, y, 256, 4);
  }
  return canvas;
}

const pictureFill = new TextMaterial({
  uniforms: { picture: { source: sunset(), wrap: 'mirror' }, width: 2.4 },
  fragment: `
    vec4 shade(Glyph glyph) {
      vec2 ems = vec2(glyph.position.x, glyph.position.y - glyph.origin.y) / glyph.size;
      return vec4(texture(picture, vec2(ems.x / width, 1.0 + ems.y / 0.75)).rgb, glyphCoverage());
    }`,
});

/** A uniform can be an image, a canvas or a video. */
export const PictureFill = showing({ material: pictureFill }, '<mat>HORIZON</mat>', {
  width: [2.4, 6],
});

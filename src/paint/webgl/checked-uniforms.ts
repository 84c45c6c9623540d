// Sets the uniforms of a material that has textures or declares its own, in the page.
import { activeUniformsOf } from '../gpu/active-uniforms.js';
import { materialTexturesOf } from '../gpu/material-textures.js';
import { bindingsOf } from '../gpu/texture-bindings.js';
import type { UniformsBinder } from './glyph-program.js';

export const bindCheckedUniforms: UniformsBinder = (gl, program, material, samplers) => {
  const active = activeUniformsOf(gl, program, material, samplers);
  if (!active) return undefined;
  return (uniforms) => {
    // The unit after the atlases' is the group buffer's.
    let unit = samplers.length;
    for (const { name, location, setter } of active) {
      const binding = bindingsOf(uniforms).get(name);
      if (binding === undefined) {
        const values = [uniforms[name]].flat().map(Number);
        const rest = setter.startsWith('Matrix') ? [false, values] : [values];
        Reflect.apply(Reflect.get(gl, `uniform${setter}`) as () => void, gl, [location, ...rest]);
      } else if (typeof binding !== 'string') {
        const { source, wrap = 'clamp', filter = 'linear' } = binding;
        const sampling = { wrapS: wrap, wrapT: wrap, minFilter: filter, magFilter: filter };
        gl.uniform1i(location, ++unit);
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(gl.TEXTURE_2D, materialTexturesOf(gl).textureOf(source, sampling));
      }
    }
  };
};

/** Its message is the compiler's log. */
export class ShaderError extends Error {}

/** Compiles GLSL ES 3.00. The context must not be lost. */
export function linkProgram(
  gl: WebGL2RenderingContext,
  vertex: string,
  fragment: string,
): WebGLProgram {
  const program = gl.createProgram();
  const stages = [
    ['vertex', gl.VERTEX_SHADER, vertex],
    ['fragment', gl.FRAGMENT_SHADER, fragment],
  ] as const;
  const shaders = stages.map(([, stage, source]) => {
    const shader = gl.createShader(stage)!;
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return shader;
  });
  gl.linkProgram(program);
  if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program;
  const logs = shaders.flatMap((shader, index) => {
    const log = gl.getShaderInfoLog(shader);
    return log ? `In the ${stages[index]![0]} shader: ${log}` : [];
  });
  const message = logs.join('') || (gl.getProgramInfoLog(program) ?? '');
  gl.deleteProgram(program);
  throw new ShaderError(message);
}

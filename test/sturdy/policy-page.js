// Runs in a frame that has a Content Security Policy, and loads the built library into it.
window.problems = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective, sourceFile, sample }) =>
  window.problems.push(`${violatedDirective} in ${sourceFile} ${sample}`),
);
for (const type of ['gf-error', 'error'])
  window.addEventListener(type, ({ message }) => window.problems.push(message));

window.library = import('../../dist/browser/glyphframe.js');

/** Renders an element in a three.js scene, and gives the count of triangles drawn. */
window.showInScene = async (element) => {
  const { OrthographicCamera, Scene, WebGLRenderer } = await import('three');
  const { Panel } = await import('../../dist/browser/three.js');
  const scene = new Scene().add(new Panel(element, { pixelSize: 1 }));
  await (await window.library).settled();
  const renderer = new WebGLRenderer();
  renderer.render(scene, new OrthographicCamera(-300, 300, 150, -150, -999, 999));
  return renderer.info.render.triangles;
};

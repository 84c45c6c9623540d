// Runs in a frame that has a Content Security Policy.
import { settled } from '../../dist/browser/glyphframe.js';

window.show = async (html) => {
  const errors = [];
  const violations = [];
  document.addEventListener('securitypolicyviolation', (event) =>
    violations.push(event.blockedURI),
  );
  document.addEventListener('gf-error', (event) => {
    errors.push(event.message);
    event.preventDefault();
  });
  document.body.innerHTML = html;
  await settled();
  return { text: document.body.firstElementChild, errors, violations };
};

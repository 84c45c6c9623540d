import * as glyphframe from '../../dist/browser/glyphframe.js';

window.glyphframe = glyphframe;

// Gives the browser faces that are made from our fonts, in a page or in a worker.
import type { Font } from '../../font/faces/font.js';

/** Every family that we share has a name that starts so. */
export const SHARED_PREFIX = 'glyphframe-';

function faceSet(): FontFaceSet {
  const scope = globalThis as { document?: Document; fonts?: FontFaceSet };
  return (scope.document ?? scope).fonts!;
}

const cleanup = new FinalizationRegistry<FontFace>((face) => faceSet().delete(face));

/** Gives the browser a face for as long as the font that it was made from lives. */
export function addFace(font: Font, face: FontFace): FontFace {
  // A browser refuses some fonts that we can draw. Only highlights are then a little off.
  face.loaded.catch(() => faceSet().delete(face));
  faceSet().add(face);
  cleanup.register(font, face);
  return face;
}

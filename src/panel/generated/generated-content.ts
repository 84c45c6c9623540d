import type { Parts } from '../views/stand-ins.js';

export function partsOf(): Parts {
  return { standIns: [], update: () => false, dispose: () => undefined };
}

// The entry that has `flush` imports this, so that `snap` never waits for its code there.
import { snapCode } from './page.js';
import { snapBoxes } from './snap-boxes.js';

snapCode.module = { snapBoxes };

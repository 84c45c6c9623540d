// Completes the engine. See `optionalParts`.
import { positionAbsolute } from '../flex/absolute.js';
import { resolveBoxModel } from '../flex/box-model.js';
import { optionalParts } from '../flex/optional-parts.js';
import { overflowOf, scrollAreaOf } from '../tree/overflow.js';
import { customContent } from './custom-algorithm.js';

optionalParts.positionAbsolute = positionAbsolute;
optionalParts.overflowOf = overflowOf;
optionalParts.scrollAreaOf = scrollAreaOf;
optionalParts.resolveBoxModel = resolveBoxModel;
optionalParts.customContent = customContent;

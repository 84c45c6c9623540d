// Completes the engine. See `optionalParts`.
import { positionAbsolute } from '../flex/absolute.js';
import { optionalParts } from '../flex/optional-parts.js';
import { customContent } from './custom-algorithm.js';

optionalParts.positionAbsolute = positionAbsolute;
optionalParts.customContent = customContent;

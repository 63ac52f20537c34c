export { addon } from './addon.js';
export { planOf } from './cache.js';
export { convolveDirectly } from './direct.js';
export { execute } from './execute.js';
export { rows } from './lanes.js';
export { checkLength, fastLength, MAX_LENGTH } from './lengths.js';
export type { DimOptions } from './operands.js';
export {
  AXIS,
  checkRate,
  dimOf,
  eachGroup,
  fitted,
  optionsOf,
  RATE,
  realOf,
  vectorOf,
  withLength,
} from './operands.js';
export type { Transform, TransformOptions } from './routine.js';
export { transform } from './routine.js';
export type { Lanes } from './types.js';
export { FORWARD, INVERSE, REAL_FORWARD, REAL_INVERSE } from './types.js';
export type { WindowName } from './windows.js';
export { fillWindow, WINDOW_NAMES } from './windows.js';

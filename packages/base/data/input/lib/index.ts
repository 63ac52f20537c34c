export { elementOf, exactNumbers, floatOf, isNumeric, numberOf, scalarOf } from './numbers.js';
export type { Mistakes } from './options.js';
export { readOptions, readStrictOptions } from './options.js';
export { checkDistinct } from './outputs.js';

export type { ArrowChunk, ArrowVector } from './arrow.js';
export { isArrowVector } from './arrow.js';
export { decode as decodeArrow, markNulls, readIndices } from './arrow-buffers.js';
export { arrowValues } from './columns.js';
export { elementOf, exactNumbers, floatOf, isNumeric, numberOf, scalarOf } from './numbers.js';
export type { Mistakes } from './options.js';
export { readOptions, readStrictOptions } from './options.js';
export { checkDistinct } from './outputs.js';

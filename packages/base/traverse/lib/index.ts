export type { Sequence } from './axes.js';
export type { Block, Cells } from './block.js';
export { broadcastShapes, broadcastTo } from './broadcast.js';
export type { DimsOptions, ReduceOptions, Reduction } from './dims.js';
export { dimsOf, keptShape, reduce, reduceInto } from './dims.js';
export type { Lanes, Operand, TraverseOptions } from './lanes.js';
export { copyInto, elementwise, operand, perLane, traverse } from './lanes.js';
export { search } from './search.js';

export { byParts, partsOf } from './complex.js';
export { fold, stepOf } from './fold.js';
export { AVERAGES, checkInput, EXTREMES, resultDType, STATISTICS, SUMS } from './policies.js';
export { reduction } from './reducer.js';
export type { Fold, Kernels, Loop } from './spec.js';
export type { DTypeOptions, Input, NumericDType, OrderedDType, Reducer, ResultOf, Statistic } from './types.js';

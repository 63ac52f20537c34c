export { correlation } from './correlation.js';
export type { AccumulatorState, StoredNumber } from './state.js';
export type { Accumulator, Factory, Mean, Means, Mergeable, PairAccumulator } from './types.js';

export type { AccumulatorState, StoredNumber } from './state.js';
export type { Accumulator, Factory, Mean, Means, Mergeable, PairAccumulator } from './types.js';

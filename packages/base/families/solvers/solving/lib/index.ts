export { type Crossing, narrow, risingRoot, type Sample, searchDip } from './bracket.js';
export { outcomeOf, Stop, whyStopped } from './outcome.js';
export * from './reading.js';

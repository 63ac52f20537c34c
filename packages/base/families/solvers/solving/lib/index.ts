export { type Crossing, narrow, type Sample, searchDip } from './bracket.js';
export { outcomeOf, Stop, whyStopped } from './outcome.js';
export * from './reading.js';

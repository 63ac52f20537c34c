export type { CovarianceOptions, MissingOptions } from './input.js';
export { float64Of, skipsNaN } from './input.js';
export { pairwise } from './matrix.js';
export type { PairSums } from './pair.js';
export { pairSums } from './pair.js';

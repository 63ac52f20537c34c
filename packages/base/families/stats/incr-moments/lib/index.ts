export { weighted } from './factory.js';
export { Shape } from './shape.js';
export { WeightedMean, WeightedSpread } from './weighted.js';

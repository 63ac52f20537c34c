export { weighted } from './factory.js';
export { Moments, Shape } from './shape.js';
export { WeightedMean, WeightedSpread } from './weighted.js';

export type { WeightOptions } from './lanes.js';
export { checkWeights, eachWeightedLane, reduceWeighted } from './lanes.js';
export { totalOf, weightedMean, weightedSpread, weightedSum } from './moments.js';

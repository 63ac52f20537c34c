export { distinctPositions, type Positions, permute, uniformPositions } from './even.js';
export { type Item, type Population, populationOf } from './population.js';
export { distinctWeightedPositions, weightedPositions } from './weighted.js';

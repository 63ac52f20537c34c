export { below, permute, plainCopy, withoutReplacement, withReplacement } from './even.js';
export { type Item, type Population, populationOf } from './population.js';
export { weightedWithoutReplacement, weightedWithReplacement } from './weighted.js';

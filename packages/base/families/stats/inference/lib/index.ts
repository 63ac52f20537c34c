export { groupsOf } from './groups.js';
export { centre, gapOf, type Moments, rescale } from './moments.js';
export type { Alternative, SidedOptions, TestOptions } from './options.js';
export { alphaOf, alternativeOf, finiteOption, flagOption, isOptions, splitOptions, testOptionsOf } from './options.js';
export { hasTies, lowerBound, midranks, pooledRanks } from './ranks.js';
export type { Labels, Sample } from './read.js';
export {
  borrowedNumbersOf,
  checkCounts,
  checkEach,
  checkPaired,
  differencesOf,
  elementsOf,
  finiteOf,
  layoutOf,
  numbersOf,
  orderedOf,
} from './read.js';
export type { PrintOptions, SidedResult, TestResult } from './report.js';
export { claimOf, report } from './report.js';
export { exactPValue, intervalOf, normalPValue, symmetricPValue } from './tails.js';

export { divideSum, lost, SMALL, upper } from '../two-sum.js';
export { varianceArray, varianceOther } from '../variances.js';

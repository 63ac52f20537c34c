export { divideSum, lost, SMALL } from '../two-sum.js';
export { varianceArray, varianceOther } from '../variances.js';

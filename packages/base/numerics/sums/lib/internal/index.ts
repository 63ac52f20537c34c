export { divideSum, lost, SMALL } from '../two-sum.js';

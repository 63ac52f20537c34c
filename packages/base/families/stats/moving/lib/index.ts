export { covariances, pcorrdists, pcorrs } from './comoments.js';
export { maxima, minima } from './extreme.js';
export { stdevs, variances } from './moments.js';
export { ofOne, ofTwo } from './routine.js';
export { means, sums } from './sum.js';
export type { CorrectedOptions, Moving, MovingKernels, MovingOptions, MovingPair } from './types.js';

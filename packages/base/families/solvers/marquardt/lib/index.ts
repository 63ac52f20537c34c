export { dot } from './columns.js';
export { covarianceOf } from './covariance.js';
export { Fit } from './fit.js';
export type { Problem } from './problem.js';

export { covarianceOf } from './covariance.js';
export { Fit } from './fit.js';
export type { Problem } from './problem.js';
export { dot } from './triangle.js';

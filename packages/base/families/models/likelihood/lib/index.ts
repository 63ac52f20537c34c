export { negativeBinomial, poisson } from './counts.js';
export { exponential, gumbel, lognormal, normal, weibull } from './location.js';
export { type Fit, type Fitted, fitOf } from './routine.js';
export { beta, gamma } from './shapes.js';

export { BERNOULLI, drawBernoulli } from './bernoulli.js';
export { BETA, drawBeta } from './beta.js';
export { BINOMIAL, binomialSupport, drawBinomial } from './binomial.js';
export { drawExponential, drawWeibull, EXPONENTIAL, WEIBULL } from './exponential.js';
export { CHISQUARE, drawChisquare, drawGamma, GAMMA } from './gamma.js';
export { drawLognormal, LOGNORMAL } from './lognormal.js';
export { drawPoisson, POISSON, poissonSupport } from './poisson.js';

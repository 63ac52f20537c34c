export { betaDensity, betaQuantile, betaTail, fDensity, fQuantile, fTail, tDensity, tQuantile, tTail } from './beta.js';
export { binomialMass, binomialQuantile, binomialTail } from './binomial.js';
export { chisquareDensity, chisquareQuantile, chisquareTail, gammaDensity, gammaQuantile, gammaTail } from './gamma.js';
export { hypergeometricMass, hypergeometricQuantile, hypergeometricTail } from './hypergeometric.js';
export {
  lognormalDensity,
  lognormalQuantile,
  lognormalTail,
  normalDensity,
  normalQuantile,
  normalTail,
} from './normal.js';
export { poissonMass, poissonQuantile, poissonTail } from './poisson.js';
export type { Cdf, Density, Quantile } from './public.js';
export { cdfOf, densityOf, quantileOf } from './public.js';
export {
  exponentialDensity,
  exponentialQuantile,
  exponentialTail,
  weibullDensity,
  weibullQuantile,
  weibullTail,
} from './weibull.js';

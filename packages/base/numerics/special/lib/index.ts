export { flag, real } from './arguments.js';
export { abs2, deg2rad, gcd, maxabs, minabs, roundn } from './arithmetic.js';
export { beta, betaln, binomcoef, binomcoefln, choose, scaledBeta } from './beta.js';
export {
  cospi,
  deviance,
  HUGE,
  lnPart,
  lnRatio,
  log1pmx,
  powm1,
  productError,
  sinpi,
  TINY,
  timesExp,
  timesGaussian,
} from './elementary.js';
export { deviate, erf, erfc, erfcinv, erfcx, erfcxPositive, erfinv } from './erf.js';
export { FACTORIALS, gamma1p, LN_SQRT_2PI, lnGammaRise, SQRT_2PI, STIRLING_FROM, scaledFactorial } from './gamma.js';
export { betainc, incompleteBeta, setBetaPrefix, setBetaTail, setFarBetaTail, shortfallOf } from './incomplete-beta.js';
export { gammainc, lnFactorial, setFarGammaTail, setGammaTail } from './incomplete-gamma.js';
export { betaincinv, betaOdds, betaOddsFrom, gammaincinv, gammaRoot, isFarOdds, lnFarOdds } from './inverse.js';
export { digamma, factorial, factorialln, gamma, gammaln } from './reflection.js';
export { certain, readTail, tail } from './tail.js';

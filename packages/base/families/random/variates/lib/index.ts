export { BERNOULLI, drawBernoulli } from './bernoulli.js';
export { BETA, drawBeta } from './beta.js';
export { BINOMIAL, binomialSupport, drawBinomial } from './binomial.js';
export { ARCSINE, drawArcsine, drawKumaraswamy, drawTriangular, KUMARASWAMY, TRIANGULAR } from './bounded.js';
export { drawExponential, drawWeibull, EXPONENTIAL, WEIBULL } from './exponential.js';
export {
  drawFrechet,
  drawGumbel,
  drawLevy,
  drawPareto1,
  drawRayleigh,
  FRECHET,
  GUMBEL,
  LEVY,
  PARETO1,
  RAYLEIGH,
} from './extremes.js';
export {
  drawGeometric,
  drawNegativeBinomial,
  GEOMETRIC,
  geometricSupport,
  NEGATIVE_BINOMIAL,
  negativeBinomialSupport,
} from './failures.js';
export { CHISQUARE, drawChisquare, drawGamma, GAMMA } from './gamma.js';
export {
  BETAPRIME,
  CHI,
  drawBetaprime,
  drawChi,
  drawErlang,
  drawF,
  drawInvgamma,
  drawT,
  ERLANG,
  F,
  INVGAMMA,
  T,
} from './gamma-kin.js';
export { drawHypergeometric, HYPERGEOMETRIC, hypergeometricSupport } from './hypergeometric.js';
export { drawLognormal, LOGNORMAL } from './lognormal.js';
export { drawPoisson, POISSON, poissonSupport } from './poisson.js';
export { boxMullerGenerator, type StandardNormal, zigguratGenerator } from './standard-normal.js';
export { CAUCHY, COSINE, drawCauchy, drawCosine, drawLaplace, drawLogistic, LAPLACE, LOGISTIC } from './symmetric.js';

export * from './generated/dists.js';
export type { Cdf, Density, Quantile } from './public.js';
export { cdfOf, densityOf, quantileOf } from './public.js';

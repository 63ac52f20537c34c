export { constructorOf } from './constructor.js';
export * from './generated/dists.js';
export { cdfOf, densityOf, logCdfOf, logDensityOf, mgfOf, quantileOf, summaryOf } from './public.js';
export type { Bound, Cdf, Density, Inverse, LogCdf, Plain, Quantile, Values } from './types.js';

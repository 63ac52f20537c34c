export { type Interpolator, type InterpolatorOptions, interpolator, readInterpolatorOptions } from './interpolator.js';
export { type Chords, chordsOf, eachRun, type Knots, knotsOf } from './knots.js';

export { type Band, type BandOptions, type BandType, bandOf, readBandOptions } from './band.js';
export { Convolver } from './convolver.js';
export { type Coefficients, checkNotExchanged, coefficientsOf } from './operands.js';
export { readFilterOptions } from './options.js';
export { kaiserWindow, windowedSinc } from './sinc.js';
export { type Stream, streamOf } from './stream.js';

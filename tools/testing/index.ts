// What every test may use. Nothing here needs Node, as the same tests run in a browser.
export { default as fc } from 'fast-check';
export { close, property, same, throws } from './assert.ts';
export { type Test, test, testBackends } from './backends.ts';
export { accessor, indices, LENGTHS, PARALLEL_LENGTH, random, SPECIALS, STRIDES, spread } from './data.ts';
export { exact, exactMean, exactSum, ratio, SCALE } from './exact.ts';

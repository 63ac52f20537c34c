import type { Definition } from '../definition.js';
import {
  gammaDensity,
  gammaEntropy,
  gammaKurtosis,
  gammaMean,
  gammaMgf,
  gammaMode,
  gammaQuantile,
  gammaSkewness,
  gammaStdev,
  gammaTail,
  gammaVariance,
} from './gamma.js';

export function erlangDensity(x: number, k: number, lambda: number, log: boolean): number {
  return Number.isInteger(k) ? gammaDensity(x, k, lambda, log) : NaN;
}

export function erlangTail(x: number, k: number, lambda: number, upper: boolean, log: boolean): number {
  return Number.isInteger(k) ? gammaTail(x, k, lambda, upper, log) : NaN;
}

export function erlangQuantile(p: number, k: number, lambda: number, upper: boolean): number {
  return Number.isInteger(k) ? gammaQuantile(p, k, lambda, upper) : NaN;
}

export const erlangMgf = (t: number, k: number, lambda: number): number =>
  Number.isInteger(k) ? gammaMgf(t, k, lambda) : NaN;

export const erlangMean = (k: number, lambda: number): number => (Number.isInteger(k) ? gammaMean(k, lambda) : NaN);
export const erlangMode = (k: number, lambda: number): number => (Number.isInteger(k) ? gammaMode(k, lambda) : NaN);
export const erlangVariance = (k: number, lambda: number): number =>
  Number.isInteger(k) ? gammaVariance(k, lambda) : NaN;
export const erlangStdev = (k: number, lambda: number): number => (Number.isInteger(k) ? gammaStdev(k, lambda) : NaN);
export const erlangSkewness = (k: number, lambda: number): number =>
  Number.isInteger(k) ? gammaSkewness(k, lambda) : NaN;
export const erlangKurtosis = (k: number, lambda: number): number =>
  Number.isInteger(k) ? gammaKurtosis(k, lambda) : NaN;
export const erlangEntropy = (k: number, lambda: number): number =>
  Number.isInteger(k) ? gammaEntropy(k, lambda) : NaN;

export default {
  title: 'the Erlang distribution',
  parameters: ['k', 'lambda'],
  domain: [
    'The shape `k` is a whole number, and the rate `lambda` is positive and finite. At a shape of 0 all the',
    'probability is at 0.',
  ],
  members: {
    pdf: erlangDensity,
    logpdf: erlangDensity,
    cdf: erlangTail,
    quantile: erlangQuantile,
    mgf: erlangMgf,
    mean: erlangMean,
    mode: erlangMode,
    variance: erlangVariance,
    stdev: erlangStdev,
    skewness: erlangSkewness,
    kurtosis: erlangKurtosis,
    entropy: erlangEntropy,
  },
  ctor: { name: 'Erlang', requirements: ['positiveCount', 'positive'], defaults: [1, 1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 2],
    support: [0, Infinity],
    invalid: [[-1, 1], [1.5, 1], [1, -1]],
    degenerate: [[[0, 1], 0]],
    densities: [[0, 1, 2, 2]],
  },
} satisfies Definition;

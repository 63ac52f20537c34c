import { execute, type Lanes, planOf, REAL_FORWARD, rows } from '@numlet/base-fourier';
import type { Segments } from './options.js';

/** The samples that are transformed at once: few enough for the cache, and enough to repay a call. */
const BATCH = 2 ** 14;

/** The weights times a factor that makes their squares add up to 1 / (rate * averaged). */
function normalised(weights: Float64Array, rate: number, averaged: number): Float64Array {
  let maxAbs = 0;
  for (const weight of weights) maxAbs = Math.max(maxAbs, Math.abs(weight));
  let energy = 0;
  for (const weight of weights) energy += (weight / maxAbs) ** 2;
  const norm = Math.sqrt(energy * averaged) * Math.sqrt(rate);
  return weights.map((weight) => weight / maxAbs / norm);
}

/** Copies a segment, less its mean and times the weights. */
// biome-ignore format: the operands, side by side
function taper(
  x: Float64Array, stride: number, start: number, weights: Float64Array, out: Float64Array, at: number,
): void {
  const n = weights.length;
  // Measured from its first sample, a segment loses no digits to a large offset.
  const origin = x[start];
  let sum = 0;
  for (let j = 0, i = start - stride; j < n; j++) sum += out[at + j] = x[(i += stride)] - origin;
  const mean = sum / n;
  for (let j = 0; j < n; j++) out[at + j] = (out[at + j] - mean) * weights[j];
}

/** Transforms segments. The squared magnitudes of `averaged` of them add up to their mean two-sided density. */
export class Segmenter {
  /** The most segments in one call. */
  readonly batch: number;
  /** The terms of each spectrum. */
  readonly terms: number;
  readonly #step: number;
  readonly #weights: Float64Array;
  readonly #plan: ReturnType<typeof planOf>;
  readonly #tapered: Lanes;
  readonly #spectra: Lanes;

  constructor({ window, step, count, rate }: Segments, averaged: number) {
    const n = window.length;
    this.batch = Math.min(count, Math.ceil(BATCH / n));
    this.terms = (n >> 1) + 1;
    this.#step = step;
    this.#weights = normalised(window, rate, averaged);
    this.#plan = planOf(n, true);
    this.#tapered = rows(new Float64Array(this.batch * n), n);
    this.#spectra = rows(new Float64Array(2 * this.batch * this.terms), this.terms);
  }

  /** The complex spectra of `count` segments from the index `start` on, one after another. The next call reuses them. */
  transform(x: Float64Array, stride: number, start: number, count: number): Float64Array {
    const n = this.#weights.length;
    for (let s = 0; s < count; s++)
      taper(x, stride, start + s * this.#step * stride, this.#weights, this.#tapered.data, s * n);
    execute(REAL_FORWARD, this.#plan, count, this.#tapered, this.#spectra);
    return this.#spectra.data;
  }

  /** Every term but those at 0 and at half the rate also stands for its negative frequency, and so counts twice. */
  sidesOf(k: number): number {
    return k === 0 || 2 * k === this.#weights.length ? 1 : 2;
  }
}

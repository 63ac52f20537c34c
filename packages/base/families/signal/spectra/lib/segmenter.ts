import { addon, execute, type Lanes, planOf, REAL_FORWARD, rows } from '@numlet/base-fourier';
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

/** Stores the densities of `count` spectra, from the index `at` on. */
function putPowers(count: number, spectra: Float64Array, sides: Float64Array, power: Float64Array, at: number): void {
  const terms = sides.length;
  for (let s = 0, i = 0, next = at - 1; s < count; s++) {
    for (let k = 0; k < terms; k++, i += 2)
      power[++next] = sides[k] * (spectra[i] * spectra[i] + spectra[i + 1] * spectra[i + 1]);
  }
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

  /** Fills `out` with the one-sided densities of the first segments of x, a row for each. There may be any number. */
  putDensities(x: Float64Array, out: Float64Array): void {
    const [weights, { table }, { batch, terms }] = [this.#weights, this.#plan, this];
    const count = out.length / terms;
    // biome-ignore format: the operands, side by side
    const done = addon.pick(count * weights.length)?.densities?.(
      weights.length, weights, 1, 0,
      table.length, table, 1, 0,
      x.length, x, 1, 0,
      out.length, out, 1, 0,
      this.#step,
    );
    if (done) return;
    const sides = new Float64Array(terms).map((_, k) => this.sidesOf(k));
    for (let first = 0; first < count; first += batch) {
      const taken = Math.min(batch, count - first);
      putPowers(taken, this.transform(x, 1, first * this.#step, taken), sides, out, first * terms);
    }
  }

  /** Every term but those at 0 and at half the rate also stands for its negative frequency, and so counts twice. */
  sidesOf(k: number): number {
    return k === 0 || 2 * k === this.#weights.length ? 1 : 2;
  }
}

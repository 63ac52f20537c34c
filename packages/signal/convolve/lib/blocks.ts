// Overlap-save: each block of x is convolved circularly, and the terms that have wrapped round are dropped.
import { execute, fastLength, MAX_LENGTH, planOf, REAL_FORWARD, REAL_INVERSE, rows } from '@numlet/base-fourier';

export interface Blocks {
  /** The length of the transforms. */
  size: number;
  /** A block gives `step` terms, which follow the `lead` that are dropped. */
  lead: number;
  step: number;
  /** An estimate of the time, in units of one element in one binary stage of a transform. */
  cost: number;
}

/** The elements that are transformed at once: few enough for the cache, and enough to repay a call. */
const BATCH = 2 ** 14;

/** The cost of copying and multiplying an element, and that of starting a call. */
const ELEMENT_COST = 6;
const CALL_COST = 8000;

/** The cheapest blocks for `count` terms from `first` on, of the convolution of N elements with K, which are no more. */
export function blocksOf(N: number, K: number, first: number, count: number): Blocks {
  const priced = (size: number, lead: number, step: number): Blocks => {
    // The kernel's own transform counts as half a block.
    const cost = CALL_COST + (Math.ceil(count / step) + 0.5) * size * (Math.log2(size) + ELEMENT_COST);
    return { size, lead, step, cost: size > MAX_LENGTH ? Infinity : cost };
  };
  // In a single block, what wraps round may fall on the terms before the first.
  const whole = fastLength(Math.max(first + count, N + K - 1 - first));
  let best = priced(whole, first, count);
  for (let size = 128; size < whole; size *= 2) {
    const blocks = size > K ? priced(size, K - 1, size - K + 1) : best;
    if (blocks.cost < best.cost) best = blocks;
  }
  return best;
}

/** Fills `out` with the elements of x from `start` on, times `scale`. Those that are not finite, or not there, are 0. */
function load(x: Float64Array, start: number, scale: number, out: Float64Array): void {
  const from = Math.max(0, -start);
  const to = Math.min(out.length, x.length - start);
  out.fill(0, 0, from).fill(0, to);
  for (let j = from; j < to; j++) {
    const value = x[start + j];
    out[j] = value - value === 0 ? value * scale : 0;
  }
}

/** Multiplies each of `count` spectra by the response. */
function filter(count: number, spectra: Float64Array, response: Float64Array): void {
  for (let block = 0, i = 0; block < count; block++) {
    for (let k = 0; k < response.length; k += 2, i += 2) {
      const re = spectra[i];
      const im = spectra[i + 1];
      spectra[i] = re * response[k] - im * response[k + 1];
      spectra[i + 1] = im * response[k] + re * response[k + 1];
    }
  }
}

/** Fills `out` with the terms from `first` on, of the convolution of the finite elements times their scales. */
// biome-ignore format: the operands, side by side
export function convolveBlocks(
  x: Float64Array, scaleX: number,
  kernel: Float64Array, scaleKernel: number,
  first: number, out: Float64Array,
): void {
  const { size, lead, step } = blocksOf(x.length, kernel.length, first, out.length);
  const terms = size / 2 + 1;
  const batch = Math.min(Math.ceil(out.length / step), Math.ceil(BATCH / size));
  const plan = planOf(size, true);
  const samples = new Float64Array(batch * size);
  const spectra = rows(new Float64Array(2 * batch * terms), terms);
  const response = rows(new Float64Array(2 * terms), terms);
  load(kernel, 0, scaleKernel, samples.subarray(0, size));
  execute(REAL_FORWARD, plan, 1, rows(samples, size), response);
  for (let done = 0; done < out.length; ) {
    const count = Math.min(batch, Math.ceil((out.length - done) / step));
    load(x, first + done - lead, scaleX, samples.subarray(0, (count - 1) * step + size));
    execute(REAL_FORWARD, plan, count, rows(samples, step), spectra);
    filter(count, spectra.data, response.data);
    execute(REAL_INVERSE, plan, count, spectra, rows(samples, size));
    for (let block = 0; block < count; block++, done += step) {
      const start = block * size + lead;
      out.set(samples.subarray(start, start + Math.min(step, out.length - done)), done);
    }
  }
}

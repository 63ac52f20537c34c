// Convolution by transform, on data that a transform alone would get wrong: huge, tiny, whole or not finite.
import { convolveBlocks } from './blocks.js';

interface Survey {
  /** The largest finite magnitude. */
  maxAbs: number;
  allFinite: boolean;
  /** Whether every finite element is an integer. */
  allWhole: boolean;
}

/** Below this product of the two norms, the error of a term is under a half. */
const ROUNDS_EXACTLY = 2 ** 43;

/** Within this many powers of two of 1, the data can neither overflow nor underflow on the way. */
const SAFE_EXPONENT = 400;

function survey(x: Float64Array): Survey {
  let maxAbs = 0;
  let allFinite = true;
  for (let i = 0; i < x.length; i++) {
    const size = Math.abs(x[i]);
    if (size <= maxAbs) continue;
    if (size < Infinity) maxAbs = size;
    else allFinite = false;
  }
  let whole = 0;
  while (whole < x.length && !(x[whole] - Math.floor(x[whole]) > 0)) whole++;
  return { maxAbs, allFinite, allWhole: whole === x.length };
}

/** The power of two by which to divide data of this magnitude. */
function exponentOf(maxAbs: number): number {
  const exponent = maxAbs === 0 ? 0 : Math.round(Math.log2(maxAbs));
  return Math.abs(exponent) < SAFE_EXPONENT ? 0 : Math.max(-1000, Math.min(exponent, 1000));
}

/**
 * Adds the products that have an element of `a` that is not finite. They make an infinity if all are infinities of one
 * sign, and else NaN. Convolving the signs tells which, in a time that does not grow with their number.
 */
function addNonFinite(a: Float64Array, b: Float64Array, first: number, out: Float64Array): void {
  let balance: Float64Array | undefined;
  if (a.includes(Infinity) || a.includes(-Infinity)) {
    const signsA = a.map((value) => (Math.abs(value) === Infinity ? Math.sign(value) : 0));
    const signsB = b.map(Math.sign);
    const [long, short] = a.length < b.length ? [signsB, signsA] : [signsA, signsB];
    balance = new Float64Array(out.length);
    convolveBlocks(long, 1, short, 1, first, balance);
  }
  for (let t = 0, products = 0; t < first + out.length; t++) {
    if (t < a.length && !Number.isFinite(a[t])) products++;
    if (t >= b.length && !Number.isFinite(a[t - b.length])) products--;
    if (t < first || products === 0) continue;
    const sum = balance ? Math.round(balance[t - first]) : 0;
    out[t - first] += Math.abs(sum) === products ? sum * Infinity : NaN;
  }
}

/** Fills `out` with the terms of the full convolution from `first` on. The kernel is no longer than x. */
export function convolveByTransform(x: Float64Array, kernel: Float64Array, first: number, out: Float64Array): void {
  const [a, b] = [survey(x), survey(kernel)];
  const [exponentX, exponentKernel] = [exponentOf(a.maxAbs), exponentOf(b.maxAbs)];
  convolveBlocks(x, 2 ** -exponentX, kernel, 2 ** -exponentKernel, first, out);
  const exponent = exponentX + exponentKernel;
  if (exponent !== 0) {
    // In two steps, as the whole factor may be beyond a float.
    const [half, rest] = [2 ** (exponent >> 1), 2 ** (exponent - (exponent >> 1))];
    for (let i = 0; i < out.length; i++) out[i] = out[i] * half * rest;
  }
  if (a.allWhole && b.allWhole && a.maxAbs * b.maxAbs * Math.sqrt(x.length * kernel.length) < ROUNDS_EXACTLY) {
    for (let i = 0; i < out.length; i++) out[i] = Math.floor(out[i] + 0.5);
  }
  if (!a.allFinite) addNonFinite(x, kernel, first, out);
  if (!b.allFinite) addNonFinite(kernel, x, first, out);
}

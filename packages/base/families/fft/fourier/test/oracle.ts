// The transform by its definition, in about 70 bits. Each factor is split into a head, so short that sums of products of
// heads are exact, and a tail, whose rounding is too small to matter.

type Fixed = [re: bigint, im: bigint];

const BITS = 120n;
const ONE = 1n << BITS;
const SCALE = Number(ONE);
const HEAD = 2 ** 20;

/** The most products in one sum of heads. */
const RUN = 1024;

function arccot(x: bigint): bigint {
  let sum = 0n;
  for (let power = ONE / x, n = 1n; power !== 0n; power /= -x * x, n += 2n) sum += power / n;
  return sum;
}

const PI = 16n * arccot(5n) - 4n * arccot(239n);

const times = ([a, b]: Fixed, [c, d]: Fixed): Fixed => [(a * c - b * d) >> BITS, (a * d + b * c) >> BITS];
const toFixed = (x: number): bigint => BigInt(Math.round(x * SCALE));
const toFloat = (x: bigint): number => Number(x) / SCALE;

/** exp(-2 pi i k / n), by its series. */
function root(k: number, n: number): Fixed {
  const angle = (-2n * PI * BigInt(k % n)) / BigInt(n);
  let sum: Fixed = [0n, 0n];
  for (let term: Fixed = [ONE, 0n], j = 1n; j < 80n; term = times(term, [0n, angle / j++])) {
    sum = [sum[0] + term[0], sum[1] + term[1]];
  }
  return sum;
}

/** The first powers of w: the heads of the two parts of each, and then the tails. */
function powers(w: Fixed, count: number): Float64Array {
  const split = new Float64Array(4 * count);
  for (let j = 0, power: Fixed = [ONE, 0n]; j < count; j++, power = times(power, w)) {
    for (const part of [0, 1]) {
      const head = (power[part] >> (BITS - 20n)) << (BITS - 20n);
      split[4 * j + part] = toFloat(head);
      split[4 * j + 2 + part] = toFloat(power[part] - head);
    }
  }
  return split;
}

/** The sum of x[from + j] * w[j * step], and then that with the conjugates of w. Each is two heads and two tails. */
// biome-ignore format: the four products, side by side
function dots(x: Float64Array, heads: Float64Array, from: number, to: number, w: Float64Array, step: number): number[][] {
  let ac = 0, bd = 0, ad = 0, bc = 0;
  let tailAC = 0, tailBD = 0, tailAD = 0, tailBC = 0;
  for (let j = 2 * from, i = 0; j < 2 * to; j += 2, i += i + 4 * step < w.length ? 4 * step : 4 * step - w.length) {
    const a = heads[j], b = heads[j + 1], c = w[i], d = w[i + 1];
    const re = x[j], im = x[j + 1], tailC = w[i + 2], tailD = w[i + 3];
    ac += a * c; tailAC += (re - a) * c + re * tailC;
    bd += b * d; tailBD += (im - b) * d + im * tailD;
    ad += a * d; tailAD += (re - a) * d + re * tailD;
    bc += b * c; tailBC += (im - b) * c + im * tailC;
  }
  return [[ac - bd, bc + ad, tailAC - tailBD, tailBC + tailAD], [ac + bd, bc - ad, tailAC + tailBD, tailBC - tailAD]];
}

const tables = new Map<number, Float64Array>();

/** Some terms of the forward transform of x, which holds pairs of parts. They are rounded once if no part exceeds 1. */
export function exactTerms(x: Float64Array, terms: readonly number[]): number[][] {
  const n = x.length / 2;
  const heads = new Float64Array(x.length);
  for (let j = 0; j < x.length; j++) heads[j] = Math.floor(x[j] * HEAD) / HEAD;
  if (n <= RUN) {
    const w = tables.get(n) ?? powers(root(1, n), n);
    tables.set(n, w);
    const sums = Array.from({ length: (n >> 1) + 1 }, (_, k) => dots(x, heads, 0, n, w, k));
    return terms.map((k) => (2 * k > n ? sums[n - k][1] : sums[k][0])).map((sum) => [sum[0] + sum[2], sum[1] + sum[3]]);
  }
  // Horner's rule, over short runs.
  const run = Math.ceil(Math.min(2 * Math.sqrt(n), RUN));
  return terms.map((k) => {
    const [w, leap] = [powers(root(k, n), run), root(k * run, n)];
    let sum: Fixed = [0n, 0n];
    for (let from = Math.floor(n / run) * run; from >= 0; from -= run) {
      const parts = dots(x, heads, from, Math.min(from + run, n), w, 1)[0].map(toFixed);
      const [re, im] = times(sum, leap);
      sum = [re + parts[0] + parts[2], im + parts[1] + parts[3]];
    }
    return sum.map(toFloat);
  });
}

export type Name = 'fft' | 'ifft' | 'rfft' | 'irfft';

export const inputLength = (name: Name, n: number): number => (name === 'irfft' ? (n >> 1) + 1 : n);
export const outputLength = (name: Name, n: number): number => (name === 'rfft' ? (n >> 1) + 1 : n);

/** Some elements of a routine's result, as pairs. `x` holds pairs too, and is cut or padded. */
export function expectedOf(name: Name, x: ArrayLike<number>, n: number, indices: readonly number[]): number[][] {
  const whole = new Float64Array(2 * n);
  for (let j = 0; j < Math.min(x.length, 2 * inputLength(name, n)); j++) whole[j] = x[j];
  for (let k = 0; name === 'irfft' && 2 * k <= n; k++) {
    if (k === 0 || 2 * k === n) whole[2 * k + 1] = 0;
    else whole.set([whole[2 * k], -whole[2 * k + 1]], 2 * (n - k));
  }
  if (name === 'fft' || name === 'rfft') return exactTerms(whole, indices);
  return exactTerms(
    whole,
    indices.map((j) => (n - j) % n),
  ).map(([re, im]) => [re / n, name === 'irfft' ? 0 : im / n]);
}

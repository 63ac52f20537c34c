// Two rules of integration: Gauss's for a short, smooth piece, and the trapezoidal one for a hump on the whole line.

export const GAUSS_POINTS = 16;

/** The nodes of the Gauss-Legendre rule on [0, 1], each followed by its weight. */
// biome-ignore format: a node and its weight on each line
export const GAUSS: readonly number[] = [
  0.005299532504175033, 0.013576229705877048,
  0.02771248846338371, 0.031126761969323947,
  0.06718439880608412, 0.04757925584124639,
  0.12229779582249849, 0.06231448562776694,
  0.19106187779867811, 0.07479799440828837,
  0.2709916111713863, 0.08457825969750127,
  0.35919822461037054, 0.09130170752246179,
  0.4524937450811813, 0.09472530522753425,
  0.5475062549188188, 0.09472530522753425,
  0.6408017753896295, 0.09130170752246179,
  0.7290083888286137, 0.08457825969750127,
  0.8089381222013219, 0.07479799440828837,
  0.8777022041775016, 0.06231448562776694,
  0.9328156011939158, 0.04757925584124639,
  0.9722875115366163, 0.031126761969323947,
  0.994700467495825, 0.013576229705877048,
];

/** The logarithm of an integrand at x, with three parameters. */
export type LnIntegrand = (x: number, a: number, b: number, c: number) => number;

const MOST_MOVES = 300;
const MOST_HALVINGS = 8;
const MOST_POINTS = 20000;

/** The sum of e^(f - top) from `start` outward, until the terms no longer count. */
function walk(f: LnIntegrand, start: number, step: number, top: number, a: number, b: number, c: number): number {
  let sum = 0;
  for (let i = 0; i < MOST_POINTS; i++) {
    const drop = top - f(start + i * step, a, b, c);
    if (!(drop < 38)) break;
    sum += Math.exp(-drop);
  }
  return sum;
}

/**
 * The logarithm of the integral of e^f over the line, where f is smooth and has one peak. `guess` and `width` say roughly
 * where and how wide that is. The step is a power of 2 and each point a multiple of it, so that an integrand can remember
 * its values. Halving the step about squares the error, so two sums that agree to 1e-10 leave none.
 */
export function lnIntegral(f: LnIntegrand, guess: number, width: number, a: number, b: number, c: number): number {
  let step = 2 ** Math.floor(Math.log2(width));
  let peak = Math.round(guess / step) * step;
  let top = f(peak, a, b, c);
  let isBracketed = false;
  for (let move = 0; move < MOST_MOVES; move++) {
    const left = f(peak - step, a, b, c);
    const right = f(peak + step, a, b, c);
    if (left > top || right > top) {
      peak += right > top ? step : -step;
      top = right > top ? right : left;
      if (!isBracketed) step *= 2;
    } else {
      if (!(2 * top - left - right > 3)) break;
      isBracketed = true;
      step /= 2;
    }
  }
  // The width of the hump no longer shows in the logarithm.
  if (!(Math.abs(top) < 1e14)) return top;
  const origin = Math.round(peak / step) * step;
  const tolerance = 1e-10 + 1e-14 * Math.abs(top);
  let sum = walk(f, origin, step, top, a, b, c) + walk(f, origin - step, -step, top, a, b, c);
  for (let halving = 0; halving < MOST_HALVINGS; halving++) {
    const between = walk(f, origin + step / 2, step, top, a, b, c) + walk(f, origin - step / 2, -step, top, a, b, c);
    const change = Math.abs(between - sum);
    sum += between;
    step /= 2;
    if (!(change > tolerance * sum)) break;
  }
  return top + Math.log(sum * step);
}

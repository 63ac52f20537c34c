// One real lane, as in real.h. Each transform takes its input in `a`, and returns whichever of `a` and `b` ends with the
// result.
import { forward } from './complex.js';
import { runPasses } from './passes.js';
import type { Plan } from './types.js';

/**
 * Real data of even length is transformed as half as many complex numbers. This turns that transform into the spectrum,
 * but for its two ends. Reading each pair `exchanged`, it turns the spectrum into that transform, back to front.
 */
// biome-ignore format: the real and imaginary parts, side by side
function untangle({ points, table, untangling }: Plan, z: Float64Array, scale: number, exchanged: boolean): void {
  for (let low = 2, high = 2 * points - 2; low <= high; low += 2, high -= 2) {
    const a = exchanged ? high : low, b = exchanged ? low : high;
    const er = (z[a] + z[b]) * scale, ei = (z[a + 1] - z[b + 1]) * scale;
    const dr = (z[a] - z[b]) * scale, di = (z[a + 1] + z[b + 1]) * scale;
    const wr = table[untangling + low], wi = table[untangling + low + 1];
    const tr = dr * wr - di * wi, ti = di * wr + dr * wi;
    z[low] = er + tr; z[low + 1] = ei + ti;
    z[high] = er - tr; z[high + 1] = ti - ei;
  }
}

function evenForward(plan: Plan, a: Float64Array, b: Float64Array): Float64Array {
  const z = forward(plan, a, b);
  z[plan.n] = z[0] - z[1];
  z[0] += z[1];
  z[1] = z[plan.n + 1] = 0;
  untangle(plan, z, 0.5, false);
  return z;
}

function evenInverse(plan: Plan, a: Float64Array, b: Float64Array): Float64Array {
  const scale = 1 / plan.n;
  a[1] = (a[0] - a[plan.n]) * scale;
  a[0] = (a[0] + a[plan.n]) * scale;
  untangle(plan, a, scale, true);
  return forward(plan, a, b);
}

/** The first pass over real data of odd length. It leaves out the transforms that are conjugates of the others. */
// biome-ignore format: the real and imaginary parts, side by side
function fold({ passes, table }: Plan, x: Float64Array, y: Float64Array): void {
  const { radix, span, roots } = passes[0];
  const half = radix >> 1;
  for (let p = 0, o = 0; p < span; p++) {
    for (let k = 0; k <= half; k++, o += 2) {
      let re = x[p], im = 0;
      for (let j = 1, turn = k; j <= half; j++, turn += turn + k < radix ? k : k - radix) {
        const a = x[p + j * span], b = x[p + (radix - j) * span];
        re += (a + b) * table[roots + 2 * turn]; im += (a - b) * table[roots + 2 * turn + 1];
      }
      const w = roots + 2 * (radix + p * (radix - 1) + k - 1);
      y[o] = k === 0 ? re : re * table[w] - im * table[w + 1];
      y[o + 1] = k === 0 ? im : im * table[w] + re * table[w + 1];
    }
  }
}

/** Puts the terms of the folded transforms in order, with the conjugates of later terms for those left out. */
function unfold({ passes, terms }: Plan, z: Float64Array, y: Float64Array): void {
  const { radix, span } = passes[0];
  const kept = (radix + 1) >> 1;
  for (let p = 0, t = 0; t < terms; p++) {
    for (let k = 0; k < radix && t < terms; k++, t++) {
      const i = 2 * (k < kept ? p * kept + k : (span - 1 - p) * kept + radix - k);
      y[2 * t] = z[i];
      y[2 * t + 1] = k < kept ? z[i + 1] : 0 - z[i + 1];
    }
  }
}

function oddForward(plan: Plan, a: Float64Array, b: Float64Array): Float64Array {
  const { n, size, passes, table } = plan;
  let y: Float64Array;
  if (size === n && n > 1) {
    fold(plan, a, b);
    const z = runPasses(passes, table, 1, (passes[0].radix + 1) >> 1, b, a);
    y = z === a ? b : a;
    unfold(plan, z, y);
  } else {
    for (let j = 0; j < n; j++) {
      b[2 * j] = a[j];
      b[2 * j + 1] = 0;
    }
    y = forward(plan, b, a);
  }
  y[1] = 0;
  return y;
}

/** The Hartley transform, from the spectrum: the real part less the imaginary part of all n terms. */
function hartley(n: number, z: Float64Array, scale: number, y: Float64Array): void {
  y[0] = z[0] * scale;
  for (let k = 1; 2 * k < n; k++) {
    y[k] = (z[2 * k] - z[2 * k + 1]) * scale;
    y[n - k] = (z[2 * k] + z[2 * k + 1]) * scale;
  }
}

/** The Hartley transform is real, and but for a factor of n its own inverse. */
function oddInverse(plan: Plan, a: Float64Array, b: Float64Array): Float64Array {
  hartley(plan.n, a, 1 / plan.n, b);
  const z = oddForward(plan, b, a);
  const y = z === a ? b : a;
  hartley(plan.n, z, 1, y);
  return y;
}

export function realForward(plan: Plan, a: Float64Array, b: Float64Array): Float64Array {
  return (plan.n % 2 === 0 ? evenForward : oddForward)(plan, a, b);
}

export function realInverse(plan: Plan, a: Float64Array, b: Float64Array): Float64Array {
  return (plan.n % 2 === 0 ? evenInverse : oddInverse)(plan, a, b);
}

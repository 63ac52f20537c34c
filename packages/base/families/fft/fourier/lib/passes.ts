// Stockham's passes, which need no reordering. Each reads `count` interleaved transforms from x, and writes `radix` times
// as many shorter ones to y. The last has only twiddles of 1, and leaves them out.
// Every operation is that of passes.h, in the same order, so that all back ends give the same bits.
import { MAX_RADIX } from './lengths.js';
import type { Pass } from './types.js';

type Step = (pass: Pass, count: number, table: Float64Array, x: Float64Array, y: Float64Array) => void;

// biome-ignore format: the real and imaginary parts, side by side
const radix2: Step = ({ span, roots }, count, table, x, y) => {
  const near = (2 * count) | 0, far = (near * span) | 0;
  for (let p = 0, i = 0, o = 0, w = (roots + 4) | 0; p < span; p++, o += near, w += 2) {
    const w1r = table[w], w1i = table[w + 1];
    for (const end = i + near; i < end; i += 2, o += 2) {
      const ar = x[i], ai = x[i + 1], br = x[i + far], bi = x[i + far + 1];
      const r1 = ar - br, i1 = ai - bi;
      y[o] = ar + br; y[o + 1] = ai + bi;
      if (span === 1) {
        y[o + near] = r1; y[o + near + 1] = i1;
      } else {
        y[o + near] = r1 * w1r - i1 * w1i; y[o + near + 1] = i1 * w1r + r1 * w1i;
      }
    }
  }
};

// biome-ignore format: the real and imaginary parts, side by side
const radix3: Step = ({ span, roots }, count, table, x, y) => {
  const near = (2 * count) | 0, far = (near * span) | 0;
  const cos = table[roots + 2], sin = table[roots + 3];
  for (let p = 0, i = 0, o = 0, w = (roots + 6) | 0; p < span; p++, o += 2 * near, w += 4) {
    const w1r = table[w], w1i = table[w + 1], w2r = table[w + 2], w2i = table[w + 3];
    for (const end = i + near; i < end; i += 2, o += 2) {
      const b = i + far, c = b + far, o1 = o + near, o2 = o1 + near;
      const ar = x[i], ai = x[i + 1], br = x[b], bi = x[b + 1], cr = x[c], ci = x[c + 1];
      const sr = br + cr, si = bi + ci;
      const ur = ar + cos * sr, ui = ai + cos * si, vr = sin * (br - cr), vi = sin * (bi - ci);
      const r1 = ur - vi, i1 = ui + vr, r2 = ur + vi, i2 = ui - vr;
      y[o] = ar + sr; y[o + 1] = ai + si;
      if (span === 1) {
        y[o1] = r1; y[o1 + 1] = i1;
        y[o2] = r2; y[o2 + 1] = i2;
      } else {
        y[o1] = r1 * w1r - i1 * w1i; y[o1 + 1] = i1 * w1r + r1 * w1i;
        y[o2] = r2 * w2r - i2 * w2i; y[o2 + 1] = i2 * w2r + r2 * w2i;
      }
    }
  }
};

// biome-ignore format: the real and imaginary parts, side by side
const radix4: Step = ({ span, roots }, count, table, x, y) => {
  const near = (2 * count) | 0, far = (near * span) | 0;
  for (let p = 0, i = 0, o = 0, w = (roots + 8) | 0; p < span; p++, o += 3 * near, w += 6) {
    const w1r = table[w], w1i = table[w + 1], w2r = table[w + 2], w2i = table[w + 3];
    const w3r = table[w + 4], w3i = table[w + 5];
    for (const end = i + near; i < end; i += 2, o += 2) {
      const b = i + far, c = b + far, d = c + far, o1 = o + near, o2 = o1 + near, o3 = o2 + near;
      const ar = x[i], ai = x[i + 1], br = x[b], bi = x[b + 1], cr = x[c], ci = x[c + 1], dr = x[d], di = x[d + 1];
      const sr = ar + cr, si = ai + ci, tr = br + dr, ti = bi + di;
      const ur = ar - cr, ui = ai - ci, vr = br - dr, vi = bi - di;
      const r1 = ur + vi, i1 = ui - vr, r2 = sr - tr, i2 = si - ti, r3 = ur - vi, i3 = ui + vr;
      y[o] = sr + tr; y[o + 1] = si + ti;
      if (span === 1) {
        y[o1] = r1; y[o1 + 1] = i1;
        y[o2] = r2; y[o2 + 1] = i2;
        y[o3] = r3; y[o3 + 1] = i3;
      } else {
        y[o1] = r1 * w1r - i1 * w1i; y[o1 + 1] = i1 * w1r + r1 * w1i;
        y[o2] = r2 * w2r - i2 * w2i; y[o2 + 1] = i2 * w2r + r2 * w2i;
        y[o3] = r3 * w3r - i3 * w3i; y[o3 + 1] = i3 * w3r + r3 * w3i;
      }
    }
  }
};

// biome-ignore format: the real and imaginary parts, side by side
const radix5: Step = ({ span, roots }, count, table, x, y) => {
  const near = (2 * count) | 0, far = (near * span) | 0;
  const cos1 = table[roots + 2], sin1 = table[roots + 3], cos2 = table[roots + 4], sin2 = table[roots + 5];
  for (let p = 0, i = 0, o = 0, w = (roots + 10) | 0; p < span; p++, o += 4 * near, w += 8) {
    const w1r = table[w], w1i = table[w + 1], w2r = table[w + 2], w2i = table[w + 3];
    const w3r = table[w + 4], w3i = table[w + 5], w4r = table[w + 6], w4i = table[w + 7];
    for (const end = i + near; i < end; i += 2, o += 2) {
      const b = i + far, c = b + far, d = c + far, e = d + far;
      const o1 = o + near, o2 = o1 + near, o3 = o2 + near, o4 = o3 + near;
      const ar = x[i], ai = x[i + 1], br = x[b], bi = x[b + 1], cr = x[c], ci = x[c + 1];
      const dr = x[d], di = x[d + 1], er = x[e], ei = x[e + 1];
      const s1r = br + er, s1i = bi + ei, s2r = cr + dr, s2i = ci + di;
      const d1r = br - er, d1i = bi - ei, d2r = cr - dr, d2i = ci - di;
      const u1r = ar + cos1 * s1r + cos2 * s2r, u1i = ai + cos1 * s1i + cos2 * s2i;
      const u2r = ar + cos2 * s1r + cos1 * s2r, u2i = ai + cos2 * s1i + cos1 * s2i;
      const v1r = sin1 * d1r + sin2 * d2r, v1i = sin1 * d1i + sin2 * d2i;
      const v2r = sin2 * d1r - sin1 * d2r, v2i = sin2 * d1i - sin1 * d2i;
      const r1 = u1r - v1i, i1 = u1i + v1r, r4 = u1r + v1i, i4 = u1i - v1r;
      const r2 = u2r - v2i, i2 = u2i + v2r, r3 = u2r + v2i, i3 = u2i - v2r;
      y[o] = ar + s1r + s2r; y[o + 1] = ai + s1i + s2i;
      if (span === 1) {
        y[o1] = r1; y[o1 + 1] = i1;
        y[o2] = r2; y[o2 + 1] = i2;
        y[o3] = r3; y[o3 + 1] = i3;
        y[o4] = r4; y[o4 + 1] = i4;
      } else {
        y[o1] = r1 * w1r - i1 * w1i; y[o1 + 1] = i1 * w1r + r1 * w1i;
        y[o2] = r2 * w2r - i2 * w2i; y[o2 + 1] = i2 * w2r + r2 * w2i;
        y[o3] = r3 * w3r - i3 * w3i; y[o3 + 1] = i3 * w3r + r3 * w3i;
        y[o4] = r4 * w4r - i4 * w4i; y[o4 + 1] = i4 * w4r + r4 * w4i;
      }
    }
  }
};

/** The sums and the differences of the inputs j and radix - j. */
const sums = /* @__PURE__ */ new Float64Array(MAX_RADIX + 1);
const differences = /* @__PURE__ */ new Float64Array(MAX_RADIX + 1);

/** Any odd radix. The outputs k and radix - k share their products. */
// biome-ignore format: the real and imaginary parts, side by side
const radixOdd: Step = ({ radix, span, roots }, count, table, x, y) => {
  const near = (2 * count) | 0, far = (near * span) | 0, half = radix >> 1;
  for (let p = 0, i = 0, o = 0, w = (roots + 2 * radix - 2) | 0; p < span; p++, o += (radix - 1) * near, w += 2 * radix - 2) {
    for (const end = i + near; i < end; i += 2, o += 2) {
      let totalR = x[i], totalI = x[i + 1];
      for (let j = 1; j <= half; j++) {
        const a = i + j * far, b = i + (radix - j) * far;
        totalR += sums[2 * j] = x[a] + x[b]; totalI += sums[2 * j + 1] = x[a + 1] + x[b + 1];
        differences[2 * j] = x[a] - x[b]; differences[2 * j + 1] = x[a + 1] - x[b + 1];
      }
      y[o] = totalR; y[o + 1] = totalI;
      for (let k = 1; k <= half; k++) {
        let ur = x[i], ui = x[i + 1], vr = 0, vi = 0;
        for (let j = 1, turn = k; j <= half; j++, turn += turn + k < radix ? k : k - radix) {
          const cos = table[roots + 2 * turn], sin = table[roots + 2 * turn + 1];
          ur += cos * sums[2 * j]; ui += cos * sums[2 * j + 1];
          vr += sin * differences[2 * j]; vi += sin * differences[2 * j + 1];
        }
        y[o + k * near] = ur - vi; y[o + k * near + 1] = ui + vr;
        y[o + (radix - k) * near] = ur + vi; y[o + (radix - k) * near + 1] = ui - vr;
      }
      for (let k = 1, at = o + near; k < radix && span > 1; k++, at += near) {
        const re = y[at], im = y[at + 1], wr = table[w + 2 * k], wi = table[w + 2 * k + 1];
        y[at] = re * wr - im * wi; y[at + 1] = im * wr + re * wi;
      }
    }
  }
};

const STEPS: Record<number, Step> = { 2: radix2, 3: radix3, 4: radix4, 5: radix5 };

/** Runs the passes from `first` on, over `count` interleaved transforms in `a`. Returns `a` or `b`, whichever ends with the result. */
export function runPasses(
  passes: readonly Pass[],
  table: Float64Array,
  first: number,
  count: number,
  a: Float64Array,
  b: Float64Array,
): Float64Array {
  let from = a;
  for (let i = first, transforms = count; i < passes.length; transforms *= passes[i++].radix) {
    const to = from === a ? b : a;
    (STEPS[passes[i].radix] ?? radixOdd)(passes[i], transforms, table, from, to);
    from = to;
  }
  return from;
}

// The secular equation 1 + sum z(i)^2 / (pole(i) - x) = 0, whose roots are the eigenvalues of diag(poles) + z z'. With
// `squared`, the poles stand for their squares. A root is held as its offset from the nearer pole, its origin, so that
// its distance from every pole has full relative accuracy. secular.h is the twin of this file.
import type { SecularKernels } from './kernels.js';

/** After so many steps every other one is a bisection, which ends the search within MOST_STEPS. */
const PATIENCE = 40;
const MOST_STEPS = 800;

function gap(squared: boolean, pole: number, origin: number): number {
  return squared ? (pole - origin) * (pole + origin) : pole - origin;
}

/** The root of c - near / x + far / (other - x) between the two poles, or beyond them. */
function modelRoot(c: number, near: number, far: number, other: number, isBeyond: boolean): number {
  const a = c * other + near + far;
  const b = c * other - near + far;
  const radical = Math.sqrt(b * b + 4 * near * far) * (isBeyond ? 1 : -1);
  return a * radical < 0 ? (2 * near * other) / (a - radical) : (a + radical) / (2 * c);
}

export const secularLoops: SecularKernels = {
  // Each step fits a pole on each side of the root to the value and slope of that side's terms: Li's "middle way".
  roots(squared, equation) {
    const { data, rows: n } = equation;
    const [poles, z, origins, offsets] = [0, 1, 2, 3].map((j) => equation.index(0, j));
    let squares = 0;
    for (let i = 0; i < n; i++) squares += data[z + i] * data[z + i];
    for (let j = 0; j < n; j++) {
      const isLast = j === n - 1;
      const split = isLast ? j : j + 1;
      let origin = data[poles + j];
      let other = n > 1 ? gap(squared, data[poles + (isLast ? j - 1 : j + 1)], origin) : 0;
      let low = 0;
      let high = isLast ? 2 * squares : other;
      let x = high / 2;
      for (let step = 0; n > 1 && step < MOST_STEPS; step++) {
        let left = 0;
        let right = 0;
        let leftSlope = 0;
        let rightSlope = 0;
        for (let i = 0; i < n; i++) {
          const ratio = data[z + i] / (gap(squared, data[poles + i], origin) - x);
          if (i < split) {
            left += ratio * data[z + i];
            leftSlope += ratio * ratio;
          } else {
            right += ratio * data[z + i];
            rightSlope += ratio * ratio;
          }
        }
        const f = 1 + left + right;
        if (Math.abs(f) <= Number.EPSILON * (1 + Math.abs(left) + Math.abs(right))) break;
        if (step === 0 && !isLast && f < 0) {
          origin = data[poles + j + 1];
          low = x = -x;
          high = 0;
          other = -other;
        } else if (f < 0) low = x;
        else high = x;
        const near = other > 0 ? leftSlope : rightSlope;
        const far = other > 0 ? rightSlope : leftSlope;
        const rest = other - x;
        const next = modelRoot(f + x * near - rest * far, x * x * near, rest * rest * far, other, isLast);
        // The model's error is of the order of the square of the step.
        const isClose = Math.abs(next - x) <= 1e-9 * Math.abs(x);
        x = isClose || (next > low && next < high && (step < PATIENCE || step % 2)) ? next : (low + high) / 2;
        if (isClose || x === low || x === high) break;
      }
      data[origins + j] = origin;
      data[offsets + j] = x;
    }
    // The z of which these are the exact roots, by Löwner's formula. It makes the vectors orthogonal.
    for (let i = 0; i < n; i++) {
      const pole = data[poles + i];
      let product = data[offsets + n - 1] - gap(squared, pole, data[origins + n - 1]);
      for (let j = 0; j < n - 1; j++) {
        const distance = gap(squared, pole, data[origins + j]) - data[offsets + j];
        product *= distance / gap(squared, pole, data[poles + (j < i ? j : j + 1)]);
      }
      data[z + i] = Math.sqrt(product) * Math.sign(data[z + i]);
    }
  },

  directions(squared, unit, terms, roots, out) {
    const { data, rows } = out;
    const [poles, numerators] = [terms.offset, terms.index(0, 1)];
    for (let j = 0, at = out.offset; j < out.columns; j++, at += out.stride2) {
      const origin = roots.get(j, 0);
      const offset = roots.get(j, 1);
      let squares = 0;
      for (let i = 0; i < rows; i++) {
        const element = i === unit ? -1 : data[numerators + i] / (gap(squared, data[poles + i], origin) - offset);
        data[at + i] = element;
        squares += element * element;
      }
      const scale = 1 / Math.sqrt(squares);
      for (let i = 0; i < rows; i++) data[at + i] *= scale;
    }
  },
};

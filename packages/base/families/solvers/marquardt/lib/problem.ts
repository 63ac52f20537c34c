// A problem, and its Jacobian by differences.
import { type Box, clampTo, offsetsIn } from '@numlet/base-solving';
import type { Columns } from './triangle.js';

export interface Problem {
  /** The number of residuals. */
  readonly length: number;
  readonly box: Box;
  residuals(params: Float64Array, out: Float64Array): void;
  jacobian?(params: Float64Array, out: Columns): void;
}

/** About the cube root of the rounding unit, which suits a central difference. */
const STEP = 6e-6;

/**
 * Fills column j of the Jacobian, to second order. The step starts relative to the parameter. It shrinks where the residuals
 * bend within it, and grows where its effect is lost in the rounding of terms of the given `magnitude`.
 */
export function differentiate(
  problem: Problem,
  params: Float64Array,
  r: Float64Array,
  j: number,
  magnitude: number,
  out: Float64Array,
): void {
  const x = params[j];
  const moved = params.slice();
  const [first, second] = [new Float64Array(r.length), new Float64Array(r.length)];
  const offsetTo = (offset: number, values: Float64Array): number => {
    moved[j] = clampTo(problem.box, j, x + offset);
    problem.residuals(moved, values);
    return moved[j] - x;
  };
  out.fill(0);
  let step = STEP * (Math.abs(x) || 1);
  let trend = 0;
  for (let tries = 0; tries < 16 && problem.box.low[j] < problem.box.high[j]; tries++) {
    const offsets = offsetsIn(problem.box, j, x, step);
    const [a, b] = [offsetTo(offsets[0], first), offsetTo(offsets[1], second)];
    let [slope, bend] = [0, 0];
    for (let i = 0; i < r.length; i++) {
      const toA = (first[i] - r[i]) / a;
      const toB = (second[i] - r[i]) / b;
      first[i] = (toA * b - toB * a) / (b - a);
      slope += first[i] * first[i];
      bend += (toA - toB) * (toA - toB);
    }
    const change = Math.sqrt(slope) * step;
    const isBent = !(bend <= 1e-7 * slope) && !(Math.sqrt(bend) * step < 1e-13 * magnitude);
    if (isBent && trend > 0) return;
    if (Number.isFinite(slope)) out.set(first);
    if (isBent && step > 1e-14 * Math.abs(x)) [step, trend] = [step / 64, -1];
    else if (!isBent && trend >= 0 && change < 1e-7 * magnitude)
      [step, trend] = [step * Math.min(1e4, (2e-6 * magnitude) / change), 1];
    else return;
  }
}

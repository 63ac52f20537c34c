// Huber's loss, as least squares of residuals whose large ones are compressed.
import type { Problem } from '@numlet/base-marquardt';

/** 1.345 standard deviations of normal noise, over its median size. That loses 5% of efficiency where there are no outliers. */
const MEDIANS = 1.345 / 0.6745;

export function thresholdFor(residuals: Float64Array): number {
  const sizes = residuals.map(Math.abs).sort();
  return (MEDIANS * (sizes[sizes.length >> 1] + sizes[(sizes.length - 1) >> 1])) / 2;
}

export function withHuberLoss(problem: Problem, threshold: number): Problem {
  const { length, residuals, jacobian } = problem;
  const compressed = (r: number): number => Math.sign(r) * Math.sqrt(threshold * (2 * Math.abs(r) - threshold));
  const raw = new Float64Array(length);
  return {
    ...problem,
    residuals(params, out) {
      residuals(params, out);
      for (let i = 0; i < length; i++) if (Math.abs(out[i]) > threshold) out[i] = compressed(out[i]);
    },
    jacobian:
      jacobian &&
      ((params, columns) => {
        residuals(params, raw);
        jacobian(params, columns);
        for (let i = 0; i < length; i++) {
          if (Math.abs(raw[i]) > threshold)
            for (const column of columns) column[i] *= threshold / Math.abs(compressed(raw[i]));
        }
      }),
  };
}

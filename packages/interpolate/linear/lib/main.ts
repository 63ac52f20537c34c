import {
  type Interpolator,
  type InterpolatorOptions,
  interpolator,
  knotsOf,
  readInterpolatorOptions,
} from '@numlet/base-interpolation';
import type { ArrayInput } from '@numlet/base-operands';

export function linear(x: ArrayInput, y: ArrayInput, options?: InterpolatorOptions): Interpolator;
export function linear(x: unknown, y: unknown, options?: InterpolatorOptions, ...surplus: unknown[]): Interpolator {
  const { outside } = readInterpolatorOptions('linear', options, surplus);
  return interpolator('linear', knotsOf('linear', x, y), outside, { isMonotone: true });
}

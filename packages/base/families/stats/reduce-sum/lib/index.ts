import { Addon } from '@numlet/base-native';
import { isComplexDType, type View } from '@numlet/base-ndarray';
import type { Fold, Kernels } from '@numlet/base-reduce';
import { byParts, fold } from '@numlet/base-reduce/internal';
import { divideSum, SMALL } from '@numlet/base-sums/internal';
import { add as float32 } from './generated/loop.float32.js';
import { add as float64 } from './generated/loop.float64.js';

export { meanOfPlainArray, sumOfPlainArray } from './plain.js';

export const addon: Addon<Kernels> = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-reduce-sum', 256);

function finishSum(state: Float64Array, at: number, length: number, scale: number): number {
  return length > 0 ? divideSum(state[at], state[at + 1], 1) / scale : 0;
}

function finishMean(state: Float64Array, at: number, length: number, scale: number): number {
  return length > 0 ? divideSum(state[at], state[at + 1], length) / scale : NaN;
}

const SUM: Fold = { size: 2, initial: -0, mode: 0, rescale: SMALL, addon, float64, float32, finish: finishSum };
const MEAN: Fold = { size: 2, initial: -0, mode: 1, rescale: SMALL, addon, float64, float32, finish: finishMean };

export function sumOfLanes(out: View, x: View, dims: number): void {
  if (isComplexDType(x.dtype)) byParts('sum', out, x, dims, sumOfLanes);
  else fold(SUM, out, x, dims);
}

export function meanOfLanes(out: View, x: View, dims: number): void {
  if (isComplexDType(x.dtype)) byParts('mean', out, x, dims, meanOfLanes);
  else fold(MEAN, out, x, dims);
}

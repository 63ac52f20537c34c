import type { Accelerated } from '@numlet/base-native';
import type { NumericDType, Reducer } from '@numlet/base-reduce';
import { total } from '@numlet/base-reduce-sum';

/** The mean along `dims`, by default all. */
const mean: Reducer<'float', NumericDType> & Accelerated = /* @__PURE__ */ total('mean');

export { mean as default, mean };

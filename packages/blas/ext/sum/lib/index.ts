import type { Accelerated } from '@numlet/base-native';
import type { NumericDType, Reducer } from '@numlet/base-reduce';
import { total } from '@numlet/base-reduce-sum';

/** The compensated sum along `dims`, by default all. */
const sum: Reducer<'sum', NumericDType> & Accelerated = /* @__PURE__ */ total('sum');

export { sum as default, sum };

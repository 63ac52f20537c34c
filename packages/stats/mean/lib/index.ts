import { type Accelerated, accelerated } from '@numlet/base-native';
import type { NumericDType, Reducer } from '@numlet/base-reduce';
import { AVERAGES, reducer } from '@numlet/base-reduce/internal';
import { addon, meanOfLanes, meanOfPlainArray } from '@numlet/base-reduce-sum';

const main = /* @__PURE__ */ reducer<Reducer<'float', NumericDType>>({
  name: 'mean',
  policy: AVERAGES,
  reduceLanes: meanOfLanes,
  ofPlainArray: meanOfPlainArray,
});

/** The mean along `dims`, by default all. */
const mean: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { mean as default, mean };

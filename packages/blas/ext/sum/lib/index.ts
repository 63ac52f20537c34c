import { type Accelerated, accelerated } from '@numlet/base-native';
import type { NumericDType, Reducer } from '@numlet/base-reduce';
import { reducer, SUMS } from '@numlet/base-reduce/internal';
import { addon, sumOfLanes, sumOfPlainArray } from '@numlet/base-reduce-sum';

const main = /* @__PURE__ */ reducer<Reducer<'sum', NumericDType>>({
  name: 'sum',
  policy: SUMS,
  reduceLanes: sumOfLanes,
  ofPlainArray: sumOfPlainArray,
});

/** The compensated sum along `dims`, by default all. */
const sum: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { sum as default, sum };

import { type Accelerated, accelerated } from '@numlet/base-native';
import { checkDType } from '@numlet/base-ndarray';
import { KINDS, moreOptions } from '@numlet/base-operands';
import type { NumericDType, Reducer } from '@numlet/base-reduce';
import { AVERAGES, reducer } from '@numlet/base-reduce/internal';
import { addon, meanOfLanes, meanOfPlainArray } from '@numlet/base-reduce-sum';
import { reduceWeighted, type WeightOptions, weightedMean } from '@numlet/base-weights';

const main = /* @__PURE__ */ reducer<Reducer<'float', NumericDType, WeightOptions>, WeightOptions>({
  name: 'mean',
  policy: AVERAGES,
  options: /* @__PURE__ */ moreOptions(['weights'], []),
  reduceLanes(out, x, dims, options) {
    if (options?.weights === undefined) return meanOfLanes(out, x, dims);
    checkDType('mean', 'the dtype of x', x.dtype, KINDS.realOrBool);
    reduceWeighted('mean', out, x, dims, options.weights, weightedMean);
  },
  ofPlainArray: meanOfPlainArray,
});

/** The mean along `dims`, by default all. */
const mean: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { mean as default, mean };

import type { Accelerated } from '@numlet/base-native';
import type { OrderedDType, Reducer } from '@numlet/base-reduce';
import { nantotal } from '@numlet/base-reduce-nansum';

/** The compensated sum of the elements that are not NaN, along `dims`, by default all. */
const nansum: Reducer<'sum', OrderedDType> & Accelerated = /* @__PURE__ */ nantotal('nansum');

export { nansum as default, nansum };

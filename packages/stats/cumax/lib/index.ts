import { type RunningExtreme, runningExtreme } from '@numlet/base-running-extremes';

/** The running maxima along `dims`, by default all, taken in the array's order. */
const cumax: RunningExtreme = /* @__PURE__ */ runningExtreme('cumax');

export { cumax as default, cumax };

import { type RunningExtreme, runningExtreme } from '@numlet/base-running-extremes';

/** The running minima along `dims`, by default all, taken in the array's order. */
const cumin: RunningExtreme = /* @__PURE__ */ runningExtreme('cumin');

export { cumin as default, cumin };

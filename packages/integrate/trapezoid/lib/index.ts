import { cumulative, trapezoid as main } from './main.js';

/** The integral of samples by the trapezoidal rule, along `dim`, by default the last. */
const trapezoid = /* @__PURE__ */ Object.assign(main, { cumulative });

export { trapezoid as default, trapezoid };
